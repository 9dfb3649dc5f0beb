#include "widgets/panels/repair_panel.h"

#include "core/repair/high_pass.h"
#include "widgets/panels/parameter_control.h"
#include "widgets/style/controls.h"

#include <QCheckBox>
#include <QVBoxLayout>

namespace sordino {

/// A switch, and while that is on, the step's one control and what it has found.
class RepairPanel::Step : public QWidget {
public:
    Step(const char* name, const QString& title, const Parameter& parameter)
        : on_(new QCheckBox(title)), control_(new ParameterControl(parameter)),
          finding_(makeParagraph({}, "muted")), value_(parameter.defaultValue)
    {
        on_->setObjectName(name);
        finding_->hide();
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(on_);
        layout->addWidget(control_);
        layout->addWidget(finding_);
        connect(control_, &ParameterControl::edited, this, [this](double value) { value_ = value; });
    }

    void onEdit(const std::function<void()>& react)
    {
        connect(on_, &QCheckBox::clicked, this, react);
        connect(control_, &ParameterControl::edited, this, react);
    }

    std::optional<double> value() const { return on_->isChecked() ? std::optional(value_) : std::nullopt; }

    void setValue(std::optional<double> value)
    {
        on_->setChecked(value.has_value());
        control_->setVisible(value.has_value());
        // Setting an unchanged value would wipe out what the user is typing.
        if (value && std::exchange(value_, *value) != *value) {
            control_->setValue(*value);
        }
    }

    void setFinding(const QString& text)
    {
        finding_->setText(text);
        finding_->setVisible(!text.isEmpty());
    }

private:
    QCheckBox* on_;
    ParameterControl* control_;
    QLabel* finding_;
    /// Kept while the step is off.
    double value_;
};

RepairPanel::RepairPanel()
    : hum_(new Step("dehumOn", tr("Remove hum"), kHumFrequency)),
      clicks_(new Step("declickOn", tr("Remove clicks"), kClickSensitivity)),
      highPass_(new Step("highPassOn", tr("Cut rumble (high-pass)"), kHighPass))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 8);
    for (Step* const step : {hum_, clicks_, highPass_}) {
        layout->addWidget(step);
        step->onEdit([this] {
            emit edited({hum_->value(), clicks_->value()}, highPass_->value().value_or(0));
        });
    }
    setSteps({}, 0);
}

void RepairPanel::setSteps(const Repairs& repairs, double highPassHz)
{
    hum_->setValue(repairs.humHz);
    clicks_->setValue(repairs.clickSensitivity);
    highPass_->setValue(highPassHz > 0 ? std::optional(highPassHz) : std::nullopt);
}

void RepairPanel::setFindings(const QString& ofHum, const QString& ofClicks)
{
    hum_->setFinding(ofHum);
    clicks_->setFinding(ofClicks);
}

} // namespace sordino
