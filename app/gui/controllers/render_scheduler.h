#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/render/treatment.h"

#include <optional>

namespace sordino {

struct Candidate;

/// Keeps the candidates rendered: first at the playhead, then what is in view, then the rest.
/// It works in short batches and chooses again after each, so it follows the user about.
class RenderScheduler : public QObject {
    Q_OBJECT

public:
    explicit RenderScheduler(const Workspace& workspace);

private:
    struct Batch {
        const Candidate* candidate;
        RangeSet frames;
    };

    struct Prepared {
        Repairs repairs;
        std::shared_ptr<const Preparation> preparation;
    };

    void scheduleSoon();
    void schedule();
    std::optional<Batch> nextBatch() const;
    void start(const Batch& batch);
    std::shared_ptr<const Preparation> preparationFor(const Repairs& repairs) const;
    void remember(const Repairs& repairs, const std::shared_ptr<const Preparation>& preparation);
    void gatherFindings();
    FrameRange previewFor(const Batch& batch) const;
    double shareDone() const;

    Workspace workspace_;
    bool scheduled_ = false;
    int runningId_ = 0;
    RangeSet runningFrames_;
    /// Candidates with the same repairs share one.
    std::vector<Prepared> preparations_;
    UserTask rendering_;
    BackgroundTask counting_;
};

} // namespace sordino
