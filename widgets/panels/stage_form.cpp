#include "widgets/panels/stage_form.h"

#include "core/chain/treatment.h"
#include "core/stages/stage_list.h"
#include "widgets/panels/fold.h"
#include "widgets/panels/parameter_control.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace sordino {

StageForm::StageForm(const Settings& settings)
    : settings_(settings), methods_(settings.stage().isMethod() ? makeMethodList() : nullptr),
      summary_(makeParagraph({}, "muted")), basic_(new QVBoxLayout), advanced_(new QVBoxLayout)
{
    auto* reset = new QAction(tr("Reset to defaults"), this);
    connect(reset, &QAction::triggered, this, [this] {
        setSettings(Settings(settings_.stage()));
        emit edited(settings_);
    });
    auto* folded = new QWidget;
    auto* foldedLayout = new QVBoxLayout(folded);
    foldedLayout->setContentsMargins({});
    foldedLayout->addLayout(advanced_);
    foldedLayout->addWidget(makeButton(reset));
    fold_ = new Fold(tr("Advanced"), folded);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    if (methods_ != nullptr) {
        layout->addWidget(methods_);
    }
    layout->addWidget(summary_);
    layout->addLayout(basic_);
    layout->addWidget(fold_);
    makeControls();
}

void StageForm::setSettings(const Settings& settings)
{
    const Settings before = std::exchange(settings_, settings);
    if (&before.stage() != &settings.stage()) {
        return makeControls();
    }
    for (ParameterControl* const control : controls_) {
        // Setting an unchanged value would wipe out what the user is typing.
        const double value = settings_.number(control->parameter());
        if (before.number(control->parameter()) != value) {
            control->setValue(value);
        }
    }
}

QComboBox* StageForm::makeMethodList()
{
    auto* list = new QComboBox;
    list->setObjectName("method");
    list->setAccessibleName(tr("Method"));
    list->setMaxVisibleItems(20);
    takeWheelOnlyWithFocus(*list);
    for (const Stage& method : allMethods()) {
        list->addItem(Text::fromCore(method.name));
        list->setItemData(list->count() - 1, Text::fromCore(method.summary), Qt::ToolTipRole);
    }
    connect(list, &QComboBox::activated, this, [this](int index) {
        if (const Stage& chosen = allMethods()[index]; &chosen != &settings_.stage()) {
            setSettings(*Treatment{{{settings_}}}.withMethod(chosen).method());
            emit edited(settings_);
        }
    });
    return list;
}

void StageForm::makeControls()
{
    const Stage& stage = settings_.stage();
    if (methods_ != nullptr) {
        methods_->setCurrentIndex(static_cast<int>(&stage - allMethods().data()));
    }
    summary_->setText(Text::withUnitsBound(Text::fromCore(stage.summary)));
    qDeleteAll(std::exchange(controls_, {}));

    for (const Parameter& parameter : stage.parameters) {
        auto* control = new ParameterControl(parameter);
        control->setValue(settings_.number(parameter));
        // What a stage is to do comes before how much of it.
        const bool leads = !parameter.advanced && parameter.kind == Parameter::Kind::Choice;
        (parameter.advanced ? advanced_ : basic_)->insertWidget(leads ? 0 : -1, control);
        controls_.push_back(control);
        connect(control, &ParameterControl::edited, this,
                [this, &parameter](double value) { emit edited(settings_.set(parameter, value)); });
    }
    fold_->setHidden(advanced_->count() == 0);
    emit rebuilt();
}

} // namespace sordino
