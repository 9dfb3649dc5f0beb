#include "widgets/panels/marker_list.h"

#include "widgets/style/controls.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"

#include <QAbstractItemDelegate>
#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace sordino {
namespace {

enum MarkerColumn { TimeColumn, NameColumn };

} // namespace

MarkerList::MarkerList(TimelineModel& timeline, const QList<QAction*>& actions, QWidget* parent)
    : QDialog(parent), timeline_(timeline), table_(new QTableWidget(0, 2)),
      remove_(new QPushButton(tr("&Delete")))
{
    setWindowTitle(tr("Markers"));
    table_->setObjectName("markerTable");
    table_->setAccessibleName(tr("Markers"));
    table_->setHorizontalHeaderLabels({tr("Time"), tr("Name")});
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->setShowGrid(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    remove_->setObjectName("deleteMarkers");
    remove_->setAutoDefault(false);

    auto* buttons = new QHBoxLayout;
    std::ranges::for_each(actions, [&](QAction* action) { buttons->addWidget(makeButton(action)); });
    buttons->addStretch();
    buttons->addWidget(remove_);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(table_, 1);
    layout->addLayout(buttons);
    resize(480, 340);

    connect(&timeline, &TimelineModel::markersChanged, this, &MarkerList::showMarkers);
    connect(table_, &QTableWidget::cellChanged, this, &MarkerList::takeCell);
    connect(table_, &QTableWidget::cellClicked, this,
            [this](int row) { timeline_.seek(timeline_.markers().at(row).range.start); });
    connect(table_, &QTableWidget::itemSelectionChanged, this,
            [this] { remove_->setEnabled(table_->selectionModel()->hasSelection()); });
    connect(table_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget* /*editor*/, QAbstractItemDelegate::EndEditHint hint) {
                if (hint == QAbstractItemDelegate::SubmitModelCache &&
                    table_->currentColumn() == NameColumn) {
                    editName(table_->currentRow() + 1);
                }
            });
    connect(remove_, &QPushButton::clicked, this, [this] {
        QList<int> rows;
        for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
            rows.append(index.row());
        }
        emit removalWanted(rows);
    });
    remove_->setEnabled(false);
    showMarkers();
}

void MarkerList::editName(int index)
{
    show();
    raise();
    activateWindow();
    if (index >= 0 && index < table_->rowCount()) {
        table_->setCurrentCell(index, NameColumn);
        table_->editItem(table_->item(index, NameColumn));
    }
}

void MarkerList::showMarkers()
{
    const QSignalBlocker notTyped(table_);
    const std::vector<RulerMark>& markers = timeline_.markers();
    table_->setRowCount(static_cast<int>(markers.size()));
    for (int row = 0; row < table_->rowCount(); ++row) {
        for (const auto& [column, text] :
             {std::pair{TimeColumn, Text::time(secondsIn(markers[row].range.start, timeline_.sampleRate()))},
              {NameColumn, markers[row].label}}) {
            if (table_->item(row, column) == nullptr) {
                table_->setItem(row, column, new QTableWidgetItem);
            }
            table_->item(row, column)->setText(text);
        }
    }
}

void MarkerList::takeCell(int row, int column)
{
    const QString text = table_->item(row, column)->text();
    if (column == NameColumn) {
        emit renamed(row, text.trimmed());
    } else if (const auto seconds = Text::secondsFrom(text)) {
        const double latest = secondsIn(timeline_.whole().end, timeline_.sampleRate());
        timeline_.moveMarker(row, framesIn(std::min(*seconds, latest), timeline_.sampleRate()));
    }
    showMarkers();
}

} // namespace sordino
