#include "core/delivery/mastering.h"

#include "core/base/number_text.h"
#include "core/chain/method_report.h"
#include "core/delivery/levelled_files.h"
#include "core/delivery/programme.h"
#include "core/pauses/long_pauses.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/level/loudness_target.h"

namespace sordino {
namespace {

/// A CD is read in sectors of 1/75 s. A track that ends inside one is padded with silence.
constexpr Frames kFramesPerCdSector = 588;

/// The microphones are mixed, unless each gets a file.
RevisionPointer heldResultOf(const Revision& revision, const TreatedAudio& treated, const Delivery& delivery,
                             const Job& job)
{
    const bool isExact = needsDouble(revision.source->info.format);
    const bool isMixed = delivery.settings.split != Split::Microphones;
    const Audio& audio = revision.audio;
    Audio result(audio.sampleRate(), isMixed ? revision.channelsOfMix() : audio.channels());
    soundOf(treated, audio.range(), delivery.product)(audio.range(), job, [&](const Audio& all) {
        const Audio chunk = isMixed ? mixOf(all, revision.microphones) : all;
        if (isExact) {
            ExactBuffer samples;
            chunk.read(chunk.range(), samples);
            result.append(treated.input().store().keep(std::move(samples)));
        } else {
            result.append(treated.input().store().keep(chunk.read(chunk.range())));
        }
    });
    return revised(withAudio(revision, result), edit::SetMicrophones{}, result);
}

Messages warningsOnMix(const Microphones& microphones)
{
    Microphones unheard = microphones;
    std::erase_if(unheard, [&](const Microphone& each) { return isHeard(each, microphones); });
    if (!unheard.empty() && unheard.size() == microphones.size()) {
        throw Error(MessageId::NothingInTheMix);
    }
    return unheard.empty() ? Messages()
                           : Messages{{MessageId::MicrophonesLeftOut,
                                       {listOfIds(unheard, std::mem_fn(&Microphone::name))}}};
}

/// By how many dB the noise floor would miss the destination's, with some room to spare. 0 if it would not.
double floorExcessDb(const Revision& programme, const Specification& specification, const Job& job)
{
    // The floor is the quietest half second, and the other pauses should pass too.
    constexpr double kSpareDb = 4;
    if (specification.requirementFor(figure::kNoiseFloor) == nullptr) {
        return 0;
    }
    for (const Judgement& each :
         expectedLevels(programmeLevelsOf(programme.audio, programme.speakers(), job), specification)) {
        if (each.requirement.figure == &figure::kNoiseFloor) {
            return std::max(each.value.value_or(0) + kSpareDb - each.requirement.maximum.value_or(0), 0.0);
        }
    }
    return 0;
}

/// False if the chain has no Reduction to raise. One of 0 has been turned off on purpose.
bool raiseReduction(Treatment& treatment, double byDb)
{
    // What the method leaves of the noise does not fall as far as Reduction rises.
    constexpr double kExtraDb = 3;
    const auto index = treatment.methodIndex();
    if (!index || !treatment.steps[*index].isOn) {
        return false;
    }
    Settings& method = treatment.steps[*index].settings;
    const double old = method.number(kReduction);
    if (old > 0) {
        method.set(kReduction, std::min(std::ceil(old + byDb + kExtraDb), kReduction.maximum));
    }
    return method.number(kReduction) > old;
}

/// Trims the result to the delivery's part, and shortens the pauses in that.
RevisionPointer withPartsLeftOut(RevisionPointer programme, const Delivery& delivery, const ChainInput& input,
                                 const Job& job)
{
    const Audio whole = programme->audio;
    const FrameRange part = delivery.part.value_or(whole.range());
    std::vector<FrameRange> cuts;
    if (const auto longest = delivery.settings.longestPauseSeconds) {
        for (const FrameRange cut : cutsToShorten(talkPausesIn(whole, *input.analysis().content(), job),
                                                  framesIn(*longest, whole.sampleRate()))) {
            if (part.widened(-1).contains(cut)) {
                cuts.push_back(cut.shifted(-part.start));
            }
        }
    }
    programme = revised(programme, edit::Trim{part}, input.store());
    return revised(programme, edit::ShortenPauses{cuts, usualCrossfade(whole.sampleRate())}, input.store());
}

std::vector<FilePart> filesFor(RevisionPointer programme, const Delivery& delivery, const Job& job)
{
    const ExportSettings& settings = delivery.settings;
    if (!settings.split) {
        return {wholeFileFor(*programme, programme->audio.range(), delivery)};
    }
    if (settings.split == Split::Gaps) {
        programme = revised(programme, edit::SetMarkers{withTracksMarked(*programme, job)}, programme->audio);
    }
    std::vector<FilePart> files = partsAtMarkers(
        *programme, delivery.path, settings.destination == Destination::Cd ? kFramesPerCdSector : 1);
    // A name that is taken is known before any file is written.
    std::ranges::for_each(
        files, [&](const FilePart& each) { const StagedFile trial(each.path, delivery.ifExists); });
    return files;
}

/// A destination asks its level, and its room tone, of each file by itself.
LevelledFiles writeEachToSpecification(const Revision& programme, const std::vector<FilePart>& files,
                                       const Specification& specification, const LevelGoal& goal,
                                       const Delivery& delivery, const BlockStore& store, const Job& job)
{
    LevelledFiles all;
    const auto shareAt = [&](Frames position) {
        return static_cast<double>(position) / static_cast<double>(programme.audio.frames());
    };
    for (const FilePart& file : files) {
        const Job own = job.step(shareAt(file.range.start), shareAt(file.range.end));
        Revision part = *withAudio(programme, programme.audio.slice(file.range));
        part.metadata = file.metadata;
        RevisionPointer alone = std::make_shared<const Revision>(part);
        const bool hasPicture = programme.source->video && requireFileType(file.path).holdsPicture;
        if (specification.requirementFor(figure::kHead) != nullptr && !hasPicture) {
            alone = withRoomToneAtEnds(alone, store, own.step(0, 0.1));
        }
        const LevelledFiles one = writeLevelled(*alone, {{file.path, alone->audio.range(), alone->metadata}},
                                                goal, delivery, store, own.step(0.1, 1));
        all.files.push_back(one.files.front());
        addNew(all.warnings, one.warnings);
        all.format = one.format;
        all.findings = one.findings;
    }
    return all;
}

} // namespace

std::optional<std::size_t> lateLoudnessIn(const Treatment& treatment, const Delivery& delivery)
{
    const auto last =
        std::find_if(treatment.steps.rbegin(), treatment.steps.rend(), std::mem_fn(&Step::isOn));
    const bool isOfWhatIsWritten =
        !treatment.range && delivery.product == Product::Result && (!delivery.part || delivery.levelsPart);
    return isOfWhatIsWritten && last != treatment.steps.rend() && last->settings.has(kLoudnessTarget)
               ? std::optional<std::size_t>(treatment.steps.rend() - last - 1)
               : std::nullopt;
}

Delivered deliverMastered(const Revision& revision, const ChainInput& input, Treatment treatment,
                          const Delivery& delivery, const Job& job)
{
    const ExportSettings& settings = delivery.settings;
    const int channels = settings.channels.value_or(revision.channelsOfMix());
    const Specification specification =
        settings.destination ? specificationOf(*settings.destination, channels) : Specification();
    std::optional<LevelGoal> goal = specification.level;
    std::optional<LateStep> lateStep;
    if (const auto index = lateLoudnessIn(treatment, delivery)) {
        Step& step = treatment.steps[*index];
        if (!goal || delivery.insistsOnLoudness) {
            const double ceiling =
                std::min(step.settings.number(kCeiling), goal ? goal->ceilingDbTp : kCeiling.maximum);
            goal = LevelGoal{&figure::kLoudness, step.settings.number(kLoudnessTarget), ceiling};
        }
        lateStep = LateStep{*index, step, {}};
        step.isOn = false;
    }

    Messages warnings = warningsOnMix(revision.microphones);
    TreatedAudio treated = runChain(input, treatment, job.step(0, 0.1));
    const auto littleChange = remarkOnLittleChange(treated, {job.stop, {}, job.threads});
    RevisionPointer programme = withPartsLeftOut(
        heldResultOf(revision, treated, delivery, job.step(0.1, 0.4)), delivery, input, job.step(0.4, 0.42));
    if (const double excessDb = floorExcessDb(*programme, specification, job.step(0.42, 0.45));
        excessDb > 0 && !delivery.insistsOnReduction && raiseReduction(treatment, excessDb)) {
        warnings.push_back(
            {MessageId::ReductionRaised, {numberText(treatment.method()->number(kReduction))}});
        treated = runChain(input, treatment, job.step(0.45, 0.46));
        programme = withPartsLeftOut(heldResultOf(revision, treated, delivery, job.step(0.46, 0.55)),
                                     delivery, input, {job.stop});
    }
    programme = converted(programme, settings.sampleRate.value_or(revision.audio.sampleRate()), channels,
                          input.store(), job.step(0.55, 0.6));
    const std::vector<FilePart> files = filesFor(programme, delivery, job.step(0.6, 0.62));
    const LevelledFiles written =
        specification.level && goal
            ? writeEachToSpecification(*programme, files, specification, *goal, delivery, input.store(),
                                       job.step(0.62, 1))
            : writeLevelled(*programme, files, goal, delivery, input.store(), job.step(0.62, 1));
    if (settings.split && files.size() == 1) {
        warnings.push_back(
            {settings.split == Split::Gaps ? MessageId::NoGapsFound : MessageId::NoMarkersToSplitAt});
    }
    addNew(warnings, written.warnings);
    if (lateStep) {
        lateStep->findings = written.findings;
    }
    return {treated,       withLittleChange(treated.warnings(), littleChange),
            warnings,      written.format,
            written.files, lateStep};
}

Delivered deliverStems(const Revision& revision, const ChainInput& input, const Treatment& treatment,
                       const Delivery& delivery, const Job& job)
{
    const Microphones microphones = revision.microphones.empty()
                                        ? microphoneForEachChannel(revision.audio.channels())
                                        : revision.microphones;
    const std::vector<std::filesystem::path> paths = pathsOfStems(microphones, delivery.path);
    std::ranges::for_each(paths, [&](const auto& path) { const StagedFile trial(path, delivery.ifExists); });

    const TreatedAudio treated = runChain(input, treatment, job.step(0, 0.1));
    const RevisionPointer programme = withPartsLeftOut(
        heldResultOf(revision, treated, delivery, job.step(0.1, 0.7)), delivery, input, {job.stop});
    Delivered all{treated, treated.warnings(), {}, std::nullopt, {}};
    const double share = 0.3 / static_cast<double>(paths.size());
    for (std::size_t index = 0; index < paths.size(); ++index) {
        const Job own =
            job.step(0.7 + share * static_cast<double>(index), 0.7 + share * static_cast<double>(index + 1));
        const auto channels = static_cast<int>(microphones[index].channels.size());
        Delivery one = delivery;
        const ExportSettings& settings = one.settings =
            completed(delivery.settings, channels, &requireFileType(delivery.path));
        const RevisionPointer stem =
            converted(withAudio(*programme, stemOf(programme->audio, microphones[index])),
                      settings.sampleRate.value_or(revision.audio.sampleRate()),
                      settings.channels.value_or(channels), input.store(), own.step(0, 0.2));
        const auto goal = settings.destination
                              ? specificationOf(*settings.destination, stem->audio.channels()).level
                              : std::nullopt;
        const LevelledFiles written =
            writeLevelled(*stem, {{paths[index], stem->audio.range(), stem->metadata}}, goal, one,
                          input.store(), own.step(0.2, 1));
        all.files.push_back(written.files.front());
        all.format = written.format;
        addNew(all.warnings, written.warnings);
    }
    return all;
}

} // namespace sordino
