#pragma once

#include <QCoreApplication>

#include <functional>

namespace sordino {

struct Workspace;

/// The one dialog that is not about files: asking before work is lost.
class DiscardQuestion {
    Q_DECLARE_TR_FUNCTIONS(DiscardQuestion)

public:
    /// Calls `proceed` at once if the document can go without loss, else once the user agrees or
    /// has saved it.
    static void beforeReplacingDocument(const Workspace& workspace, const std::function<void()>& proceed);

    static void ask(QWidget& window, const QString& loss, const std::function<void()>& proceed,
                    const std::function<void()>& save = {});
};

} // namespace sordino
