#pragma once

#include <memory>
#include <span>
#include <vector>

struct soxr;

namespace sordino {

/// Converts a stream of interleaved frames to another sample rate, with linear phase and no shift.
class Resampler {
public:
    Resampler(double inputRate, double outputRate, int channels);

    /// Appends what is ready to `output`. A few milliseconds stay inside until more input comes.
    void process(std::span<const float> input, std::vector<float>& output);

    /// Appends what is still inside, and starts a new stream.
    void finish(std::vector<float>& output);

private:
    /// Returns the number of frames appended.
    std::size_t run(const float* input, std::size_t frames, std::vector<float>& output);

    std::unique_ptr<soxr, void (*)(soxr*)> state_;
    double ratio_;
    std::size_t channels_;
};

} // namespace sordino
