#include "widgets/panels/microphones_panel.h"

#include "core/document/edit_parameters.h"
#include "widgets/panels/parameter_control.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QLineEdit>

namespace sordino {
namespace {

QDoubleSpinBox* makeNumberBox(const Parameter& parameter, int decimals, const QString& name)
{
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setAccessibleName(Text::fromCore(parameter.name));
    box->setToolTip(Text::fromCore(parameter.help));
    box->setDecimals(decimals);
    box->setRange(parameter.minimum, parameter.maximum);
    box->setSuffix(' ' + Text::fromCore(parameter.unit));
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box->setAlignment(Qt::AlignRight);
    box->setKeyboardTracking(false);
    takeWheelOnlyWithFocus(*box);
    return box;
}

} // namespace

MicrophonesPanel::MicrophonesPanel()
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 6);
    column->setSpacing(3);
    column->addWidget(makeLabel(tr("MICROPHONES"), "heading"));
    hide();
}

void MicrophonesPanel::setMicrophones(const Microphones& microphones,
                                      const std::vector<std::optional<Offset>>& offsets)
{
    microphones_ = microphones;
    while (rows_.size() < microphones.size()) {
        rows_.push_back(makeRow(static_cast<int>(rows_.size())));
    }
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        const Row& row = rows_[index];
        row.whole->setVisible(index < microphones.size());
        if (index >= microphones.size()) {
            continue;
        }
        const QSignalBlocker levelNotTyped(row.level);
        const QSignalBlocker offsetNotTyped(row.offset);
        row.name->setText(QString::fromStdString(microphones[index].name));
        row.level->setValue(microphones[index].levelDb);
        row.mute->setChecked(microphones[index].isMuted);
        row.solo->setChecked(microphones[index].isSolo);
        const Offset offset = offsets[index].value_or(Offset{});
        row.offset->setValue(offset.seconds);
        row.offset->setEnabled(offset.canChange);
        row.offsetWords->setText(offset.words);
        row.offsetWords->setToolTip(
            offset.canChange ? offset.words : tr("The offset is fixed once the sound has been edited."));
        row.offset->setVisible(offsets[index].has_value());
        row.offsetWords->setVisible(offsets[index].has_value());
    }
    setVisible(!microphones.empty());
}

MicrophonesPanel::Row MicrophonesPanel::makeRow(int index)
{
    const QString id = QStringLiteral("microphone%1").arg(index + 1);
    const auto makeSwitch = [&](const QString& name, const QString& letter, const QString& words) {
        auto* action = new QAction(words, this);
        action->setObjectName(id + name);
        action->setIconText(letter);
        action->setToolTip(words);
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, index] { takeRow(index); });
        return action;
    };
    const Row row{new QWidget,
                  new QLineEdit,
                  makeNumberBox(kMicrophoneLevel, 1, id + "Level"),
                  makeSwitch("Mute", tr("M"), tr("Mute: leave it out of the mix")),
                  makeSwitch("Solo", tr("S"), tr("Solo: leave the others out of the mix")),
                  makeNumberBox(kTrackOffset, 3, id + "Offset"),
                  new ElidedLabel("muted")};
    row.name->setObjectName(id + "Name");
    row.name->setAccessibleName(tr("Name of microphone %1").arg(index + 1));
    row.name->setMinimumWidth(row.level->sizeHint().width());
    row.offset->setSingleStep(0.01);
    row.offsetWords->setFont(smallFont());
    QWidget* const switches = makeSegments({row.mute, row.solo}, true);
    for (QWidget* const button : switches->findChildren<QToolButton*>()) {
        button->setProperty("accent", true);
    }

    auto* first = new QHBoxLayout;
    first->addWidget(row.name, 1);
    first->addWidget(row.level);
    first->addWidget(switches);
    auto* second = new QHBoxLayout;
    second->addWidget(row.offsetWords, 1);
    second->addWidget(row.offset);
    auto* lines = new QVBoxLayout(row.whole);
    lines->setContentsMargins({});
    lines->setSpacing(3);
    lines->addLayout(first);
    lines->addLayout(second);
    layout()->addWidget(row.whole);

    connect(row.name, &QLineEdit::editingFinished, this, [this, index] { takeRow(index); });
    connect(row.level, &QDoubleSpinBox::valueChanged, this, [this, index] { takeRow(index); });
    connect(row.offset, &QDoubleSpinBox::valueChanged, this,
            [this, index](double seconds) { emit offsetTyped(index, seconds); });
    return row;
}

void MicrophonesPanel::takeRow(int index)
{
    if (index >= std::ssize(microphones_)) {
        return;
    }
    const Row& row = rows_[index];
    Microphones changed = microphones_;
    changed[index] = {row.name->text().trimmed().toStdString(), changed[index].channels, row.level->value(),
                      row.mute->isChecked(), row.solo->isChecked()};
    if (changed != microphones_) {
        emit edited(changed);
    }
}

} // namespace sordino
