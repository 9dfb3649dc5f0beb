#pragma once

#include "core/audio/range_set.h"
#include "core/stages/repair/click_fit.h"

namespace sordino {

/// The time scales of the search, in samples. Below 16 kHz they are those of 16 kHz, so that a predictor has
/// enough samples to be fitted to.
struct ClickScales {
    explicit ClickScales(int sampleRate) : millisecond(std::max(sampleRate, 16000) / 1000) {}

    int millisecond;
    /// A new predictor is fitted for each frame.
    int frame = 24 * millisecond;
    /// The most samples that are estimated for one click.
    int longest = 4 * millisecond;
    /// A click is taken to start this long before its first large error, since it may rise gradually.
    int lead = 4 + millisecond / 32;
    /// The least time for which a drum rings on. The levels before and after a click are compared over this.
    int ring = 5 * millisecond;
    /// A click up to this long, with its lead, is short enough to replace without harm to an onset.
    int shortClick = lead + millisecond / 4;
    /// The pitch periods of pulse trains that belong to the sound: 500 Hz down to about 38 Hz.
    int shortestPeriod = 2 * millisecond;
    int longestPeriod = 26 * millisecond;
    /// How far a pulse may lie from its expected place, at the least.
    int pulseJitter = millisecond / 8;
    /// The context that the search needs on each side of the searched samples: a whole number of frames.
    int margin = 5 * frame;
};

/// What a click added to the signal, from the index `start` on.
struct Click {
    int start = 0;
    std::vector<double> samples = {};
};

/// The search for clicks in a stretch of one channel.
class ClickSearch {
public:
    /// Of the predictors that the search uses.
    static constexpr int kOrder = 32;

    ClickSearch(const ClickScales& scales, double sensitivity, std::vector<float> samples);

    /// The clicks in order of position. `range` must stay the margin, less half a frame, away from both ends
    /// of the samples.
    std::vector<Click> clicksIn(FrameRange range);
    /// The same from one round. That is enough to count them, but not to remove them.
    std::vector<Click> roughClicksIn(FrameRange range);

private:
    struct ErrorLevels {
        float sigma;
        float peak;
    };

    void fitPredictors();
    std::vector<Click> scan(FrameRange range, const std::vector<Click>& known);
    Click clickAt(int position, float frameSigma);
    bool isInPulseTrain(int position, float leastPulse) const;
    bool isPartOfSound(const Click& click, bool isStrong) const;
    void refine(Click& click);

    LinearPredictor& predictorAt(int position) { return predictors_[position / scales_.frame - 1]; }
    ErrorLevels levelsOfFrame(int frame);
    void updateErrors(int start, int end);
    void add(const Click& click, double sign);

    ClickScales scales_;
    /// In sigmas (standard deviations of the prediction error): the least peak error of a click.
    float threshold_;
    /// A click must be this many times as large as the pulses of a train that it falls in step with.
    float pulseRatio_;
    /// The signal with the clicks found so far subtracted, and its prediction errors.
    std::vector<float> samples_;
    std::vector<float> errors_;
    /// One for each frame, from the second on.
    std::vector<LinearPredictor> predictors_;
    /// For each frame, as far as they are known.
    std::vector<std::optional<ErrorLevels>> levels_;
    /// The samples that have changed since the predictors were fitted.
    IndexSet changed_;
};

} // namespace sordino
