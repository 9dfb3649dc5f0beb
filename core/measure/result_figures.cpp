#include "core/measure/result_figures.h"

#include "core/audio/excerpts.h"
#include "core/audio/range_set.h"
#include "core/dsp/decibels.h"
#include "core/dsp/quantile.h"
#include "core/measure/pause_measures.h"
#include "core/measure/snr.h"
#include "core/noise/noise_power.h"

#include <numeric>

namespace sordino {
namespace {

/// Sums of power before and after a treatment.
struct Drop {
    double before = 0;
    double after = 0;

    std::optional<double> decibels() const
    {
        return before > 0 ? std::optional(decibelsFromPower(before) - decibelsFromPower(after))
                          : std::nullopt;
    }
};

/// What a meter reads in the pauses. None if no pause was treated.
std::optional<double> dropInPausesDb(const ResultToJudge& subject, FrameRange range,
                                     const std::stop_token& stop)
{
    constexpr double kFrameMilliseconds = 46.4;
    const RangeSet pauses = RangeSet(subject.noise.pauses).within(range);
    const auto powerOf = [&](const Audio& audio) {
        const MeasuredDensity measured = measureDensity(
            audio, pauses.ranges(), fastSizeNear(kFrameMilliseconds, audio.sampleRate()), stop);
        return measured.channels.empty() ? 0 : sumWithoutOffset(meanDensity(measured.channels));
    };
    return Drop{powerOf(subject.original), powerOf(subject.result)}.decibels();
}

/// Sums the power before and after the treatment: in the frames that hold only noise, and in the cells (one
/// bin of one frame) where the original stands above the noise.
class CellTally {
public:
    explicit CellTally(const ResultToJudge& subject)
        : subject_(subject), stft_(framingAt(subject.original.sampleRate())),
          noise_(subject.noise.track, subject.original.sampleRate(), stft_.framing()),
          before_(subject.original.channels(), stft_.bins()), after_(before_)
    {
    }

    void add(FrameRange excerpt)
    {
        const AudioBuffer original = subject_.original.read(excerpt);
        const AudioBuffer result = subject_.result.read(excerpt);
        std::vector<Row> rows;
        for (FrameIndex frame = ceilDivide(excerpt.start, stft_.framing().hop);
             stft_.framing().extent(frame).end <= excerpt.end; ++frame) {
            rows.push_back(rowAt(original, result, frame));
        }
        for (std::ptrdiff_t index = kReach; index + kReach < std::ssize(rows); ++index) {
            const auto near = std::span(rows).subspan(index - kReach, 2 * kReach + 1);
            addCells(near);
            if (std::all_of(near.begin(), near.end(), std::mem_fn(&Row::quiet))) {
                quietRows_.before += sumWithoutOffset(rows[index].before);
                quietRows_.after += sumWithoutOffset(rows[index].after);
                ++quietRowCount_;
            }
        }
    }

    /// In the frames that are hardly louder than the noise, if there are enough of them.
    std::optional<double> quietDropDb() const
    {
        constexpr int kFewestQuietRows = 10;
        return quietRowCount_ >= kFewestQuietRows ? quietRows_.decibels() : std::nullopt;
    }

    std::optional<double> signalLostPercent() const
    {
        return signal_ > 0 ? std::optional(100 * signalLost_ / signal_) : std::nullopt;
    }

private:
    /// A cell is classified by the mean over this many frames and bins to each side. The wider that is, the
    /// less the cell's own random fluctuation decides its class.
    static constexpr std::ptrdiff_t kReach = 2;

    /// One STFT frame: the power in each bin, and in `overNoise` the original's over the noise's.
    struct Row {
        std::vector<float> before;
        std::vector<float> after;
        std::vector<float> removed;
        std::vector<float> overNoise;
        /// The whole frame is within 3 dB of the noise, and no bin stands out.
        bool quiet = false;
    };

    static Framing framingAt(int sampleRate)
    {
        constexpr double kFrameMilliseconds = 46.4;
        const int length = fastSizeNear(kFrameMilliseconds, sampleRate);
        return {length, length / 2};
    }

