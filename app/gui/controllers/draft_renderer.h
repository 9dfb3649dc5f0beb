#pragma once

#include "app/gui/workspace.h"
#include "core/chain/draft.h"
#include "widgets/background_task.h"

#include <QObject>

namespace sordino {

struct Candidate;

/// Keeps a Draft of B playable a few seconds ahead of the playhead, wherever B itself is not rendered yet.
class DraftRenderer : public QObject {
    Q_OBJECT

public:
    explicit DraftRenderer(const Workspace& workspace);

    /// Whether B is of the kind, and has parts that are not rendered.
    bool isNeeded() const;
    /// Starts on what is missing. Returns whether that is at the playhead, so that playback waits for it.
    bool goOn(const ChainInput& input);

signals:
    /// A piece of work has ended.
    void free();

private:
    void start(const Candidate& candidate, const ChainInput& input, FrameRange range);
    void measureAgain(int id);
    void take(int id, const Draft& draft);
    void startOver();

    Workspace workspace_;
    /// It outlasts a change, since the next one takes over from it.
    std::shared_ptr<const Draft> draft_;
    /// The candidate that `draft_` and `drafted_` are of, or 0.
    int id_ = 0;
    RangeSet drafted_;
    FrameRange underWay_;
    bool hasFailed_ = false;
    BackgroundTask drafting_{BackgroundTask::Priority::Playback};
};

} // namespace sordino
