#include "widgets/panels/parameter_control.h"

#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSlider>

#include <cmath>

namespace sordino {
namespace {

constexpr int kSliderSteps = 200;

class WheelGuard final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::Wheel && !static_cast<QWidget*>(watched)->hasFocus()) {
            event->ignore();
            return true;
        }
        return false;
    }
};

/// Shows as many decimals as the value has, and leaps over the gap between "Auto" and the minimum.
class NumberBox final : public QDoubleSpinBox {
public:
    explicit NumberBox(const Parameter& parameter) : least_(parameter.minimum)
    {
        const bool whole = parameter.kind == Parameter::Kind::Integer;
        setDecimals(whole ? 0 : 9);
        setRange(parameter.canBeAutomatic ? Parameter::kAutomatic : parameter.minimum, parameter.maximum);
        setSingleStep(
            std::min(std::pow(10.0, std::floor(std::log10(parameter.maximum - parameter.minimum)) - 1), 1.0));
        if (whole) {
            setSingleStep(1);
        } else if (parameter.scale == Parameter::Scale::Logarithmic) {
            setStepType(AdaptiveDecimalStepType);
        }
        setKeyboardTracking(false);
        setCorrectionMode(CorrectToNearestValue);
        setButtonSymbols(NoButtons);
        setAlignment(Qt::AlignRight);
    }

    QString textFromValue(double value) const override
    {
        return locale()
            .toString(value, 'f', QLocale::FloatingPointShortest)
            .remove(locale().groupSeparator());
    }

    void stepBy(int steps) override
    {
        if (steps < 0 && value() <= least_) {
            setValue(minimum());
        } else {
            QDoubleSpinBox::stepBy(steps);
        }
    }

private:
    double least_;
};

int sliderPositionOf(const Parameter& parameter, double value)
{
    return value < parameter.minimum ? -1 : qRound(parameter.placeOf(value) * kSliderSteps);
}

/// Rounded to the digits that one step of the slider can tell apart.
double valueAtSlider(const Parameter& parameter, int position)
{
    if (position < 0) {
        return Parameter::kAutomatic;
    }
    const double value = parameter.valueAt(static_cast<double>(position) / kSliderSteps);
    const bool linear = parameter.scale == Parameter::Scale::Linear;
    const double digit =
        std::floor(std::log10(linear ? (parameter.maximum - parameter.minimum) / 4 : value)) - 1;
    const double scale =
        std::pow(10.0, -(parameter.kind == Parameter::Kind::Integer ? std::max(digit, 0.0) : digit));
    return std::clamp(std::round(value * scale) / scale, parameter.minimum, parameter.maximum);
}

} // namespace

ParameterControl::ParameterControl(const Parameter& parameter) : parameter_(parameter)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    layout->addLayout(row);

    QWidget* input = nullptr;
    if (parameter.kind == Parameter::Kind::Toggle) {
        input = addToggle(*row);
    } else {
        const QString name = Text::fromCore(parameter.name);
        const QString term = Text::fromCore(parameter.term).replace('-', QChar(0x2011)); // it never breaks
        row->addWidget(makeParagraph(term.isEmpty() ? name : tr("%1 (%2)").arg(name, term)), 1);
        input = parameter.kind == Parameter::Kind::Choice ? addChoice(*row) : addNumber(*row, *layout);
    }
    input->setObjectName(QString::fromStdString(std::string(parameter.id)));
    input->setAccessibleName(Text::fromCore(parameter.name));
    input->setAccessibleDescription(Text::fromCore(parameter.help));
    takeWheelOnlyWithFocus(*input);
    setToolTip(Text::plainTip(Text::fromCore(parameter.help)));
    setValue(parameter.defaultValue);
}

QWidget* ParameterControl::addChoice(QBoxLayout& row)
{
    auto* list = new QComboBox;
    for (const Choice& choice : parameter_.choices) {
        list->addItem(Text::fromCore(choice.name));
    }
    list->setMinimumWidth(112);
    row.addWidget(list);
    connect(list, &QComboBox::activated, this, &ParameterControl::edited);
    show_ = [list](double value) { list->setCurrentIndex(static_cast<int>(value)); };
    return list;
}

QWidget* ParameterControl::addToggle(QBoxLayout& row)
{
    auto* box = new QCheckBox(Text::fromCore(parameter_.name));
    row.addWidget(box);
    connect(box, &QCheckBox::clicked, this, [this](bool on) { emit edited(on ? 1 : 0); });
    show_ = [box](double value) { box->setChecked(value != 0); };
    return box;
}

QWidget* ParameterControl::addNumber(QBoxLayout& row, QBoxLayout& below)
{
    auto* box = new NumberBox(parameter_);
    box->setFixedWidth(88);
    box->setSuffix(parameter_.unit.empty() ? QString() : ' ' + Text::fromCore(parameter_.unit));
    box->setSpecialValueText(parameter_.canBeAutomatic ? tr("Auto") : QString());
    row.addWidget(box);

    auto* slider = new QSlider(Qt::Horizontal);
    slider->setRange(parameter_.canBeAutomatic ? -1 : 0, kSliderSteps);
    slider->setSingleStep(2);
    slider->setAccessibleName(Text::fromCore(parameter_.name));
    takeWheelOnlyWithFocus(*slider);
    below.addWidget(slider);

    show_ = [this, box, slider](double value) {
        const QSignalBlocker quietBox(box);
        const QSignalBlocker quietSlider(slider);
        box->setValue(value);
        if (valueAtSlider(parameter_, slider->value()) != value) {
            slider->setValue(sliderPositionOf(parameter_, value));
        }
    };
    const auto take = [this](double value) {
        const bool automatic = parameter_.canBeAutomatic && value == Parameter::kAutomatic;
        value = automatic ? value : std::clamp(value, parameter_.minimum, parameter_.maximum);
        setValue(value);
        emit edited(value);
    };
    connect(box, &QDoubleSpinBox::valueChanged, this, take);
    connect(slider, &QSlider::valueChanged, this,
            [this, take](int position) { take(valueAtSlider(parameter_, position)); });
    return box;
}

void takeWheelOnlyWithFocus(QWidget& control)
{
    control.setFocusPolicy(Qt::StrongFocus);
    control.installEventFilter(new WheelGuard(&control));
}

} // namespace sordino
