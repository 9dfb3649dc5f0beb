#pragma once

#include "app/gui/workspace.h"

#include <QObject>

namespace sordino {

/// Offers the languages, and remembers the choice for the next window.
class LanguageController : public QObject {
    Q_OBJECT

public:
    explicit LanguageController(const Workspace& workspace);

signals:
    /// Nothing is open, so the window can be made anew at once.
    void newWindowWanted();

private:
    void choose(const QString& code);

    Workspace workspace_;
};

} // namespace sordino
