#include "widgets/panels/preset_name_row.h"

#include "widgets/style/controls.h"
#include "widgets/style/icons.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>

namespace sordino {

PresetNameRow::PresetNameRow() : name_(new QLineEdit), save_(new QAction(this))
{
    name_->setObjectName("presetName");
    name_->setPlaceholderText(tr("Name"));
    name_->setAccessibleName(tr("Name of the preset"));
    save_->setObjectName("confirmPreset");
    auto* dismiss = new QAction(icon("close"), tr("Do not save"), this);
    connect(name_, &QLineEdit::textChanged, this, &PresetNameRow::updateButton);
    connect(name_, &QLineEdit::returnPressed, save_, &QAction::trigger);
    connect(save_, &QAction::triggered, this, [this] { emit named(name(), takenNames_.contains(name())); });
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(name_, 1);
    layout->addWidget(makeButton(save_));
    layout->addWidget(makeButton(dismiss, Qt::ToolButtonIconOnly, "flat"));
    updateButton();
    hide();
}

void PresetNameRow::ask()
{
    name_->clear();
    show();
    name_->setFocus();
}

void PresetNameRow::setTakenNames(const QStringList& names)
{
    takenNames_ = names;
    updateButton();
}

void PresetNameRow::keyPressEvent(QKeyEvent* event)
{
    event->key() == Qt::Key_Escape ? hide() : QWidget::keyPressEvent(event);
}

QString PresetNameRow::name() const
{
    return name_->text().trimmed();
}

void PresetNameRow::updateButton()
{
    save_->setEnabled(!name().isEmpty());
    save_->setText(takenNames_.contains(name()) ? tr("Replace") : tr("Save"));
}

} // namespace sordino
