#include "widgets/panels/welcome_page.h"

#include "widgets/style/controls.h"
#include "widgets/style/icons.h"
#include "widgets/text.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>

namespace sordino {
namespace {

constexpr int kWelcomeWidth = 560;

} // namespace

WelcomePage::WelcomePage(const QList<QAction*>& waysToStart) : target_(new QFrame), recent_(new QVBoxLayout)
{
    QLabel* const logo = makeLabel();
    logo->setPixmap(icon("sordino").pixmap({72, 72}, devicePixelRatio()));
    QLabel* const title = makeLabel(tr("Drop a recording here"));
    QFont large = title->font();
    large.setPointSizeF(large.pointSizeF() * 1.8);
    title->setFont(large);

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QAction* const action : waysToStart) {
        auto* button = new QPushButton(action->text());
        button->setToolTip(action->toolTip());
        button->setProperty("role", action == waysToStart.front() ? "primary" : "");
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
        if (action == waysToStart.front()) {
            setFocusProxy(button);
        }
    }
    buttons->addStretch();

    target_->setObjectName("dropTarget");
    target_->setFixedWidth(kWelcomeWidth);
    auto* inside = new QVBoxLayout(target_);
    inside->setContentsMargins(32, 40, 32, 40);
    inside->setSpacing(12);
    for (QLabel* const label :
         {logo, title, makeParagraph(tr("Then click Denoise. Your file is not changed."), "muted")}) {
        label->setAlignment(Qt::AlignCenter);
        inside->addWidget(label);
    }
    inside->addSpacing(8);
    inside->addLayout(buttons);

    recent_->setSpacing(0);
    auto* column = new QVBoxLayout;
    column->addStretch(2);
    column->addWidget(target_);
    column->addSpacing(16);
    column->addLayout(recent_);
    column->addStretch(3);
    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addLayout(column);
    layout->addStretch();
}

void WelcomePage::setRecentFiles(const QStringList& paths)
{
    constexpr int kMostShown = 5;
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    if (!paths.isEmpty()) {
        QLabel* const heading = makeLabel(tr("Recent"), "heading");
        heading->setContentsMargins(9, 0, 0, 4);
        recent_->addWidget(heading);
    }
    for (const QString& path : paths.mid(0, kMostShown)) {
        const QString name =
            fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, kWelcomeWidth - 40);
        auto* button = new QPushButton(Text::withoutMnemonic(name));
        button->setProperty("role", "flat");
        button->setToolTip(Text::plainTip(path));
        connect(button, &QPushButton::clicked, this, [this, path] { emit recentFileChosen(path); });
        recent_->addWidget(button);
    }
}

void WelcomePage::setDragOver(bool over)
{
    setStyleFlag(*target_, "hovered", over);
}

} // namespace sordino
