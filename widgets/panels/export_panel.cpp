#include "widgets/panels/export_panel.h"

#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QPushButton>

namespace sordino {
namespace {

/// The data of the list's entries for what is written. Those of a split are its value.
constexpr int kWholeScope = -1;
constexpr int kSelectionScope = -2;

QComboBox* makeList(const char* name, const QString& description)
{
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setAccessibleName(description);
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return list;
}

QPushButton* makePanelButton(const char* name, const QString& text)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

QLayout* rowOf(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    std::ranges::for_each(widgets, [&](QWidget* each) { row->addWidget(each); });
    row->addStretch();
    return row;
}

/// The first entry leaves the value open.
std::optional<int> chosenIn(const QComboBox& list)
{
    return list.currentIndex() > 0 ? std::optional(list.currentData().toInt()) : std::nullopt;
}

/// A value from a preset that the list lacks is added under `name`.
void showIn(QComboBox& list, std::optional<int> value, const QString& name = {})
{
    if (value && list.findData(*value) < 0) {
        list.addItem(name, *value);
    }
    list.setCurrentIndex(value ? list.findData(*value) : 0);
}

} // namespace

ExportPanel::ExportPanel()
    : destinations_(makeList("exportFor", tr("Destination"))), file_(makeLabel()),
      change_(makePanelButton("exportChange", tr("Change…"))),
      scopes_(makeList("exportWhat", tr("What is written"))), levels_(makeParagraph())
{
    destinations_->addItem(tr("Like the source"));
    for (const Choice& each : kDestinations) {
        destinations_->addItem(Text::fromCore(each.name));
    }
    destinations_->addItem(tr("Custom"));
    scopes_->addItem(tr("All"), kWholeScope);
    scopes_->addItem(tr("One file for each marker"), static_cast<int>(Split::Markers));
    scopes_->addItem(tr("One file for each track that is found"), static_cast<int>(Split::Gaps));
    file_->setObjectName("exportAs");
    levels_->setObjectName("exportLevels");
    // It keeps its room while it is empty, since the file dialog does not grow for it.
    levels_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    change_->setCheckable(true);
    QPushButton* const tags = makePanelButton("exportTags", tr("Tags…"));
    details_ = makeDetails();
    details_->hide();

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("For"), rowOf({destinations_}));
    form->addRow(tr("As"), rowOf({file_, change_}));
    form->addRow(QString(), details_);
    form->addRow(tr("What"), rowOf({scopes_, tags}));
    form->addRow(levels_);

    connect(destinations_, &QComboBox::activated, this, &ExportPanel::chooseDestination);
    connect(scopes_, &QComboBox::activated, this, &ExportPanel::takeScope);
    connect(change_, &QPushButton::toggled, details_, &QWidget::setVisible);
    connect(tags, &QPushButton::clicked, this, &ExportPanel::tagsWanted);
    showSettings();
}

QWidget* ExportPanel::makeDetails()
{
    rates_ = makeList("exportRate", tr("Sample rate"));
    rates_->addItem(tr("Usual rate"));
    for (const int rate : {8000, 16'000, 22'050, 32'000, 44'100, 48'000, 88'200, 96'000, 192'000}) {
        rates_->addItem(Text::sampleRate(rate), rate);
    }
    channels_ = makeList("exportChannels", tr("Channels"));
    channels_->addItem(tr("Usual channels"));
    channels_->addItem(Text::channels(1), 1);
    channels_->addItem(Text::channels(2), 2);
    depths_ = makeList("exportDepth", tr("Bit depth"));
    depths_->addItem(tr("Usual depth"));
    for (const SampleFormat format :
         {SampleFormat::Pcm16, SampleFormat::Pcm24, SampleFormat::Pcm32, SampleFormat::Float}) {
        depths_->addItem(Text::sampleFormat(format), static_cast<int>(format));
    }
    bitRates_ = makeList("exportBitRate", tr("Bit rate"));
    bitRates_->addItem(tr("Usual bit rate"));
    for (const int kilobits : {32, 48, 64, 96, 128, 160, 192, 256, 320}) {
        bitRates_->addItem(Text::bitRate(kilobits), kilobits);
    }
    variable_ = new QCheckBox(tr("variable"));
    variable_->setObjectName("exportVariable");
    shortens_ = new QCheckBox(tr("Shorten pauses in talk to"));
    shortens_->setObjectName("exportShortens");
    longestPause_ = new QDoubleSpinBox;
    longestPause_->setAccessibleName(Text::fromCore(kLongestPause.name));
    longestPause_->setRange(kLongestPause.minimum, kLongestPause.maximum);
    longestPause_->setSingleStep(0.1);
    longestPause_->setSuffix(' ' + Text::fromCore(kLongestPause.unit));
    longestPause_->setValue(kLongestPause.defaultValue);
    longestPause_->setKeyboardTracking(false);

    for (QComboBox* const list : {rates_, channels_, depths_, bitRates_}) {
        connect(list, &QComboBox::activated, this, &ExportPanel::takeDetails);
    }
    connect(variable_, &QCheckBox::clicked, this, &ExportPanel::takeDetails);
    connect(shortens_, &QCheckBox::clicked, this, &ExportPanel::takeDetails);
    connect(longestPause_, &QDoubleSpinBox::valueChanged, this, &ExportPanel::takeDetails);

    auto* details = new QWidget;
    auto* rows = new QVBoxLayout(details);
    rows->setContentsMargins({});
    rows->addLayout(rowOf({rates_, channels_, depths_, bitRates_, variable_}));
    rows->addLayout(rowOf({shortens_, longestPause_}));
    return details;
}

