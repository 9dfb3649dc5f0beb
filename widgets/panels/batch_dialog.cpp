#include "widgets/panels/batch_dialog.h"

#include "core/io/file_type.h"
#include "widgets/dropped_files.h"
#include "widgets/panels/export_panel.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>

namespace sordino {
namespace {

QPushButton* makePushButton(const char* name, const QString& text)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

} // namespace

BatchDialog::BatchDialog(QWidget* parent)
    : QDialog(parent), queue_(new QTableWidget(0, 2)), presets_(new QComboBox), noise_(new QComboBox),
      types_(new QComboBox), export_(new ExportPanel), folder_(new QLineEdit),
      restore_(new QCheckBox(tr("Also r&epair what the check-up of each file is sure of"))),
      replace_(new QCheckBox(tr("&Replace files that are there already"))),
      start_(makePushButton("startBatch", {})), progress_(new QProgressBar), summary_(new ElidedLabel)
{
    setWindowTitle(tr("Denoise many files"));
    setAcceptDrops(true);
    queue_->setObjectName("batchQueue");
    queue_->setAccessibleName(tr("Files"));
    queue_->setHorizontalHeaderLabels({tr("File"), tr("Outcome")});
    queue_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    queue_->horizontalHeader()->setStretchLastSection(true);
    queue_->setColumnWidth(0, 260);
    queue_->verticalHeader()->hide();
    queue_->setShowGrid(false);
    queue_->setTabKeyNavigation(false);
    queue_->setSelectionBehavior(QAbstractItemView::SelectRows);
    queue_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    summary_->setObjectName("batchSummary");
    progress_->setTextVisible(false);
    progress_->setFixedWidth(160);
    start_->setProperty("role", "primary");
    connect(start_, &QPushButton::clicked, this, &BatchDialog::startOrStopWanted);
    connect(queue_, &QTableWidget::itemSelectionChanged, this, &BatchDialog::updateButtons);

    auto* footer = new QHBoxLayout;
    footer->addWidget(summary_, 1);
    footer->addWidget(progress_);
    footer->addWidget(start_);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    layout->addLayout(makeQueueButtons());
    layout->addWidget(queue_, 1);
    layout->addWidget(makeSettings());
    layout->addLayout(footer);
    setRunning(false);
    resize(820, 620);
}

QLayout* BatchDialog::makeQueueButtons()
{
    QPushButton* const addFiles = makePushButton("addFiles", tr("Add &files…"));
    QPushButton* const addFolder = makePushButton("addFolder", tr("Add a f&older…"));
    remove_ = makePushButton("removeFiles", tr("Take o&ut"));
    connect(addFiles, &QPushButton::clicked, this, &BatchDialog::filesWanted);
    connect(addFolder, &QPushButton::clicked, this, &BatchDialog::folderWanted);
    connect(remove_, &QPushButton::clicked, this, [this] {
        QList<int> rows;
        for (const QModelIndex& index : queue_->selectionModel()->selectedRows()) {
            rows.append(index.row());
        }
        emit removalWanted(rows);
    });
    idleOnly_ = {addFiles, addFolder};

    auto* row = new QHBoxLayout;
    row->addWidget(addFiles);
    row->addWidget(addFolder);
    row->addWidget(makeLabel(tr("or drop them here"), "muted"), 1);
    row->addWidget(remove_);
    return row;
}

QWidget* BatchDialog::makeSettings()
{
    presets_->setObjectName("batchPreset");
    noise_->setObjectName("batchNoise");
    types_->setObjectName("batchType");
    folder_->setObjectName("batchFolder");
    restore_->setObjectName("batchRestore");
    restore_->setChecked(true);
    replace_->setObjectName("batchReplace");
    noise_->addItems({tr("Find it in each file"), tr("The same for all: that of the open recording"),
                      tr("The same for all: a saved profile…")});
    connect(noise_, &QComboBox::activated, this, [this](int index) {
        if (static_cast<Noise>(index) == Noise::OfProfile) {
            emit profileWanted();
        }
    });
    types_->addItem(tr("Like each file; videos stay videos"));
    for (const FileType& type : fileTypes()) {
        if (const QString name = QString::fromUtf8(type.name);
            !type.holdsPicture && types_->findText(name) < 0) {
            types_->addItem(name, QString::fromUtf8(type.extension));
        }
    }
    QPushButton* const browse = makePushButton("chooseTarget", tr("C&hoose…"));
    connect(browse, &QPushButton::clicked, this, &BatchDialog::targetWanted);
    connect(folder_, &QLineEdit::textChanged, this, &BatchDialog::updateButtons);
    folder_->setAccessibleName(tr("Write to"));
    auto* target = new QHBoxLayout;
    target->addWidget(folder_, 1);
    target->addWidget(browse);

    auto* settings = new QWidget;
    auto* form = new QFormLayout(settings);
    form->setContentsMargins({});
    form->addRow(tr("Ste&ps"), presets_);
    form->addRow(QString(), restore_);
    form->addRow(tr("&Noise"), noise_);
    form->addRow(tr("Write to"), target);
    form->addRow(tr("&Type"), types_);
    form->addRow(QString(), replace_);
    form->addRow(export_);
    connect(presets_, &QComboBox::activated, this, &BatchDialog::presetChosen);
    connect(types_, &QComboBox::activated, this, &BatchDialog::typeChosen);
    idleOnly_.append(settings);
    return settings;
}

BatchDialog::Choices BatchDialog::choices() const
{
    return {presets_->currentIndex(), static_cast<Noise>(noise_->currentIndex()),
            folder_->text(),          types_->currentData().toString(),
            replace_->isChecked(),    restore_->isChecked()};
}

void BatchDialog::setExtension(const QString& extension)
{
    types_->setCurrentIndex(std::max(types_->findData(extension), 0));
}

void BatchDialog::setPresets(const QStringList& names)
{
    const QString chosen = presets_->currentText();
    presets_->clear();
    presets_->addItems(names);
    presets_->setCurrentText(chosen);
}

void BatchDialog::setProfileName(const QString& name)
{
    if (!name.isEmpty()) {
        noise_->setItemText(static_cast<int>(Noise::OfProfile), tr("The same for all: “%1”").arg(name));
    }
    noise_->setCurrentIndex(static_cast<int>(name.isEmpty() ? Noise::OfEachFile : Noise::OfProfile));
}

void BatchDialog::setFolder(const QString& folder)
{
    folder_->setText(folder);
}

void BatchDialog::addRow(const QString& name, const QString& path)
{
    const int row = queue_->rowCount();
    queue_->insertRow(row);
    queue_->setItem(row, 0, new QTableWidgetItem(name));
    queue_->item(row, 0)->setToolTip(Text::plainTip(path));
    queue_->setItem(row, 1, new QTableWidgetItem);
    updateButtons();
}

void BatchDialog::removeRow(int row)
{
    queue_->removeRow(row);
    updateButtons();
}

void BatchDialog::setOutcome(int row, const QString& text, Severity severity)
{
    const QColor trouble = severity == Severity::Error ? theme().error : theme().warning;
    QTableWidgetItem& item = *queue_->item(row, 1);
    item.setText(text);
    item.setToolTip(Text::plainTip(text));
    item.setForeground(severity == Severity::Note ? QBrush() : QBrush(trouble));
    queue_->resizeRowToContents(row);
}

void BatchDialog::setRunning(bool running)
{
    running_ = running;
    start_->setText(running ? tr("&Stop") : tr("&Start"));
    progress_->setVisible(running);
    for (QWidget* const widget : idleOnly_) {
        widget->setEnabled(!running);
    }
    updateButtons();
}

void BatchDialog::setProgress(double shareDone)
{
    progress_->setValue(qRound(shareDone * 100));
}

void BatchDialog::setSummary(const QString& text)
{
    summary_->setText(text);
}

void BatchDialog::dragEnterEvent(QDragEnterEvent* event)
{
    if (!running_) {
        acceptDroppedFiles(*event);
    }
}

void BatchDialog::dropEvent(QDropEvent* event)
{
    emit pathsDropped(acceptDroppedFiles(*event));
}

void BatchDialog::updateButtons()
{
    remove_->setEnabled(!running_ && queue_->selectionModel()->hasSelection());
    start_->setEnabled(running_ || (queue_->rowCount() > 0 && !folder_->text().isEmpty()));
}

} // namespace sordino
