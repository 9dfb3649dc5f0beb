#include "app/gui/discard_question.h"

#include "app/gui/models/work.h"
#include "app/gui/workspace.h"

#include <QAbstractButton>
#include <QMessageBox>

namespace sordino {

void DiscardQuestion::beforeReplacingDocument(const Workspace& workspace,
                                              const std::function<void()>& proceed)
{
    Work& work = workspace.work;
    if (!work.isUnsaved()) {
        return proceed();
    }
    const QString loss = work.path().isEmpty()
                             ? tr("Your work on this recording has been neither exported nor saved.")
                             : tr("The project has changed since it was saved.");
    ask(workspace.window, loss, proceed, [&work, proceed] { emit work.saveWanted(proceed); });
}

void DiscardQuestion::ask(QWidget& window, const QString& loss, const std::function<void()>& proceed,
                          const std::function<void()>& save)
{
    auto* box = new QMessageBox(QMessageBox::Warning, tr("Discard your work?"), loss,
                                QMessageBox::Discard | QMessageBox::Cancel, &window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    if (save) {
        box->addButton(QMessageBox::Save);
        box->button(QMessageBox::Save)->setText(tr("&Save the project"));
    }
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(
        box, &QDialog::finished, &window,
        [proceed, save](int answer) {
            if (answer == QMessageBox::Discard) {
                proceed();
            } else if (answer == QMessageBox::Save) {
                save();
            }
        },
        Qt::QueuedConnection);
    box->open();
}

} // namespace sordino
