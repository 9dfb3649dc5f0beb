#include "widgets/panels/step_row.h"

#include "widgets/panels/stage_form.h"
#include "widgets/style/controls.h"
#include "widgets/style/icons.h"
#include "widgets/text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QShortcut>

namespace sordino {
namespace {

constexpr int kGripWidth = 14;

/// Paints its icon anew each time, and so follows the theme.
class Grip final : public QLabel {
protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        constexpr int kSize = 18;
        QPainter painter(this);
        icon("grip", &Theme::muted)
            .paint(&painter, {(width() - kSize) / 2, (height() - kSize) / 2, kSize, kSize});
    }
};

} // namespace

StepRow::StepRow(const Step& step)
    : step_(step), grip_(new Grip), switch_(new QCheckBox(Text::stepName(step.stage()))),
      findings_(new ElidedLabel("muted")), form_(new StageForm(step.settings)), unfold_(new QAction(this))
{
    const Stage& stage = step.stage();
    const QString id =
        stage.isMethod() ? QStringLiteral("denoise") : QString::fromStdString(std::string(stage.id));
    const QString title = switch_->text();
    setObjectName(id + "Step");

    grip_->setObjectName(id + "Grip");
    grip_->setFixedWidth(kGripWidth);
    grip_->setCursor(Qt::SizeVerCursor);
    grip_->setToolTip(tr("Drag to move this step"));
    grip_->installEventFilter(this);
    switch_->setObjectName(id + "On");
    switch_->setChecked(step.isOn);
    findings_->setFont(smallFont());
    findings_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    unfold_->setObjectName(id + "Unfold");
    unfold_->setText(tr("Settings of “%1”").arg(title));
    unfold_->setCheckable(true);

    auto* head = new QHBoxLayout;
    head->setSpacing(2);
    head->addWidget(grip_);
    head->addWidget(switch_);
    head->addStretch(1);
    head->addWidget(makeMenuButton(title));
    head->addWidget(makeButton(unfold_, Qt::ToolButtonIconOnly, "fold"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(head);
    layout->addWidget(findings_);
    layout->addWidget(form_);
    findings_->setContentsMargins(kGripWidth + 24, 0, 0, 3);
    form_->setContentsMargins(kGripWidth + 2, 2, 0, 4);

    connect(unfold_, &QAction::toggled, this, &StepRow::setUnfolded);
    connect(switch_, &QCheckBox::clicked, this, [this](bool on) {
        step_.isOn = on;
        emit edited();
        if (on) {
            emit switchedOn();
        }
    });
    connect(form_, &StageForm::edited, this, [this](const Settings& settings) {
        step_.settings = settings;
        emit edited();
    });
    connect(form_, &StageForm::rebuilt, this, &StepRow::rebuilt);
    setUnfolded(stage.isMethod());
    setFindings({});
}

bool StepRow::canShow(const Step& step) const
{
    const Stage& shown = step_.settings.stage();
    return &shown == &step.stage() || (shown.isMethod() && step.stage().isMethod());
}

int StepRow::headHeight() const
{
    return grip_->geometry().bottom();
}

void StepRow::setStep(const Step& step)
{
    step_ = step;
    setInUse(isInUse_);
    form_->setSettings(step.settings);
    hearAlone_->setEnabled(step.isOn);
}

void StepRow::setInUse(bool inUse)
{
    isInUse_ = inUse;
    switch_->setChecked(inUse && step_.isOn);
}

void StepRow::setFindings(const QString& text)
{
    QStringList parts(text.isEmpty() ? 0 : 1, text);
    for (const int index : step_.skippedMicrophones) {
        if (index < microphoneNames_.size()) {
            parts << tr("not for %1").arg(microphoneNames_[index]);
        }
    }
    findings_->setText(parts.isEmpty() ? Text::stepTerm(step_.stage()) : parts.join(", "));
    findings_->setToolTip(parts.isEmpty() ? QString() : Text::plainTip(findings_->text()));
    switch_->setAccessibleDescription(text);
}

void StepRow::setMicrophones(const QStringList& names)
{
    // A step that sets one level for all, or works from a reference, has no part for each.
    const Stage& stage = step_.stage();
    microphoneNames_ = stage.takesMicrophonesTogether && stage.role != Role::Repair ? QStringList() : names;
    microphones_->menuAction()->setVisible(!microphoneNames_.isEmpty());
}

void StepRow::offerMicrophones()
{
    microphones_->clear();
    for (int index = 0; index < microphoneNames_.size(); ++index) {
        QAction* const action =
            microphones_->addAction(Text::withoutMnemonic(microphoneNames_[index]), this, [this, index] {
                if (step_.skippedMicrophones.erase(index) == 0) {
                    step_.skippedMicrophones.insert(index);
                }
                emit edited();
            });
        action->setCheckable(true);
        action->setChecked(!step_.skippedMicrophones.contains(index));
    }
}

void StepRow::setHeardAlone(bool alone)
{
    hearAlone_->setChecked(alone);
}

void StepRow::setMovable(bool up, bool down)
{
    moveUp_->setEnabled(up);
    moveDown_->setEnabled(down);
}

void StepRow::setUnfolded(bool unfolded)
{
    unfold_->setChecked(unfolded);
    unfold_->setIcon(icon(unfolded ? "unfolded" : "folded"));
    form_->setVisible(unfolded);
}

void StepRow::takeFocus()
{
    switch_->setFocus(Qt::TabFocusReason);
}

bool StepRow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::MouseButtonPress) {
        setStyleFlag(*this, "dragged", true);
    } else if (event->type() == QEvent::MouseMove && property("dragged").toBool()) {
        emit dragged(static_cast<QMouseEvent*>(event)->globalPosition().toPoint().y());
    } else if (event->type() == QEvent::MouseButtonRelease) {
        setStyleFlag(*this, "dragged", false);
        emit dropped();
    } else {
        return QFrame::eventFilter(watched, event);
    }
    return true;
}

QWidget* StepRow::makeMenuButton(const QString& title)
{
    auto* menu = new QMenu(tr("More for “%1”").arg(title), this);
    menu->setIcon(icon("more"));
    menu->menuAction()->setObjectName(objectName() + "Menu");
    hearAlone_ = menu->addAction(tr("&Hear only what it removes"), this, &StepRow::hearAloneWanted);
    hearAlone_->setCheckable(true);
    microphones_ = menu->addMenu(tr("&Microphones"));
    microphones_->menuAction()->setVisible(false);
    connect(microphones_, &QMenu::aboutToShow, this, &StepRow::offerMicrophones);
    const auto addMove = [&](const QString& text, Qt::Key key, int places) {
        const QKeySequence keys(Qt::CTRL | Qt::SHIFT | key);
        QAction* const action = menu->addAction(text + '\t' + keys.toString(QKeySequence::NativeText), this,
                                                [this, places] { emit moveWanted(places); });
        // Not the action's own shortcut: the action is disabled at the end of the list, and the arrow key
        // would then move the focus.
        connect(new QShortcut(keys, this, nullptr, nullptr, Qt::WidgetWithChildrenShortcut),
                &QShortcut::activated, action, &QAction::trigger);
        return action;
    };
    moveUp_ = addMove(tr("Move &up"), Qt::Key_Up, -1);
    moveDown_ = addMove(tr("Move &down"), Qt::Key_Down, 1);
    menu->addAction(tr("&Remove this step"), this, &StepRow::removalWanted);
    QToolButton* const button = makeButton(menu->menuAction(), Qt::ToolButtonIconOnly, "fold");
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

} // namespace sordino
