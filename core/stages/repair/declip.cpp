#include "core/dsp/fft.h"
#include "core/stages/repair/repair.h"
#include "core/stages/repair/sparse_declipper.h"

namespace sordino {
namespace {

constexpr Parameter kClipLevel{
    .id = "level",
    .name = translatable("core", "Clipped at"),
    .help =
        translatable("core", "The level from which samples count as clipped, as a share of full scale. Auto "
                             "finds it, above and below, every few seconds."),
    .unit = translatable("core", "%"),
    .minimum = 1,
    .maximum = 100,
    .defaultValue = Parameter::kAutomatic,
    .canBeAutomatic = true,
    .advanced = false};

constexpr FindingKind kRestoredPeaks{
    .id = "peaks", .words = translatable("core", "%1 peaks"), .wordsForOne = translatable("core", "%1 peak")};

constexpr double kDeclipSectionSeconds = 2;
/// Beyond each end of a section, this much is restored along with it. It is also the longest peak.
constexpr double kDeclipContextSeconds = 0.15;
/// The level is judged over more than the section, in which clipping may be too rare to be sure of.
constexpr double kJudgedBeyondSeconds = 1;

/// The mean of the estimates from short and long frames. Short frames overshoot where a peak fills much of
/// them, so the mean is pulled back towards the clipping level where they exceed the long frames nearby.
std::vector<float> agreedValues(const std::vector<float>& ofShort, const std::vector<float>& ofLong,
                                std::span<const ClippedSample> clipped)
{
    constexpr std::int64_t kNeighbours = 100;
    constexpr double kDistrust = 2;
    // Running sums of squares: of the short frames' excess, and of the mean's height over the clipping level.
    std::vector<double> apart{0};
    std::vector<double> beyond{0};
    std::vector<float> values(clipped.size());
    for (std::size_t each = 0; each < values.size(); ++each) {
        values[each] = (ofShort[each] + ofLong[each]) / 2 - clipped[each].bound;
        apart.push_back(apart.back() +
                        std::pow(std::max(std::abs(ofShort[each]) - std::abs(ofLong[each]), 0.0F), 2));
        beyond.push_back(beyond.back() + std::pow(values[each], 2));
    }
    for (std::int64_t each = 0; each < std::ssize(values); ++each) {
        const IndexRange near =
            IndexRange{each, each + 1}.widened(kNeighbours).within({0, std::ssize(values)});
        const double agreed = beyond[near.end] - beyond[near.start];
        const double share =
            agreed > 0 ? agreed / (agreed + kDistrust * (apart[near.end] - apart[near.start])) : 0;
        values[each] = clipped[each].bound + static_cast<float>(share) * values[each];
    }
    return values;
}

/// The values of the clipped samples, as the mean of what short frames find, which suit speech, and long
/// ones, which suit music.
std::vector<float> restoredValues(const std::vector<float>& samples, std::span<const ClippedSample> clipped,
                                  int sampleRate)
{
    // A few clipped samples settle quickly. Many need more steps, and a higher threshold to start from.
    constexpr double kMostShareOfFew = 0.03;
    constexpr DeclipEffort kForFew{2, 40, 0.7, 0.004};
    constexpr DeclipEffort kForMany{4, 100, 2, 0.006};
    const auto count = static_cast<double>(clipped.size());
    const DeclipEffort effort =
        count < kMostShareOfFew * (kDeclipSectionSeconds + 2 * kDeclipContextSeconds) * sampleRate ? kForFew
                                                                                                   : kForMany;
    const auto withFrames = [&](double milliseconds) {
        return sparselyRestored(samples, clipped, fastSizeNear(milliseconds, sampleRate), effort);
    };
    return agreedValues(withFrames(40), withFrames(100), clipped);
}

/// Adds what clipping did to one channel. A peak belongs to the section in which it starts.
void addClippingError(const Audio& audio, int channel, FrameRange section, std::optional<float> given,
                      AudioBuffer& removed, std::vector<Frames>& peaks)
{
    const int rate = audio.sampleRate();
    const FrameRange read = section.widened(framesIn(kJudgedBeyondSeconds, rate));
    const FrameRange solved = section.widened(framesIn(kDeclipContextSeconds, rate));
    std::vector<float> samples(read.length());
    audio.readChannel(channel, read.start, std::span(samples));
    std::vector<ClippedSample> clipped = clippedSamplesOf(samples, given);
    std::erase_if(clipped, [&](ClippedSample each) { return !solved.contains(read.start + each.index); });
    if (clipped.empty()) {
        return;
    }

    const std::vector<float> values = restoredValues(samples, clipped, rate);
    Frames peakStart = 0;
    for (std::size_t each = 0; each < clipped.size(); ++each) {
        const Frames position = read.start + clipped[each].index;
        const bool startsPeak = each == 0 || clipped[each - 1].index + 1 != clipped[each].index;
        peakStart = startsPeak ? position : peakStart;
        if (!section.contains(peakStart)) {
            continue;
        }
        removed.channel(channel)[position - section.start] = samples[clipped[each].index] - values[each];
        if (startsPeak) {
            peaks.push_back(position);
        }
    }
}

Plan prepareDeclip(const StageContext& context, const Job& /*job*/)
{
    const Audio& input = context.input.audio();
    const double percent = context.step.settings.number(kClipLevel);
    const auto given =
        percent == Parameter::kAutomatic ? std::nullopt : std::optional(static_cast<float>(percent / 100));
    const auto findPeaks = [given](const Audio& audio, FrameRange section, AudioBuffer& removed,
                                   const std::stop_token& stop) {
        std::vector<Frames> peaks;
        for (int channel = 0; channel < audio.channels(); ++channel) {
            throwIfStopped(stop);
            addClippingError(audio, channel, section, given, removed, peaks);
        }
        return peaks;
    };
    const int rate = input.sampleRate();
    return repairPlan(input, {framesIn(kDeclipSectionSeconds, rate), framesIn(kDeclipContextSeconds, rate)},
                      framesIn(kJudgedBeyondSeconds, rate), findPeaks, &kRestoredPeaks);
}

} // namespace

Stage declipStage()
{
    return {.id = "declip",
            .name = translatable("core", "Restore peaks"),
            .term = translatable("core", "de-clip"),
            .summary = translatable("core", "Rebuilds the peaks that were clipped by recording too loud."),
            .parameters = {kClipLevel},
            .prepare = prepareDeclip};
}

} // namespace sordino