void ExportPanel::setSettings(const ExportSettings& settings)
{
    settings_ = settings;
    if (settings.split == Split::Microphones && scopes_->findData(static_cast<int>(Split::Microphones)) < 0) {
        offerStems();
    }
    showSettings();
}

void ExportPanel::offerSelection(bool isChosen)
{
    scopes_->insertItem(1, tr("The selection"), kSelectionScope);
    if (isChosen) {
        scopes_->setCurrentIndex(1);
        takeScope();
    }
}

void ExportPanel::noteLossySource()
{
    destinations_->setItemText(0, tr("Further editing"));
}

void ExportPanel::offerStems()
{
    scopes_->setItemText(0, tr("The mix"));
    scopes_->insertItem(1, tr("One file for each microphone"), static_cast<int>(Split::Microphones));
}

bool ExportPanel::wantsSelection() const
{
    return scopes_->currentData() == kSelectionScope;
}

void ExportPanel::describe(const QString& file, const QString& levels)
{
    file_->setText(file);
    levels_->setText(Text::withUnitsBound(levels));
}

void ExportPanel::chooseDestination(int index)
{
    if (index == destinations_->count() - 1) {
        settings_.destination.reset();
        change_->setChecked(true);
    } else {
        settings_ = {.destination =
                         index > 0 ? std::optional(static_cast<Destination>(index - 1)) : std::nullopt,
                     .tags = settings_.tags,
                     .longestPauseSeconds = settings_.longestPauseSeconds,
                     .split = settings_.split};
        showSettings();
        emit destinationChosen();
    }
    emit changed();
}

void ExportPanel::takeDetails()
{
    const auto depth = chosenIn(*depths_);
    const auto kilobits = chosenIn(*bitRates_);
    settings_.sampleRate = chosenIn(*rates_);
    settings_.channels = chosenIn(*channels_);
    settings_.format = depth ? std::optional(static_cast<SampleFormat>(*depth)) : std::nullopt;
    settings_.bitRate = kilobits ? std::optional(BitRate{*kilobits, variable_->isChecked()}) : std::nullopt;
    settings_.longestPauseSeconds =
        shortens_->isChecked() ? std::optional(longestPause_->value()) : std::nullopt;
    showSettings();
    emit changed();
}

void ExportPanel::takeScope()
{
    const int scope = scopes_->currentData().toInt();
    settings_.split = scope >= 0 ? std::optional(static_cast<Split>(scope)) : std::nullopt;
    emit changed();
}

void ExportPanel::showSettings()
{
    const ExportSettings& settings = settings_;
    const bool isCustom = settings.sampleRate || settings.channels || settings.format || settings.bitRate;
    destinations_->setCurrentIndex(settings.destination ? static_cast<int>(*settings.destination) + 1
                                   : isCustom           ? destinations_->count() - 1
                                                        : 0);
    const BitRate bitRate = settings.bitRate.value_or(BitRate());
    showIn(*rates_, settings.sampleRate, Text::sampleRate(settings.sampleRate.value_or(0)));
    showIn(*channels_, settings.channels);
    showIn(*depths_, settings.format ? std::optional(static_cast<int>(*settings.format)) : std::nullopt,
           Text::sampleFormat(settings.format.value_or(SampleFormat::Pcm16)));
    showIn(*bitRates_, settings.bitRate ? std::optional(bitRate.kilobits) : std::nullopt,
           Text::bitRate(bitRate.kilobits));
    variable_->setChecked(bitRate.isVariable);
    variable_->setEnabled(settings.bitRate.has_value());
    shortens_->setChecked(settings.longestPauseSeconds.has_value());
    const QSignalBlocker notEdited(longestPause_);
    longestPause_->setValue(settings.longestPauseSeconds.value_or(longestPause_->value()));
    longestPause_->setEnabled(shortens_->isChecked());
    if (settings.split || !wantsSelection()) {
        scopes_->setCurrentIndex(
            scopes_->findData(settings.split ? static_cast<int>(*settings.split) : kWholeScope));
    }
}

} // namespace sordino
