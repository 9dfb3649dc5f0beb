#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/io/metadata/metadata.h"

namespace sordino {

class MarkerList;

/// Adds, names, moves and deletes markers, and marks the tracks of a record. Each change is an edit.
class MarkerController : public QObject {
    Q_OBJECT

public:
    explicit MarkerController(const Workspace& workspace);

private:
    const std::vector<Marker>& markers() const;
    /// Commits what `change` makes of the markers, unless that is nothing new.
    void edit(const std::function<void(std::vector<Marker>&)>& change);
    void add();
    void findTracks();
    void addTracks(const std::vector<Marker>& found);
    /// The last that starts at or before the playhead, or -1.
    int indexAtPlayhead() const;
    MarkerList& list();
    void showMarkers();
    void updateActions();

    Workspace workspace_;
    MarkerList* list_ = nullptr;
    UserTask finding_;
};

} // namespace sordino
