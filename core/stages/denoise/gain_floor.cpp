#include "core/stages/denoise/gain_floor.h"

#include "core/base/pairwise.h"
#include "core/dsp/decibels.h"
#include "core/dsp/frame_streams.h"
#include "core/dsp/offset.h"

#include <utility>

namespace sordino {
namespace {

class GainFloor : public Processor {
public:
    GainFloor(std::unique_ptr<Processor> method, const Audio& input)
        : method_(std::move(method)), input_(input)
    {
    }

    bool runsInOrder() const override { return method_->runsInOrder(); }
    void fillBeyondEnds(AudioBuffer& input) const override { continueOffset(input_, input); }

protected:
    Processor& method() const { return *method_; }
    FrameRange recorded() const { return input_.range(); }

private:
    std::unique_ptr<Processor> method_;
    const Audio& input_;
};

class FlatFloor final : public GainFloor {
public:
    FlatFloor(std::unique_ptr<Processor> method, double reductionDb, const Audio& input)
        : GainFloor(std::move(method), input), floor_(static_cast<float>(amplitudeFromDecibels(-reductionDb)))
    {
    }

    Frames margin() const override { return method().margin(); }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        method().process(input, output, stop);
        for (int channel = 0; channel < output.channels(); ++channel) {
            const auto result = output.channel(channel);
            transformPairwise(
                result, input.channel(channel, output.range()), result.begin(),
                [floor = floor_](float kept, float original) { return kept + floor * (original - kept); });
        }
    }

private:
    float floor_;
};

/// Filters what the method removed, with no shift in phase, and takes only that out.
class CurvedFloor final : public GainFloor {
public:
    CurvedFloor(std::unique_ptr<Processor> method, const ReductionCurve& reduction, const Audio& input)
        : GainFloor(std::move(method), input), stft_(framingAt(input.sampleRate())), shares_(stft_.bins())
    {
        for (int bin = 0; bin < stft_.bins(); ++bin) {
            const double hz = static_cast<double>(bin) * input.sampleRate() / stft_.framing().fftSize();
            shares_[bin] = static_cast<float>(1 - amplitudeFromDecibels(-reduction.decibelsAt(hz)));
        }
    }

    Frames margin() const override { return method().margin() + stft_.framing().length; }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        advanceTo(output.range().widened(stft_.framing().length), input, stop);
        const IndexRange frames = stft_.framing().touching(output.range());
        FrameReader reader(stft_, removed_, frames.end);
        FrameWriter writer(stft_, output);
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            Spectra& spectra = reader.at(frame);
            spectra.apply(shares_);
            writer.add(spectra, frame);
        }
        writer.finish();
        for (int channel = 0; channel < output.channels(); ++channel) {
            transformPairwise(input.channel(channel, output.range()), output.channel(channel),
                              output.channel(channel).begin(), std::minus());
        }
    }

private:
    static Framing framingAt(int sampleRate)
    {
        constexpr double kFrameMilliseconds = 93;
        const int length = fastSizeNear(kFrameMilliseconds, sampleRate);
        return {length, length / 4};
    }

    /// Sets removed_ for `range`. A method that runs in order gets no frame twice, so the overlap is kept for
    /// it.
    void advanceTo(FrameRange range, const AudioBuffer& input, const std::stop_token& stop)
    {
        const AudioBuffer earlier = std::exchange(removed_, AudioBuffer(input.channels(), range));
        const FrameRange known = runsInOrder() ? earlier.range().within(range) : FrameRange{};
        const FrameRange fresh =
            FrameRange{known.empty() ? range.start : known.end, range.end}.within(recorded());
        AudioBuffer kept(input.channels(), fresh);
        if (!fresh.empty()) {
            method().process(input, kept, stop);
        }
        for (int channel = 0; channel < input.channels(); ++channel) {
            if (!known.empty()) {
                std::ranges::copy(earlier.channel(channel, known), removed_.channel(channel, known).begin());
            }
            transformPairwise(input.channel(channel, fresh), kept.channel(channel),
                              removed_.channel(channel, fresh).begin(), std::minus());
        }
    }

    Stft stft_;
    std::vector<float> shares_;
    AudioBuffer removed_;
};

} // namespace

std::unique_ptr<Processor> withGainFloor(std::unique_ptr<Processor> method, const ReductionCurve& reduction,
                                         const Audio& input)
{
    if (reduction.isFlat()) {
        return std::make_unique<FlatFloor>(std::move(method), reduction.highestDb(), input);
    }
    return std::make_unique<CurvedFloor>(std::move(method), reduction, input);
}

} // namespace sordino
