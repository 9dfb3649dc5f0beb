#include "widgets/timeline/timeline_model.h"

namespace sordino {
namespace {

constexpr Frames kFewestVisibleFrames = 16;
constexpr double kLeastShownFrequencies = 1.0 / 64;

/// Returns whether that was a change.
template <typename Value>
bool assign(Value& target, Value value)
{
    const bool changed = target != value;
    target = std::move(value);
    return changed;
}

} // namespace

void TimelineModel::reset(int sampleRate, Frames frames)
{
    sampleRate_ = sampleRate;
    frames_ = frames;
    visible_ = whole();
    showFrequencies(0, 1);
    select({});
    seek(0);
    emit lengthChanged();
    emit viewChanged();
}

void TimelineModel::setLength(Frames frames)
{
    const bool showedAll = visible_ == whole();
    if (assign(frames_, frames)) {
        setVisible(showedAll ? whole() : visible_);
        select(selection_, band_);
        movePlayhead(playhead_);
        emit lengthChanged();
    }
}

void TimelineModel::follow(const std::vector<Splice>& splices, Frames frames)
{
    FrameRange selection = selection_;
    Frames playhead = playhead_;
    for (const Splice& splice : splices) {
        selection = splice.moved(selection);
        playhead = playhead <= splice.removed.start ? playhead : splice.moved({playhead, playhead}).start;
    }
    const bool playheadMoves = playhead != playhead_;
    const auto band = band_;
    const ChannelGroup channels = selectedChannels_;
    setLength(frames);
    select(selection, band, channels);
    if (playheadMoves) {
        seek(playhead);
    }
}

void TimelineModel::setVisible(FrameRange range)
{
    const Frames length = std::min(std::max(range.length(), kFewestVisibleFrames), frames_);
    const Frames start = std::clamp<Frames>(range.start, 0, frames_ - length);
    if (assign(visible_, {start, start + length})) {
        emit viewChanged();
    }
}

void TimelineModel::zoom(double factor, Frames anchor)
{
    if (visible_.empty()) {
        return;
    }
    const auto before = static_cast<double>(visible_.length());
    const Frames length = std::max<Frames>(std::llround(before / factor), kFewestVisibleFrames);
    const Frames start = anchor - std::llround(static_cast<double>(anchor - visible_.start) / before *
                                               static_cast<double>(length));
    setVisible({start, start + length});
}

void TimelineModel::reveal(Frames position)
{
    if (position < visible_.start || position > visible_.end) {
        setVisible(visible_.shifted(position - visible_.start - visible_.length() / 20));
    }
}

void TimelineModel::setOptions(const ViewOptions& options)
{
    if (assign(options_, options)) {
        emit optionsChanged();
    }
}

void TimelineModel::fitAmplitude(double peak)
{
    peak_ = peak;
    ViewOptions options = options_;
    options.highestAmplitude = 1;
    for (const double round : {0.8, 0.6, 0.4, 0.2, 0.1, 0.06, 0.04, 0.02}) {
        options.highestAmplitude = peak <= round && !holdsFullScale_ ? round : options.highestAmplitude;
    }
    setOptions(options);
}

void TimelineModel::holdFullScale(bool holds)
{
    if (assign(holdsFullScale_, holds)) {
        fitAmplitude(peak_);
    }
}

void TimelineModel::zoomFrequency(double factor, double anchor)
{
    const double before = options_.highestShown - options_.lowestShown;
    const double span = std::clamp(before / factor, kLeastShownFrequencies, 1.0);
    showFrequencies(options_.lowestShown + anchor * (before - span), span);
}

void TimelineModel::scrollFrequency(double heights)
{
    const double span = options_.highestShown - options_.lowestShown;
    showFrequencies(options_.lowestShown + heights * span, span);
}

void TimelineModel::showFrequencies(double lowest, double span)
{
    ViewOptions options = options_;
    options.lowestShown = std::max(std::min(lowest, 1 - span), 0.0);
    options.highestShown = options.lowestShown + span;
    setOptions(options);
}

void TimelineModel::movePlayhead(Frames position)
{
    if (assign(playhead_, std::clamp<Frames>(position, 0, frames_))) {
        emit playheadMoved();
    }
}

void TimelineModel::seek(Frames position)
{
    movePlayhead(position);
    emit sought();
}

void TimelineModel::select(FrameRange range, std::optional<FrequencyBand> band, const ChannelGroup& channels)
{
    const FrameRange inside = range.within(whole());
    isSelectionFresh_ = true;
    const bool bandChanged = assign(band_, inside.empty() ? std::nullopt : band);
    const bool channelsChanged = assign(selectedChannels_, inside.empty() ? ChannelGroup() : channels);
    if (assign(selection_, inside.empty() ? FrameRange{} : inside) || bandChanged || channelsChanged) {
        emit selectionChanged();
    }
}

void TimelineModel::showMicrophones(const Microphones& microphones)
{
    if (microphones.size() != microphones_.size()) {
        select({});
    }
    if (assign(microphones_, microphones)) {
        emit optionsChanged();
    }
}

void TimelineModel::setDragging(bool dragging)
{
    if (assign(dragging_, dragging)) {
        emit selectionChanged();
    }
}

void TimelineModel::showRegions(std::vector<NoiseMark> regions)
{
    if (assign(regions_, std::move(regions))) {
        emit marksChanged();
    }
}

void TimelineModel::commitRegions()
{
    std::vector<FrameRange> ranges;
    for (const NoiseMark& region : regions_) {
        ranges.push_back(region.range);
    }
    emit regionsEdited(ranges);
}

void TimelineModel::showListened(std::vector<FrameRange> ranges)
{
    if (assign(listened_, std::move(ranges))) {
        emit marksChanged();
    }
}

void TimelineModel::showCuts(std::vector<FrameRange> cuts)
{
    if (assign(cuts_, std::move(cuts))) {
        emit marksChanged();
    }
}

void TimelineModel::showMarkers(std::vector<RulerMark> markers)
{
    if (assign(markers_, std::move(markers))) {
        emit markersChanged();
    }
}

} // namespace sordino
