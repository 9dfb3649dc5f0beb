#include "widgets/panels/edit_form.h"

#include "widgets/panels/parameter_control.h"
#include "widgets/style/controls.h"

#include <QAbstractSpinBox>
#include <QBoxLayout>
#include <QKeyEvent>

namespace sordino {

EditForm::EditForm() : title_(new ElidedLabel), scope_(new ElidedLabel("muted")), controls_(new QHBoxLayout)
{
    setObjectName("editForm");
    auto* confirm = new QAction(tr("OK"), this);
    auto* dismiss = new QAction(tr("Cancel"), this);
    confirm->setObjectName("confirmEdit");
    dismiss->setObjectName("dismissEdit");
    connect(confirm, &QAction::triggered, this, &EditForm::accept);
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);

    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(title_);
    words->addWidget(scope_);
    controls_->setSpacing(16);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 6, 10, 6);
    layout->setSpacing(8);
    layout->addLayout(words, 1);
    layout->addLayout(controls_);
    layout->addSpacing(12);
    layout->addWidget(makeButton(confirm, Qt::ToolButtonTextOnly, "primary"));
    layout->addWidget(makeButton(dismiss));
    hide();
}

void EditForm::ask(const QString& title, const std::vector<Parameter>& parameters, Acceptor accept)
{
    emit ended();
    setTitle(title);
    scope_->show();
    parameters_ = parameters;
    accept_ = std::move(accept);
    while (const std::unique_ptr<QLayoutItem> item{controls_->takeAt(0)}) {
        delete item->widget();
    }
    for (const Parameter& parameter : parameters) {
        auto* control = new ParameterControl(parameter);
        control->setValue(values_.try_emplace(parameter.name, parameter.defaultValue).first->second);
        if (parameter.kind != Parameter::Kind::Toggle) {
            control->setFixedWidth(fontMetrics().averageCharWidth() * 36);
        }
        connect(control, &ParameterControl::edited, this, [this, name = parameter.name](double value) {
            values_[name] = value;
            emit valuesChanged();
        });
        controls_->addWidget(control);
    }
    show();
    if (auto* first = findChild<QAbstractSpinBox*>()) {
        first->setFocus();
        first->selectAll();
    }
}

void EditForm::setTitle(const QString& title)
{
    title_->setText(title);
    setAccessibleName(title);
}

std::vector<double> EditForm::values() const
{
    std::vector<double> values(parameters_.size());
    std::ranges::transform(parameters_, values.begin(),
                           [this](const Parameter& each) { return values_.at(each.name); });
    return values;
}

void EditForm::setScope(const QString& scope)
{
    scope_->setText(scope);
}

void EditForm::hideScope()
{
    scope_->hide();
}

void EditForm::hideEvent(QHideEvent* /*event*/)
{
    if (isHidden()) {
        emit ended();
    }
    if (isHidden() && isAncestorOf(window()->focusWidget())) {
        emit focusReleased();
    }
}

void EditForm::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        accept();
    } else if (event->key() == Qt::Key_Escape) {
        hide();
    } else {
        event->ignore();
    }
}

void EditForm::accept()
{
    // A click on the button leaves the focus, and so what was typed, in the box.
    for (QAbstractSpinBox* const box : findChildren<QAbstractSpinBox*>()) {
        box->interpretText();
    }
    if (accept_(values())) {
        hide();
    }
}

} // namespace sordino
