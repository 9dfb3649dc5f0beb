#include "widgets/panels/record_bar.h"

#include "widgets/panels/level_meter.h"
#include "widgets/style/controls.h"
#include "widgets/style/icons.h"
#include "widgets/text.h"

#include <QBoxLayout>
#include <QComboBox>

namespace sordino {

RecordBar::RecordBar(QAction* startOrStop)
    : inputs_(new QComboBox), channels_(new QComboBox), places_(new QComboBox), meter_(new LevelMeter),
      clipped_(makeLabel(tr("Clipped: turn the input down"), "error")), clock_(makeLabel()),
      close_(new QAction(icon("close"), tr("Close"), this))
{
    setObjectName("recordBar");
    for (const auto& [list, name, words] : {std::tuple{inputs_, "recordInput", tr("Input")},
                                            {channels_, "recordChannels", tr("Channels")},
                                            {places_, "recordPlace", tr("Where the take goes")}}) {
        list->setObjectName(name);
        list->setAccessibleName(words);
        list->setToolTip(words);
        list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    }
    inputs_->setMaximumWidth(36 * fontMetrics().averageCharWidth());
    meter_->setToolTip(tr("Peak level of the input. Let the loudest words reach about −10 dB"));
    clipped_->setObjectName("recordClipped");
    clipped_->hide();
    clock_->setObjectName("recordClock");
    clock_->hide();
    close_->setObjectName("closeRecordBar");

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 6, 8, 6);
    row->setSpacing(8);
    row->addWidget(makeButton(startOrStop, Qt::ToolButtonTextBesideIcon));
    for (QWidget* const each :
         std::initializer_list<QWidget*>{places_, inputs_, channels_, meter_, clock_, clipped_}) {
        row->addWidget(each);
    }
    row->addStretch();
    row->addWidget(makeButton(close_, Qt::ToolButtonIconOnly, "flat"));

    for (QComboBox* const list : {inputs_, channels_}) {
        connect(list, &QComboBox::activated, this, [this] {
            clipped_->hide();
            meter_->clearFigure();
            emit inputChosen(inputs_->currentData().toByteArray(), channels_->currentData().toInt());
        });
    }
    connect(close_, &QAction::triggered, this, &RecordBar::closed);
    hide();
}

void RecordBar::setInputs(const QList<Input>& inputs, const QByteArray& chosen, int channels)
{
    inputs_->clear();
    inputs_->addItem(inputs.isEmpty() ? tr("No input") : tr("System default"), QByteArray());
    int most = 2;
    for (const Input& each : inputs) {
        inputs_->addItem(each.name, each.id);
        most = each.id == chosen || chosen.isEmpty() ? std::max(most, each.channels) : most;
    }
    inputs_->setCurrentIndex(std::max(inputs_->findData(chosen), 0));
    channels_->clear();
    for (int count = 1; count <= most; ++count) {
        channels_->addItem(Text::channels(count), count);
    }
    channels_->setCurrentIndex(std::max(channels_->findData(channels), 0));
}

void RecordBar::offerPlaces(Place last)
{
    // In the order of Place.
    const QStringList all{tr("As a new recording"), tr("At the end"), tr("Over the selection")};
    if (const int count = static_cast<int>(last) + 1; places_->count() != count) {
        places_->clear();
        places_->addItems(all.first(count));
        places_->setCurrentIndex(count - 1);
    }
}

void RecordBar::setRecording(bool isRecording)
{
    for (QWidget* const list : {inputs_, channels_, places_}) {
        list->setDisabled(isRecording);
    }
    close_->setDisabled(isRecording);
    clipped_->setVisible(!isRecording && clipped_->isVisible());
    clock_->setVisible(isRecording);
}

void RecordBar::showLevel(float leftPeak, float rightPeak, double secondsRecorded)
{
    // A converter's highest value is one step under 1.
    constexpr float kFullScale = 0.999F;
    meter_->showPeaks(leftPeak, rightPeak);
    clock_->setText(Text::time(secondsRecorded, 0));
    if (std::max(leftPeak, rightPeak) >= kFullScale) {
        clipped_->show();
    }
}

RecordBar::Place RecordBar::place() const
{
    return static_cast<Place>(places_->currentIndex());
}

} // namespace sordino