    Row rowAt(const AudioBuffer& original, const AudioBuffer& result, FrameIndex frame)
    {
        constexpr double kMostQuietOverNoise = 2; // a ratio of powers: 3 dB
        const std::vector<float> empty(stft_.bins());
        Row row{empty, empty, empty, empty};
        stft_.analyze(original, frame, before_);
        stft_.analyze(result, frame, after_);
        before_.meanPower(row.before);
        after_.meanPower(row.after);
        for (int channel = 0; channel < before_.channels(); ++channel) {
            const auto spectrum = before_.channel(channel);
            std::transform(spectrum.begin(), spectrum.end(), after_.channel(channel).begin(),
                           spectrum.begin(), std::minus());
        }
        before_.meanPower(row.removed);
        std::transform(row.before.begin(), row.before.end(), noise_.at(frame).begin(), row.overNoise.begin(),
                       std::divides());
        row.quiet = sumWithoutOffset(row.before) < kMostQuietOverNoise * sumWithoutOffset(noise_.at(frame)) &&
                    isNoiseLike(row.overNoise);
        return row;
    }

    /// A sound can add little to a frame's total power, and yet be far above the noise in a few bins.
    static bool isNoiseLike(const std::vector<float>& overNoise)
    {
        constexpr float kMostOverNoise = 30; // a ratio of powers: 15 dB
        return std::all_of(overNoise.begin() + kOffsetBins, overNoise.end(),
                           [](float ratio) { return ratio < kMostOverNoise; });
    }

    void addCells(std::span<const Row> near)
    {
        constexpr float kLeastForSignal = 2.5F; // a ratio of power to noise
        const Row& row = near[kReach];
        std::vector<float> sums(row.before.size());
        for (const Row& other : near) {
            std::transform(sums.begin(), sums.end(), other.overNoise.begin(), sums.begin(), std::plus());
        }
        for (std::ptrdiff_t bin = kOffsetBins + kReach; bin + kReach < std::ssize(sums); ++bin) {
            const float ratio = std::accumulate(&sums[bin - kReach], &sums[bin + kReach] + 1, 0.0F) /
                                static_cast<float>(near.size() * near.size());
            if (ratio > kLeastForSignal) {
                // A gain takes the same share of the cell's signal as of the whole cell.
                const double signalShare = std::max(1 - 1 / row.overNoise[bin], 0.0F);
                signal_ += signalShare * row.before[bin];
                signalLost_ += signalShare * row.removed[bin];
            }
        }
    }

    const ResultToJudge& subject_;
    Stft stft_;
    NoisePower noise_;
    Spectra before_;
    Spectra after_;
    Drop quietRows_;
    int quietRowCount_ = 0;
    double signal_ = 0;
    double signalLost_ = 0;
};

/// The faint end of a word stands out of a pause once the noise is lowered, and would count as musical noise.
/// So pauses that were found lose their edges, and the median over the pauses is taken.
std::optional<double> usualMusicalNoise(const ResultToJudge& subject, FrameRange range,
                                        const std::stop_token& stop)
{
    constexpr std::size_t kMostPauses = 30;
    constexpr Frames kEdgesInPause = 6;
    const bool wereFound = subject.noise.source == NoiseEstimate::Source::Pauses;
    std::vector<float> rises;
    for (const FrameRange pause : subject.noise.listened) {
        const FrameRange inner = pause.widened(wereFound ? -pause.length() / kEdgesInPause : 0);
        if (rises.size() == kMostPauses || !inner.overlaps(range)) {
            continue;
        }
        if (const auto rise = musicalNoise(subject.original, subject.result, {inner.within(range)}, stop)) {
            rises.push_back(static_cast<float>(*rise));
        }
    }
    return rises.empty() ? std::nullopt : std::optional<double>(quantile(rises, 0.5));
}

} // namespace

ResultFigures estimatedFigures(const ResultToJudge& subject, const Job& job)
{
    constexpr double kExcerptSeconds = 3;
    constexpr Frames kMostExcerpts = 40;
    const FrameRange range = subject.range.value_or(subject.original.range());
    CellTally tally(subject);
    for (const FrameRange excerpt :
         excerptsOf(range, framesIn(kExcerptSeconds, subject.original.sampleRate()), kMostExcerpts)) {
        throwIfStopped(job.stop);
        tally.add(excerpt);
    }

    ResultFigures figures;
    const auto dropInPauses = dropInPausesDb(subject, range, job.stop);
    figures.noiseRemovedDb = dropInPauses ? dropInPauses : tally.quietDropDb();
    figures.signalLostPercent = tally.signalLostPercent();
    figures.musicalNoise = usualMusicalNoise(subject, range, job.stop);
    return figures;
}

void measureSnrs(const Audio& clean, const Audio& original, const Audio& result, ResultFigures& figures,
                 const Job& job)
{
    figures.snrImprovementDb =
        likenessOf(clean, result, {job.stop}).snrDb() - likenessOf(clean, original, {job.stop}).snrDb();
    figures.segmentalSnrDb = segmentalSnrDb(clean, result, {}, {job.stop});
}

} // namespace sordino
