#pragma once

#include "app/gui/models/feedback.h"
#include "core/noise/noise_estimate.h"

namespace sordino {

class Document;

/// The noise that all candidates remove: from another file, from the marked regions, or found unaided.
class NoiseModel : public QObject {
    Q_OBJECT

public:
    /// Works on snapshots, and may run on any thread.
    using Estimator = std::function<NoiseEstimate(const Job&)>;

    NoiseModel(const Document& document, Feedback& feedback);

    /// Empty until it has been asked for and worked out.
    const std::optional<NoiseEstimate>& estimate() const { return estimate_; }
    bool isWorking() const { return estimating_.isRunning(); }
    void request();

    /// Gives the same estimate as request() would, for a job that cannot wait for it.
    Estimator estimator() const;

    /// What is wrong with each of the document's regions; empty until the estimate is there.
    const std::vector<std::optional<MessageId>>& regionVerdicts() const { return verdicts_; }

    /// Takes the noise from outside the recording, until a region is edited. If that fails, nothing changes.
    void useExternal(const QString& name, const Estimator& estimator);
    void dropExternal();
    /// Empty if the noise is the recording's own.
    const QString& externalName() const { return externalName_; }

signals:
    void changed();
    /// The estimate failed or was cancelled.
    void aborted();

private:
    void invalidate();

    const Document& document_;
    std::optional<NoiseEstimate> estimate_;
    std::vector<std::optional<MessageId>> verdicts_;
    QString externalName_;
    UserTask estimating_;
    UserTask loading_;
};

} // namespace sordino
