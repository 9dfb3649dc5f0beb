#pragma once

#include "core/document/history.h"

#include <QObject>

namespace sordino {

/// The open recording and its history. The file on disk is never touched.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    bool isOpen() const { return audio().channels() > 0; }
    bool isLoading() const { return expectedFrames_ > 0; }
    /// Open, and loaded to its end.
    bool isReady() const { return isOpen() && !isLoading(); }

    /// Marking noise is no edit of the sound.
    bool isEdited() const { return audio() != history_.revisions().front()->audio; }

    const History& history() const { return history_; }
    const RevisionPointer& revision() const { return history_.current(); }
    const Recording& source() const { return *revision()->source; }
    const Audio& audio() const { return revision()->audio; }
    const std::vector<FrameRange>& regions() const { return revision()->regions; }
    const Microphones& microphones() const { return revision()->microphones; }
    /// Of audio() with its noise regions, so that the check-up and Denoise share their work. Null until all
    /// has loaded.
    const std::shared_ptr<const Analysis>& analysis() const { return analysis_; }
    /// The source's. For a generated recording, a name alone.
    QString path() const;

    /// The same recording without its noise, where that is known. True SNR is measured against it.
    const std::optional<Audio>& clean() const { return clean_; }
    void setClean(std::optional<Audio> clean);

    /// Replaces the document. While `expectedFrames` is not 0, more audio is to come through extend().
    void open(const RevisionPointer& revision, Frames expectedFrames = 0);
    void extend(const Recording& recording, bool complete);
    void close() { open(firstRevision({})); }

    /// With the part that is still loading.
    Frames expectedFrames() const { return std::max(expectedFrames_, audio().frames()); }

    /// `audio` is what the edit makes of audio().
    void commit(const Edit& edit, Audio audio);
    void editRegions(const std::vector<FrameRange>& regions);
    /// Undoes or redoes, to a position in the history.
    void goTo(std::size_t position);

signals:
    /// Another recording is open, or none. The next four signals are emitted after it.
    void replaced();
    void audioChanged();
    /// The user changed them. They also move with the audio.
    void regionsChanged();
    /// Their names or their mix. If their number changes, audioChanged() comes too.
    void microphonesChanged();
    void historyChanged();
    /// Comes before audioChanged(), for whatever is tied to positions.
    void spliced(const std::vector<sordino::Splice>& splices);
    void cleanChanged();

private:
    void renewAnalysis();
    void announce(std::size_t from, const std::vector<Splice>& splices);

    History history_{firstRevision({})};
    std::shared_ptr<const Analysis> analysis_;
    std::optional<Audio> clean_;
    Frames expectedFrames_ = 0;
};

} // namespace sordino
