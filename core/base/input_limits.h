#pragma once

#include <cstddef>
#include <cstdint>

namespace sordino {

constexpr int kMaxChannels = 32;
constexpr std::size_t kMaxMicrophones = 8;
constexpr int kMinSampleRate = 1'000;
constexpr int kMaxSampleRate = 768'000;
constexpr int kMaxHours = 24;
constexpr int kMaxThreads = 256;

/// 240 dB over full scale: no recording, and its square would soon overflow a float.
constexpr float kLargestSample = 1e12F;

/// One for each digit key.
constexpr unsigned kMaxCandidates = 9;

/// Of standard input. It holds kMaxHours of stereo floats at 48 kHz.
constexpr std::int64_t kMaxPipeBytes = 40'000'000'000;
/// Tags, chunks and covers past this are not carried over.
constexpr int kMaxMetadataBytes = 16 << 20;

/// Of a cover that the user chooses. It must fit into a project.
constexpr int kMaxCoverBytes = 8 << 20;
/// For presets, profiles and projects.
constexpr unsigned kMaxDocumentBytes = 16U << 20;
constexpr unsigned kMaxDocumentDepth = 64;

/// In one treatment.
inline constexpr std::size_t kMaxSteps = 16;

} // namespace sordino
