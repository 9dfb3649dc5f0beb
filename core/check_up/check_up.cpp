#include "core/check_up/check_up.h"

#include "core/audio/excerpts.h"
#include "core/base/input_limits.h"
#include "core/check_up/examinations.h"
#include "core/measure/loudness.h"

namespace sordino {
namespace {

CheckUp::Holds holdsFor(const TalkSample& sample)
{
    constexpr double kNearlyAll = 0.85;
    constexpr double kNearlyNone = 0.1;
    return sample.share > kNearlyAll                                   ? CheckUp::Holds::Talk
           : sample.share + sample.shareOfWordsOverMusic > kNearlyNone ? CheckUp::Holds::TalkAndOther
                                                                       : CheckUp::Holds::Other;
}

examine::Sound mainSoundOf(const TalkSample& sample)
{
    using examine::Sound;
    return sample.share > 0.5                         ? Sound::Talk
           : sample.share + sample.shareOfMusic > 0.5 ? Sound::Music
                                                      : Sound::Other;
}

std::optional<double> sampledLufsOf(const Analysis& recording, const Job& job)
{
    constexpr Frames kMostExcerpts = 60;
    const Audio audio = mixOf(recording.audio(), recording.microphones());
    Audio sample(audio.sampleRate(), audio.channels());
    for (const FrameRange excerpt :
         excerptsOf(audio.range(), Frames{2} * audio.sampleRate(), kMostExcerpts)) {
        sample.append(audio.slice(excerpt));
    }
    return integratedLufs(sample, recording.speakers(), job);
}

enum class CheckUpScope { Repairs, All };

CheckUp examinedAsOne(const Analysis& recording, CheckUpScope scope, const Job& job)
{
    const Audio& audio = recording.audio();
    const SampleScan scan(audio, job.step(0, 0.15));
    if (std::ranges::all_of(scan.sections, [](const SampleScan::Section& each) { return each.peak == 0; })) {
        return {};
    }
    const TalkSample talk = talkSampleOf(*recording.content(), job.step(0.15, 0.3));
    const examine::Sound sound = mainSoundOf(talk);
    CheckUp result{.holds = holdsFor(talk),
                   .usualMode = sound == examine::Sound::Talk ? AutoMode::VoiceOnly : AutoMode::AllSounds,
                   .dropouts = scan.dropouts};
    const auto add = [&](const examine::Result& diagnosis) {
        if (diagnosis) {
            result.diagnoses.push_back(*diagnosis);
        }
    };
    add(examine::hum(recording, sound, job.step(0.3, 0.5)));
    add(examine::clicks(audio, scan, sound, job.step(0.5, 0.6)));
    add(examine::clipping(audio, scan, sound, job.step(0.6, 0.65)));
    add(examine::dropouts(scan, sound));
    add(examine::rumble(audio, scan, sound, job));
    if (scope == CheckUpScope::Repairs) {
        return result;
    }

    add(examine::noise(recording, job.step(0.65, 0.85)));
    if (result.holds != CheckUp::Holds::Other) {
        add(examine::background(talk));
        add(examine::reverb(recording, talk.plainTalk, job.step(0.85, 0.9)));
        add(examine::unevenLevel(recording, {job.stop, {}, job.threads}));
        const examine::VoiceSample voice(audio);
        add(result.find(Problem::Clicks) == nullptr ? voice.mouthClicks(job.step(0.9, 0.92)) : std::nullopt);
        add(voice.plosives(job.step(0.92, 0.93)));
        add(voice.sibilance(job.step(0.93, 0.94)));
        add(voice.muffling(job.step(0.94, 0.95)));
        add(examine::bleed(recording, {job.stop, {}, job.threads}));
    }
    result.lufs = sampledLufsOf(recording, job.step(0.95, 1));
    add(result.lufs ? examine::lowLevel(*result.lufs, scan, sound) : std::nullopt);
    add(examine::channels(scan, result.invertedChannel));
    std::ranges::stable_sort(result.diagnoses, {}, &Diagnosis::problem);
    return result;
}

/// A remedy that is sure for one microphone is not given to another that is in doubt.
void addDiagnosis(std::vector<Diagnosis>& all, Diagnosis diagnosis, int microphone)
{
    const auto known = std::ranges::find(all, diagnosis.finding.kind,
                                         [](const Diagnosis& each) { return each.finding.kind; });
    diagnosis.microphones = {microphone};
    if (known == all.end()) {
        all.push_back(diagnosis);
    } else if (diagnosis.isSure && !known->isSure) {
        *known = diagnosis;
    } else if (diagnosis.isSure == known->isSure) {
        known->microphones.insert(microphone);
    }
}

CheckUp examined(const Analysis& recording, CheckUpScope scope, const Job& job)
{
    const auto count = static_cast<int>(recording.microphones().size());
    if (count == 0) {
        return examinedAsOne(recording, scope, job);
    }
    CheckUp whole{.microphoneCount = recording.microphones().size()};
    for (int index = 0; index < count; ++index) {
        const CheckUp own = examinedAsOne(*recording.microphone(index), scope,
                                          job.step(0.9 * index / count, 0.9 * (index + 1) / count));
        if (whole.holds == CheckUp::Holds::Nothing ||
            (own.holds != CheckUp::Holds::Nothing && own.holds < whole.holds)) {
            whole.holds = own.holds;
            whole.usualMode = own.usualMode;
        }
        for (const Diagnosis& each : own.diagnoses) {
            // Bleed passes for a quiet voice, and each microphone has a level of its own in the mix.
            if (each.problem != Problem::Level && each.problem != Problem::Bleed) {
                addDiagnosis(whole.diagnoses, each, index);
            }
        }
    }
    if (const auto bleed = examine::bleed(recording, job.step(0.9, 0.95))) {
        whole.diagnoses.push_back(*bleed);
    }
    whole.lufs = scope == CheckUpScope::All ? sampledLufsOf(recording, job.step(0.95, 1)) : std::nullopt;
    std::ranges::stable_sort(whole.diagnoses, {}, &Diagnosis::problem);
    return whole;
}

} // namespace

std::string_view idOf(Problem problem)
{
    // In the order of Problem.
    constexpr std::array<std::string_view, 14> kIds{
        "noise",  "background", "hum",      "clicks",    "clipping", "dropouts", "rumble",
        "reverb", "level",      "channels", "sibilance", "plosives", "muffled",  "bleed"};
    return kIds.at(static_cast<std::size_t>(problem));
}

std::string_view wordsFor(CheckUp::Holds holds)
{
    // In the order of CheckUp::Holds.
    constexpr std::array<std::string_view, 4> kWords{
        translatable("core", "Silence"), translatable("core", "Speech"),
        translatable("core", "Speech and other sound"), translatable("core", "Music or other sound")};
    return kWords.at(static_cast<std::size_t>(holds));
}

const Diagnosis* CheckUp::find(Problem problem) const
{
    const auto found = std::ranges::find(diagnoses, problem, &Diagnosis::problem);
    return found != diagnoses.end() ? &*found : nullptr;
}

std::vector<Settings> CheckUp::addSureRepairsTo(Treatment& treatment) const
{
    std::vector<Settings> added;
    for (const Diagnosis& each : diagnoses) {
        if (each.isSure && each.remedy && !treatment.holds(each.remedy->stage()) &&
            treatment.steps.size() < kMaxSteps) {
            const std::size_t place = treatment.add(added.emplace_back(*each.remedy));
            for (int index = 0; !each.microphones.empty() && index < static_cast<int>(microphoneCount);
                 ++index) {
                if (!each.microphones.contains(index)) {
                    treatment.steps[place].skippedMicrophones.insert(index);
                }
            }
        }
    }
    return added;
}

CheckUp checkUp(const Analysis& recording, const Job& job)
{
    return examined(recording, CheckUpScope::All, job);
}

Treatment withSureRepairs(Treatment treatment, const Analysis& recording, const Job& job)
{
    examined(recording, CheckUpScope::Repairs, job).addSureRepairsTo(treatment);
    return treatment;
}

} // namespace sordino
