#include "app/gui/models/work.h"

#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"

namespace sordino {

Work::Work(Document& document, NoiseModel& noise, Candidates& candidates)
    : document_(document), noise_(noise), candidates_(candidates)
{
    connect(&document, &Document::replaced, this, [this] { markSaved({}, {}); });
    connect(&document, &Document::historyChanged, this, &Work::changed);
    connect(&noise, &NoiseModel::changed, this, &Work::changed);
    connect(&noise, &NoiseModel::referenceChosen, this, &Work::changed);
    connect(&candidates, &Candidates::changed, this, &Work::changed);
}

Project Work::snapshot() const
{
    return {document_.revision(), candidates_.choices(), candidates_.currentIndex(), noise_.sideInputs()};
}

void Work::restore(const Project& project, const QString& path)
{
    document_.open(project.revision);
    noise_.setSideInputs(project.sideInputs);
    candidates_.restore(project.candidates, project.chosen);
    candidates_.hear(Heard::Result);
    markSaved(path.isEmpty() ? Project() : snapshot(), path);
}

bool Work::isUnsaved() const
{
    if (!document_.isReady()) {
        return false;
    }
    Project project = snapshot();
    const bool isUntouched = path_.isEmpty() && !document_.source().isTake &&
                             project == Project{document_.history().revisions().front()};
    // Listening to another candidate is no work.
    project.chosen = safe_ ? safe_->chosen : 0;
    return !isUntouched && project != safe_;
}

void Work::markSaved(const Project& project, const QString& path)
{
    path_ = path;
    markSafe(project);
}

void Work::markExported(const Project& project)
{
    if (path_.isEmpty()) {
        markSafe(project);
    }
}

void Work::markLinksOutdated()
{
    if (!path_.isEmpty()) {
        markSafe(std::nullopt);
    }
}

void Work::markAbandoned()
{
    markSafe(snapshot());
}

void Work::markSafe(std::optional<Project> project)
{
    safe_ = std::move(project);
    emit changed();
}

} // namespace sordino
