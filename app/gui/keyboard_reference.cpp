#include "app/gui/keyboard_reference.h"

#include <QHeaderView>
#include <QMenuBar>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace sordino {
namespace {

using KeyRows = QList<QStringList>;

void addKeySection(QTreeWidget& tree, const QString& title, const KeyRows& rows)
{
    auto* section = new QTreeWidgetItem(&tree, {title});
    QFont bold = tree.font();
    bold.setBold(true);
    section->setFont(0, bold);
    for (const QStringList& row : rows) {
        section->addChild(new QTreeWidgetItem(row));
    }
}

KeyRows keysIn(const QMenu& menu)
{
    KeyRows rows;
    QList<QAction*> actions = menu.actions();
    for (const QAction* const action : menu.actions()) {
        if (const QMenu* const inner = QMenu::menuInAction(action)) {
            actions.append(inner->actions());
        }
    }
    for (const QAction* const action : std::as_const(actions)) {
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts()) {
            keys.append(key.toString(QKeySequence::NativeText));
        }
        if (!keys.isEmpty()) {
            rows.append({action->text().remove('&').remove(QStringLiteral("…")), keys.join(", ")});
        }
    }
    return rows;
}

} // namespace

KeyboardReference::KeyboardReference(const QMenuBar& menus, QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Keyboard and mouse"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* tree = new QTreeWidget;
    tree->setAccessibleName(windowTitle());
    tree->setColumnCount(2);
    tree->setHeaderHidden(true);
    tree->setFrameShape(QFrame::NoFrame);
    tree->setStyleSheet("QTreeView::item { padding: 2px 16px 2px 0; }");
    tree->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);

    addKeySection(*tree, tr("Timeline"),
                  {{tr("Move the playhead"), tr("Click, or Left and Right (further with Ctrl)")},
                   {tr("Select"), tr("Drag, or Shift with Left and Right")},
                   {tr("Extend the selection"), tr("Shift+click")},
                   {tr("Select a box"), tr("Drag in the spectrogram with Ctrl")},
                   {tr("See what can be done there"), tr("Right click, or the Menu key")},
                   {tr("Drop the selection"), tr("Esc")},
                   {tr("Scroll"), tr("Wheel, or Page Up and Page Down")},
                   {tr("Zoom"), tr("Ctrl+wheel")},
                   {tr("Scroll in frequency"), tr("Wheel over the frequency labels, or Up and Down")},
                   {tr("Zoom in frequency"), tr("Ctrl+wheel over the frequency labels")},
                   {tr("Move or resize a noise region"), tr("Drag its label or its edge")},
                   {tr("Hear a candidate, and make it B"), tr("1 to 9")},
                   {tr("Move a step"), tr("Drag its grip, or Ctrl+Shift with Up and Down")},
                   {tr("Go to a control, and press a button"), tr("Tab, then Enter")}});
    for (const QAction* const entry : menus.actions()) {
        addKeySection(*tree, entry->iconText(), keysIn(*entry->menu()));
    }
    tree->expandAll();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(tree);
    resize(720, 600);
}

} // namespace sordino
