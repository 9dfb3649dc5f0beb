#pragma once

namespace sordino {

constexpr int kMaxChannels = 32;
constexpr int kMinSampleRate = 1'000;
constexpr int kMaxSampleRate = 768'000;
constexpr int kMaxHours = 24;

/// For presets, profiles and projects.
constexpr unsigned kMaxDocumentBytes = 16U << 20;
constexpr unsigned kMaxDocumentDepth = 64;

} // namespace sordino
