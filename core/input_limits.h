#pragma once

namespace sordino {

constexpr int kMaxChannels = 32;
constexpr int kMinSampleRate = 1'000;
constexpr int kMaxSampleRate = 768'000;
constexpr int kMaxHours = 24;

} // namespace sordino
