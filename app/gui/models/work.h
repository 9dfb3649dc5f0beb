#pragma once

#include "core/document/project.h"

#include <QObject>

namespace sordino {

class Candidates;
class Document;
class Journal;
class NoiseModel;

/// The other models seen as one project, and whether that would be lost by closing it.
class Work : public QObject {
    Q_OBJECT

public:
    Work(Document& document, NoiseModel& noise, Candidates& candidates);

    Project snapshot() const;
    /// With no path it counts as unsaved.
    void restore(const Project& project, const QString& path);

    /// Of the project's file; empty if it has none.
    const QString& path() const { return path_; }
    bool isUnsaved() const;

    void markSaved(const Project& project, const QString& path);
    /// The whole result was exported. That counts as saved, unless the work has a project file.
    void markExported(const Project& project);
    /// The project's file names a source that has been moved or exported over.
    void markLinksOutdated();
    /// The user has agreed to lose it.
    void markAbandoned();

signals:
    void changed();
    /// Asks for it to be saved. `onSaved` is called if that succeeds.
    void saveWanted(const std::function<void()>& onSaved);
    /// A take has become part of the work. Its journal is to be cleared once the work is safe without it.
    void takeAdded(const std::shared_ptr<sordino::Journal>& journal);
    /// A take could not be added, and is to be offered like the work of a run that died.
    void takeStranded(const std::shared_ptr<sordino::Journal>& journal);

private:
    void markSafe(std::optional<Project> project);

    Document& document_;
    NoiseModel& noise_;
    Candidates& candidates_;
    QString path_;
    std::optional<Project> safe_;
};

} // namespace sordino
