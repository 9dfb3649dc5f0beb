#pragma once

namespace sordino {

/// How the lanes draw. All lanes share one set, so that they can be compared by eye.
/// The enumerators' values are stored in users' settings.
struct ViewOptions {
    enum class Content { Both, Waveform, Spectrogram };
    enum class Amplitude { Linear, Decibels };
    enum class Frequency { Mel, Linear, Logarithmic };
    enum class Layout { Automatic, Stack, Grid };

    /// The level at the bright end of the colour scale.
    static constexpr int kLoudestDb = -15;

    Content content = Content::Both;
    Amplitude amplitude = Amplitude::Linear;
    Frequency frequency = Frequency::Mel;
    Layout layout = Layout::Automatic;
    int frameMilliseconds = 46;
    int rangeDb = 90;
    bool separateChannels = false;
    /// The amplitude at the edge of a linear waveform. It is fitted to the original.
    double highestAmplitude = 1;
    /// The part of the frequency scale that is shown, from 0 to 1.
    double lowestShown = 0;
    double highestShown = 1;

    bool operator==(const ViewOptions&) const = default;
};

} // namespace sordino
