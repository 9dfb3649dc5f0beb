#include "widgets/timeline/selection_fields.h"

#include "widgets/style/controls.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>

namespace sordino {

SelectionFields::SelectionFields(TimelineModel& model)
    : model_(model), start_(makeField("selectionStart", tr("Start of the selection"))),
      end_(makeField("selectionEnd", tr("End of the selection"))), extent_(new ElidedLabel("muted"))
{
    setObjectName("selectionFields");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(5);
    for (QWidget* const each :
         std::initializer_list<QWidget*>{makeLabel(tr("Selection")), start_, makeLabel("–"), end_, extent_}) {
        row->addWidget(each);
    }
    connect(&model, &TimelineModel::selectionChanged, this, &SelectionFields::showSelection);
    showSelection();
}

void SelectionFields::beginTyping()
{
    if (model_.selection().empty()) {
        model_.select({model_.playhead() < model_.whole().end ? model_.playhead() : 0, model_.whole().end});
    }
    start_->setFocus();
    start_->selectAll();
}

void SelectionFields::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key != Qt::Key_Escape && key != Qt::Key_Return && key != Qt::Key_Enter) {
        return event->ignore();
    }
    showSelection();
    emit focusReleased();
}

QLineEdit* SelectionFields::makeField(const char* name, const QString& description)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(description);
    field->setToolTip(tr("%1. Type minutes and seconds, such as 1:30, or seconds alone").arg(description));
    field->setAlignment(Qt::AlignHCenter);
    connect(field, &QLineEdit::editingFinished, this, [this, field] { take(*field); });
    return field;
}

/// An edge that is typed past the other takes that along, so that the two can be typed in either order.
void SelectionFields::take(QLineEdit& field)
{
    if (!field.isModified()) {
        return;
    }
    const auto seconds = Text::secondsFrom(field.text());
    const FrameRange whole = model_.whole();
    const Frames typed = framesIn(std::min(seconds.value_or(0), secondsIn(whole.end, model_.sampleRate())),
                                  model_.sampleRate());
    const FrameRange old = model_.selection();
    const FrameRange wanted =
        (&field == start_ ? FrameRange{typed, typed < old.end ? old.end : typed + old.length()}
                          : FrameRange{typed > old.start ? old.start : typed - old.length(), typed})
            .within(whole);
    if (!seconds || wanted.empty()) {
        emit misread(field.text());
    } else {
        model_.select(wanted, model_.band(), model_.selectedChannels());
        model_.reveal(&field == start_ ? wanted.start : wanted.end - 1);
        emit model_.selectionDragged();
    }
    showSelection();
}

void SelectionFields::showSelection()
{
    const FrameRange range = model_.selection();
    const auto timeOf = [this](Frames position) {
        return Text::time(secondsIn(position, model_.sampleRate()));
    };
    for (const auto& [field, position] : {std::pair{start_, range.start}, {end_, range.end}}) {
        field->setFixedWidth(fontMetrics().horizontalAdvance(timeOf(model_.whole().end)) + 20);
        // Setting the same text again would drop what Tab has selected in it.
        if (field->text() != timeOf(position)) {
            field->setText(timeOf(position));
        }
        field->setModified(false);
    }
    const QString length = tr("%1 s").arg(Text::number(secondsIn(range.length(), model_.sampleRate()), 3));
    const auto band = model_.band();
    extent_->setText(
        band ? tr("%1, %2 – %3").arg(length, Text::frequency(band->lowHz), Text::frequency(band->highHz))
             : length);
    if (range.empty() && isAncestorOf(window()->focusWidget())) {
        emit focusReleased();
    }
    setVisible(!range.empty());
}

} // namespace sordino
