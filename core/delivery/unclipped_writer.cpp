#include "core/delivery/unclipped_writer.h"

#include "core/audio/stretches.h"
#include "core/base/number_text.h"
#include "core/dsp/decibels.h"
#include "core/dsp/fade.h"
#include "core/dsp/peak_magnitude.h"

namespace sordino {
namespace {

constexpr double kOverBlockSeconds = 0.005;

bool passesFullScale(const Audio& audio)
{
    bool passes = false;
    AudioBuffer samples;
    forEachStretch(audio.range(), kUsualStretch, {}, [&](FrameRange stretch) {
        audio.read(stretch, samples);
        passes = passes || peakMagnitude<float>(samples.samples()) > 1;
    });
    return passes;
}

} // namespace

UnclippedWriter::UnclippedWriter(const ExportTarget& target, const Audio& like, BlockStore store)
    : target_(target), like_(like), store_(std::move(store)), writer_(std::in_place, target, like),
      heldBack_(like.sampleRate(), like.channels())
{
}

Messages UnclippedWriter::write(const SoundSource& source, FrameRange changed, const Job& job)
{
    constexpr double kShareOfFirstPass = 0.97;
    source(like_.range(), job.step(0, kShareOfFirstPass), [this](const Audio& part) { take(part); });
    Messages warnings =
        overRange_ ? writeLowered(source, changed, job.step(kShareOfFirstPass, 1)) : Messages();
    appendTo(warnings, writer_->close(job.stop));
    return warnings;
}

Messages UnclippedWriter::write(const Audio& audio, const Job& job)
{
    const auto source = [&](FrameRange range, const Job& pass,
                            const std::function<void(const Audio&)>& sink) {
        forEachStretch(range, kUsualStretch, pass, [&](FrameRange stretch) { sink(audio.slice(stretch)); });
    };
    return write(source, audio.range(), job);
}

void UnclippedWriter::take(const Audio& part)
{
    if (isFloatingPoint(format().value_or(SampleFormat::Pcm16)) || (!overRange_ && !passesFullScale(part))) {
        writer_->append(part);
        written_ += part.frames();
        return;
    }
    forEachStretch(part.range(), kUsualStretch, {}, [&](FrameRange stretch) {
        ExactBuffer samples;
        part.read(stretch, samples);
        samples.moveTo(written_ + heldBack_.frames());
        noteOvers(samples);
        heldBack_.append(needsDouble(target_.format) ? store_.keep(samples)
                                                     : store_.keep(part.read(stretch)));
    });
}

void UnclippedWriter::noteOvers(const ExactBuffer& samples)
{
    forEachStretch(
        samples.range(), framesIn(kOverBlockSeconds, like_.sampleRate()), {}, [&](FrameRange block) {
            double peak = 0;
            for (int channel = 0; channel < samples.channels(); ++channel) {
                for (Frames position = block.start; const double sample : samples.channel(channel, block)) {
                    if (std::abs(sample) > 1) {
                        const FrameRange known = overRange_.value_or(FrameRange{position, position + 1});
                        overRange_ = {std::min(known.start, position), std::max(known.end, position + 1)};
                        peak = std::max(peak, std::abs(sample));
                    }
                    ++position;
                }
            }
            if (peak > 0) {
                overs_.push_back(static_cast<float>(peak));
            }
        });
}

/// A few wild samples, as in a damaged float file, are left to be clipped: to fit them would silence all
/// else.
double UnclippedWriter::peakToFit()
{
    // A step smears a wild sample over its longest frames.
    constexpr double kWildSeconds = 0.4;
    constexpr double kWildShare = 0.01;
    constexpr float kMostOverRest = 16; // 24 dB
    const double seconds =
        std::min(std::max(kWildSeconds, kWildShare * like_.seconds()), like_.seconds() / 2);
    const auto rank = static_cast<std::size_t>(seconds / kOverBlockSeconds);
    std::ranges::sort(overs_, std::greater());
    const float sustained = rank < overs_.size() ? overs_[rank] : 1;
    return overs_.front() > kMostOverRest * sustained ? sustained : overs_.front();
}

Messages UnclippedWriter::writeLowered(const SoundSource& source, FrameRange changed, const Job& job)
{
    const double peak = peakToFit();
    if (peak <= 1) {
        writer_->append(heldBack_, job);
        return {};
    }
    // Room for dither, or for the overshoot of a lossy codec.
    const double loweringDb = decibelsFromPower(peak * peak) + (format() ? 0.1 : 1);
    const double divisor = amplitudeFromDecibels(loweringDb);
    const FrameRange lowered = changed.contains(*overRange_) ? changed : like_.range();
    const EdgeFades fades(lowered, like_.frames(), like_.sampleRate());

    Frames position = 0;
    const auto writeLower = [&](const Audio& part) {
        forEachStretch(part.range(), kUsualStretch, {job.stop}, [&](FrameRange stretch) {
            ExactBuffer samples;
            part.read(stretch, samples);
            for (int channel = 0; channel < samples.channels(); ++channel) {
                // The divisor is faded, and not the gain: a change fades in like this, and so do its peaks.
                for (Frames frame = position; double& sample : samples.channel(channel)) {
                    sample /= std::lerp(1.0, divisor, double{fades.at(frame++)});
                }
            }
            position += stretch.length();
            Audio lower(like_.sampleRate(), like_.channels());
            lower.append(makeMemoryBlock(std::move(samples)));
            writer_->append(lower);
        });
    };
    if (written_ > lowered.start) {
        writer_.emplace(target_, like_);
        source({0, written_}, job, writeLower);
    }
    position = written_;
    writeLower(heldBack_);
    return {{lowered == like_.range() ? MessageId::LoweredForPeaks : MessageId::RangeLoweredForPeaks,
             {numberText(loweringDb, 1)}}};
}

} // namespace sordino
