#include "core/dsp/resampler.h"

#include <soxr.h>

#include <stdexcept>

namespace sordino {
namespace {

void checkSoxr(soxr_error_t error)
{
    if (error != nullptr) {
        throw std::runtime_error(error);
    }
}

} // namespace

Resampler::Resampler(double inputRate, double outputRate, int channels)
    : state_(nullptr, soxr_delete), ratio_(outputRate / inputRate), channels_(channels)
{
    soxr_error_t error = nullptr;
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
    state_.reset(soxr_create(inputRate, outputRate, channels, &error, nullptr, &quality, nullptr));
    checkSoxr(error);
}

void Resampler::process(std::span<const float> input, std::vector<float>& output)
{
    // soxr takes a null input for the end of the stream.
    if (!input.empty()) {
        run(input.data(), input.size() / channels_, output);
    }
}

void Resampler::finish(std::vector<float>& output)
{
    while (run(nullptr, 0, output) > 0) {
    }
    checkSoxr(soxr_clear(state_.get()));
}

std::size_t Resampler::run(const float* input, std::size_t frames, std::vector<float>& output)
{
    const std::size_t before = output.size();
    const auto room =
        static_cast<std::size_t>(static_cast<double>(frames) * ratio_ + soxr_delay(state_.get())) + 16;
    output.resize(before + room * channels_);
    std::size_t made = 0;
    checkSoxr(soxr_process(state_.get(), input, frames, nullptr, output.data() + before, room, &made));
    output.resize(before + made * channels_);
    return made;
}

} // namespace sordino
