#pragma once

#include <QCoreApplication>

namespace sordino {

struct Revision;

class EditNames {
    Q_DECLARE_TR_FUNCTIONS(EditNames)

public:
    /// What the history calls the edit that made a revision, such as "fade in".
    static QString of(const Revision& revision);
};

} // namespace sordino
