#include "widgets/panels/fold.h"

#include "widgets/style/controls.h"
#include "widgets/style/icons.h"

#include <QVBoxLayout>

namespace sordino {

Fold::Fold(const QString& title, QWidget* content)
{
    auto* toggle = new QAction(icon("folded"), title, this);
    toggle->setCheckable(true);
    connect(toggle, &QAction::toggled, content, [toggle, content](bool open) {
        toggle->setIcon(icon(open ? "unfolded" : "folded"));
        content->setVisible(open);
    });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeButton(toggle, Qt::ToolButtonTextBesideIcon, "fold"));
    layout->addWidget(content);
    content->hide();
}

} // namespace sordino
