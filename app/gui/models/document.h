#pragma once

#include "core/audio/audio.h"
#include "core/audio/sample_format.h"

#include <QUndoStack>

#include <optional>

namespace sordino {

/// The open recording, its noise regions and their history. The file on disk is never touched.
class Document : public QObject {
    Q_OBJECT

public:
    struct Origin {
        /// For a generated recording, a name alone.
        QString path;
        SampleFormat format = SampleFormat::Pcm24;
    };

    bool isOpen() const { return audio_.channels() > 0; }
    bool isLoading() const { return loading_; }
    /// Open, and loaded to its end.
    bool isReady() const { return isOpen() && !loading_; }

    const Origin& origin() const { return origin_; }
    const Audio& audio() const { return audio_; }
    const std::vector<FrameRange>& regions() const { return regions_; }
    /// The same recording without its noise, where that is known. True SNR is measured against it.
    const std::optional<Audio>& clean() const { return clean_; }
    void setClean(std::optional<Audio> clean);
    QUndoStack& history() { return history_; }

    /// Replaces the document. While `expectedFrames` is not 0, more audio is to come through extend().
    void open(Origin origin, Audio audio, Frames expectedFrames = 0);
    void extend(Audio audio, bool complete);
    void close() { open({}, {}); }

    /// With the part that is still loading.
    Frames expectedFrames() const
    {
        return loading_ ? std::max(expectedFrames_, audio_.frames()) : audio_.frames();
    }

    // These can be undone. `afterwards` runs after each doing (true) and undoing (false).
    void editRegions(const QString& label, const std::vector<FrameRange>& regions);
    void editAudio(const QString& label, const Audio& audio, const std::function<void(bool)>& afterwards);

    /// Whether closing would lose an edit of the audio.
    bool hasUnexportedEdits() const
    {
        return audio_ != loaded_ && audio_ != exportedFrom_ && audio_ != exported_;
    }
    void markExported(const Audio& original, const Audio& written);

signals:
    /// Another recording, or none. audioChanged() and regionsChanged() follow.
    void replaced();
    void audioChanged();
    void regionsChanged();
    void cleanChanged();

private:
    Origin origin_;
    Audio audio_;
    std::optional<Audio> clean_;
    Audio loaded_;
    Audio exportedFrom_;
    Audio exported_;
    bool loading_ = false;
    Frames expectedFrames_ = 0;
    std::vector<FrameRange> regions_;
    QUndoStack history_;
};

} // namespace sordino
