#include "core/dsp/decibels.h"
#include "core/noise/noise_power.h"
#include "core/reference/reference.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/method.h"

namespace sordino {
namespace {

constexpr Parameter kMatchReference{
    .id = "match",
    .name = translatable("core", "Match the reference"),
    .help =
        translatable("core", "Give the reference the level and colour that the noise has in the recording."),
    .kind = Parameter::Kind::Toggle,
    .defaultValue = 1};

/// The factor from the reference's power to the noise's, in each bin.
std::vector<float> powerResponseOf(const Reference::Path& path, int sampleRate, const Framing& framing)
{
    std::vector<float> response = expectedPower(path.noiseProfile, sampleRate, framing);
    std::ranges::transform(response, expectedPower(path.sourceProfile, sampleRate, framing), response.begin(),
                           std::divides());
    return response;
}

/// Wiener gain from the noise's power in the same frame (Tarnawska 2025, section 3.1.3, "instant noise").
class WienerReference final : public Processor {
public:
    explicit WienerReference(const MethodContext& context)
        : reference_(*context.reference), stft_(framingFrom(context.settings, context.sampleRate, 46)),
          spectra_(static_cast<int>(reference_.paths.size()), stft_.bins()), noiseSpectrum_(stft_.bins()),
          power_(stft_.bins()), noise_(stft_.bins()), gain_(stft_.bins())
    {
        for (const Reference::Path& path : reference_.paths) {
            responses_.push_back(context.settings.isOn(kMatchReference)
                                     ? powerResponseOf(path, context.sampleRate, stft_.framing())
                                     : std::vector(stft_.bins(), 1.0F));
        }
    }

    Frames margin() const override { return stft_.framing().length; }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        const auto& paths = reference_.paths;
        std::vector<AudioBuffer> sources;
        sources.reserve(paths.size());
        for (const Reference::Path& path : paths) {
            sources.push_back(reference_.read(path, input.range()));
        }
        const IndexRange frames = stft_.framing().touching(output.range());
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            throwIfStopped(stop);
            for (int path = 0; path < spectra_.channels(); ++path) {
                stft_.analyze(input, paths[path].channel, frame, spectra_.channel(path));
            }
            spectra_.meanPower(power_);
            measureNoise(sources, frame);
            for (std::size_t bin = 0; bin < gain_.size(); ++bin) {
                gain_[bin] = std::max(1 - noise_[bin] / std::max(power_[bin], kTinyPower), 0.0F);
            }
            spectra_.apply(gain_);
            for (int path = 0; path < spectra_.channels(); ++path) {
                stft_.overlapAdd(spectra_.channel(path), paths[path].channel, frame, output);
            }
        }
    }

private:
    void measureNoise(const std::vector<AudioBuffer>& sources, FrameIndex frame)
    {
        std::ranges::fill(noise_, 0.0F);
        const float share = 1 / static_cast<float>(sources.size());
        for (std::size_t path = 0; path < sources.size(); ++path) {
            stft_.analyze(sources[path], 0, frame, noiseSpectrum_);
            for (std::size_t bin = 0; bin < noise_.size(); ++bin) {
                noise_[bin] += share * responses_[path][bin] * std::norm(noiseSpectrum_[bin]);
            }
        }
    }

    const Reference& reference_;
    Stft stft_;
    std::vector<std::vector<float>> responses_;
    Spectra spectra_; // one channel for each path
    std::vector<Complex> noiseSpectrum_;
    std::vector<float> power_;
    std::vector<float> noise_;
    std::vector<float> gain_;
};

} // namespace

Stage wienerReferenceStage()
{
    return methodStage(
        {.id = "wiener-reference",
         .name = translatable("core", "Wiener with a reference"),
         .summary = translatable(
             "core", "For noise of any kind, even voices, that a second microphone recorded alone."),
         .parameters = framedParameters({kMatchReference}),
         .makeProcessor = makeProcessorOf<WienerReference>,
         .role = Role::MethodWithReference});
}

} // namespace sordino
