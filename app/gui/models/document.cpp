#include "app/gui/models/document.h"

#include "core/audio/range_set.h"

namespace sordino {
namespace {

/// States share their blocks, so an edit is undone by going back to the one before.
class SwapCommand final : public QUndoCommand {
public:
    SwapCommand(const QString& label, std::function<void(bool)> setDone)
        : QUndoCommand(label), setDone_(std::move(setDone))
    {
    }

    void redo() override { setDone_(true); }
    void undo() override { setDone_(false); }

private:
    std::function<void(bool)> setDone_;
};

} // namespace

void Document::open(Origin origin, Audio audio, Frames expectedFrames)
{
    origin_ = std::move(origin);
    loaded_ = audio_ = std::move(audio);
    exportedFrom_ = exported_ = {};
    loading_ = expectedFrames > 0;
    expectedFrames_ = expectedFrames;
    clean_.reset();
    regions_.clear();
    history_.clear();
    emit replaced();
    emit audioChanged();
    emit regionsChanged();
}

void Document::extend(Audio audio, bool complete)
{
    loaded_ = audio_ = std::move(audio);
    loading_ = !complete;
    emit audioChanged();
}

void Document::setClean(std::optional<Audio> clean)
{
    clean_ = std::move(clean);
    emit cleanChanged();
}

void Document::markExported(const Audio& original, const Audio& written)
{
    exportedFrom_ = original;
    exported_ = written;
}

void Document::editRegions(const QString& label, const std::vector<FrameRange>& regions)
{
    const std::vector<FrameRange> merged = RangeSet(regions).ranges();
    if (merged == regions_) {
        return;
    }
    history_.push(new SwapCommand(label, [this, before = regions_, merged](bool done) {
        regions_ = done ? merged : before;
        emit regionsChanged();
    }));
}

void Document::editAudio(const QString& label, const Audio& audio,
                         const std::function<void(bool)>& afterwards)
{
    history_.push(new SwapCommand(label, [this, before = audio_, audio, afterwards](bool done) {
        audio_ = done ? audio : before;
        emit audioChanged();
        afterwards(done);
    }));
}

} // namespace sordino
