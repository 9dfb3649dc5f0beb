#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"

namespace sordino {

/// Saves the noise as a profile, and takes it from one.
class ProfileController : public QObject {
    Q_OBJECT

public:
    explicit ProfileController(const Workspace& workspace);

private:
    void askForProfile();
    void askForTarget();
    void save(const QString& path);

    Workspace workspace_;
    UserTask saving_;
};

} // namespace sordino
