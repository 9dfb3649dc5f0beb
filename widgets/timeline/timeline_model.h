#pragma once

#include "core/audio/splice.h"
#include "core/dsp/frequency_band.h"
#include "widgets/timeline/view_options.h"

#include <QObject>

#include "core/microphones/microphone.h"
#include <optional>
#include <vector>

namespace sordino {

struct NoiseMark {
    FrameRange range;
    /// A few words on what is wrong with the region, or none.
    QString warning = {};

    bool operator==(const NoiseMark&) const = default;
};

/// A marker of the file. Its range has the length 0 unless it marks a region.
struct RulerMark {
    FrameRange range;
    QString label;

    bool operator==(const RulerMark&) const = default;
};

/// What all lanes share: the part in view, the playhead, the selection and the noise regions.
/// Every setter keeps its value inside the recording.
class TimelineModel : public QObject {
    Q_OBJECT

public:
    /// Starts afresh with the whole of another recording in view.
    void reset(int sampleRate, Frames frames);
    void setLength(Frames frames);
    /// Keeps the playhead and the selection on their sound, through edits that leave `frames`.
    void follow(const std::vector<Splice>& splices, Frames frames);

    int sampleRate() const { return sampleRate_; }
    FrameRange whole() const { return {0, frames_}; }

    FrameRange visible() const { return visible_; }
    void setVisible(FrameRange range);
    /// Keeps `anchor` where it is on the screen. A factor above 1 zooms in.
    void zoom(double factor, Frames anchor);
    /// Turns the page if `position` is out of view.
    void reveal(Frames position);

    const ViewOptions& options() const { return options_; }
    void setOptions(const ViewOptions& options);
    /// Scales the waveforms so that a quiet recording is more than a line.
    void fitAmplitude(double peak);
    /// Shows full scale whatever that peak is, for lanes that may be louder than the recording.
    void holdFullScale(bool holds);
    /// `anchor` is a height in the spectrogram, from 0 to 1.
    void zoomFrequency(double factor, double anchor);
    void scrollFrequency(double heights);

    Frames playhead() const { return playhead_; }
    /// Follows playback.
    void movePlayhead(Frames position);
    /// Moves the playhead at the user's wish.
    void seek(Frames position);

    /// Empty if there is none.
    FrameRange selection() const { return selection_; }
    /// Only for a selection that is a box.
    std::optional<FrequencyBand> band() const { return band_; }
    /// Those of one microphone, or empty if the selection is of all.
    const ChannelGroup& selectedChannels() const { return selectedChannels_; }
    void select(FrameRange range, std::optional<FrequencyBand> band = std::nullopt,
                const ChannelGroup& channels = {});
    /// Whether the user drew the selection and has not used it yet. False if it came from a marker or a
    /// passage, or once it has been edited or copied.
    bool isSelectionFresh() const { return isSelectionFresh_; }
    void markSelectionUsed() { isSelectionFresh_ = false; }
    /// Whether a plain drag in a spectrogram selects a box.
    bool isDrawingBoxes() const { return drawingBoxes_; }
    void setDrawingBoxes(bool on) { drawingBoxes_ = on; }
    bool isDragging() const { return dragging_; }
    void setDragging(bool dragging);

    const std::vector<NoiseMark>& regions() const { return regions_; }
    void showRegions(std::vector<NoiseMark> regions);
    /// Asks the regions' owner to take the ones that are shown.
    void commitRegions();

    /// Where the noise was found unaided.
    const std::vector<FrameRange>& listened() const { return listened_; }
    void showListened(std::vector<FrameRange> ranges);

    /// Each has a strip of its own in every lane.
    const Microphones& microphones() const { return microphones_; }
    void showMicrophones(const Microphones& microphones);

    const std::vector<RulerMark>& markers() const { return markers_; }
    void showMarkers(std::vector<RulerMark> markers);
    /// These ask the markers' owner.
    void moveMarker(int index, Frames position)
    {
        emit markerMoved(index, std::clamp<Frames>(position, 0, frames_));
    }
    void openMarker(int index) { emit markerOpened(index); }

    /// What an edit that is not made yet would delete.
    const std::vector<FrameRange>& cuts() const { return cuts_; }
    void showCuts(std::vector<FrameRange> cuts);

signals:
    void lengthChanged();
    void viewChanged();
    void optionsChanged();
    void playheadMoved();
    void sought();
    void selectionChanged();
    /// A drag that changed the selection has ended.
    void selectionDragged();
    void marksChanged();
    void markersChanged();
    void markerMoved(int index, sordino::Frames position);
    void markerOpened(int index);
    void regionsEdited(const std::vector<sordino::FrameRange>& regions);

private:
    void showFrequencies(double lowest, double span);

    int sampleRate_ = 48000;
    Frames frames_ = 0;
    FrameRange visible_;
    ViewOptions options_;
    double peak_ = 1;
    bool holdsFullScale_ = false;
    Frames playhead_ = 0;
    FrameRange selection_;
    std::optional<FrequencyBand> band_;
    ChannelGroup selectedChannels_;
    Microphones microphones_;
    bool isSelectionFresh_ = false;
    bool drawingBoxes_ = false;
    std::vector<RulerMark> markers_;
    bool dragging_ = false;
    std::vector<NoiseMark> regions_;
    std::vector<FrameRange> listened_;
    std::vector<FrameRange> cuts_;
};

} // namespace sordino
