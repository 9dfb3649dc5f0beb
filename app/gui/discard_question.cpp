#include "app/gui/discard_question.h"

#include "app/gui/models/document.h"
#include "app/gui/workspace.h"

#include <QMessageBox>

namespace sordino {

void DiscardQuestion::beforeReplacingDocument(const Workspace& workspace,
                                              const std::function<void()>& proceed)
{
    if (workspace.document.hasUnexportedEdits()) {
        ask(workspace.window, tr("What you applied to this recording has not been exported."), proceed);
    } else {
        proceed();
    }
}

void DiscardQuestion::ask(QWidget& window, const QString& loss, const std::function<void()>& proceed)
{
    auto* box = new QMessageBox(QMessageBox::Warning, tr("Discard your work?"), loss,
                                QMessageBox::Discard | QMessageBox::Cancel, &window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(
        box, &QDialog::finished, &window,
        [proceed](int answer) {
            if (answer == QMessageBox::Discard) {
                proceed();
            }
        },
        Qt::QueuedConnection);
    box->open();
}

} // namespace sordino
