#pragma once

#include "app/gui/controllers/draft_renderer.h"
#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/chain/chain.h"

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

    void scheduleSoon();
    void schedule();
    std::optional<Batch> nextBatch() const;
    void start(const Batch& batch);
    const ChainInput& chainInputFor(const Treatment& treatment);
    void hold(std::shared_ptr<const TreatedAudio> beforeLoudness);
    void surveyNext();
    FrameRange previewFor(const Batch& batch) const;
    double shareDone() const;

    Workspace workspace_;
    bool scheduled_ = false;
    int runningId_ = 0;
    RangeSet runningFrames_;
    /// All candidates run on this one, and so share the steps that they have in common.
    std::optional<ChainInput> input_;
    std::shared_ptr<const Reference> referenceOfInput_;
    Microphones mix_;
    /// The steps before the loudness, while that is being measured. This keeps their work through a change.
    std::shared_ptr<const TreatedAudio> beforeLoudness_;
    DraftRenderer drafts_;
    UserTask rendering_;
    BackgroundTask surveying_;
};

} // namespace sordino
