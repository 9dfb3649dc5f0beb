#include "widgets/panels/method_panel.h"

#include "core/methods/method_list.h"
#include "widgets/panels/fold.h"
#include "widgets/panels/parameter_control.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace sordino {

MethodPanel::MethodPanel()
    : settings_(allMethods().front()), methods_(new QComboBox), summary_(makeParagraph({}, "muted")),
      basic_(new QVBoxLayout), advanced_(new QVBoxLayout)
{
    methods_->setObjectName("method");
    methods_->setAccessibleName(tr("Method"));
    methods_->setMaxVisibleItems(20);
    takeWheelOnlyWithFocus(*methods_);
    for (const Method& method : allMethods()) {
        methods_->addItem(Text::fromCore(method.name));
        methods_->setItemData(methods_->count() - 1, Text::fromCore(method.summary), Qt::ToolTipRole);
    }
    connect(methods_, &QComboBox::activated, this, &MethodPanel::chooseMethod);

    auto* reset = new QAction(tr("Reset to defaults"), this);
    connect(reset, &QAction::triggered, this, [this] {
        setSettings(Settings(settings_.method()));
        emit edited(settings_);
    });
    auto* folded = new QWidget;
    auto* foldedLayout = new QVBoxLayout(folded);
    foldedLayout->setContentsMargins({});
    foldedLayout->addLayout(advanced_);
    foldedLayout->addWidget(makeButton(reset));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(methods_);
    layout->addWidget(summary_);
    layout->addLayout(basic_);
    layout->addWidget(new Fold(tr("Advanced"), folded));
    makeControls();
}

void MethodPanel::setSettings(const Settings& settings)
{
    const Settings before = std::exchange(settings_, settings);
    const bool sameMethod = &before.method() == &settings.method();
    if (!sameMethod) {
        makeControls();
    }
    for (ParameterControl* const control : controls_) {
        // Setting an unchanged value would wipe out what the user is typing.
        const double value = settings_.number(control->parameter());
        if (!sameMethod || before.number(control->parameter()) != value) {
            control->setValue(value);
        }
    }
}

void MethodPanel::chooseMethod(int index)
{
    if (&allMethods()[index] != &settings_.method()) {
        setSettings(settings_.forMethod(allMethods()[index]));
        emit edited(settings_);
    }
}

void MethodPanel::makeControls()
{
    const Method& method = settings_.method();
    methods_->setCurrentIndex(static_cast<int>(&method - allMethods().data()));
    summary_->setText(Text::fromCore(method.summary));
    qDeleteAll(std::exchange(controls_, {}));

    for (const Parameter& parameter : method.parameters) {
        auto* control = new ParameterControl(parameter);
        // What a method is to do comes before how much of it.
        const bool leads = !parameter.advanced && parameter.kind == Parameter::Kind::Choice;
        (parameter.advanced ? advanced_ : basic_)->insertWidget(leads ? 0 : -1, control);
        controls_.push_back(control);
        connect(control, &ParameterControl::edited, this,
                [this, &parameter](double value) { emit edited(settings_.set(parameter, value)); });
    }

    // New widgets would come last in the window's Tab order.
    QWidget* before = methods_;
    const std::function<void(QLayout&)> chain = [&](QLayout& layout) {
        for (int index = 0; index < layout.count(); ++index) {
            QWidget* const widget = layout.itemAt(index)->widget();
            if (widget != nullptr && (widget->focusPolicy() & Qt::TabFocus) != 0) {
                setTabOrder(std::exchange(before, widget), widget);
            } else if (QLayout* const inner =
                           widget != nullptr ? widget->layout() : layout.itemAt(index)->layout()) {
                chain(*inner);
            }
        }
    };
    chain(*layout());
}

} // namespace sordino
