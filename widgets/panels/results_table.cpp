#include "widgets/panels/results_table.h"

#include "widgets/panels/bar_chart.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QStandardItemModel>
#include <QTableView>

namespace sordino {
namespace {

constexpr int kLaneColumn = 0;
constexpr int kNameColumn = 1;
constexpr int kFirstFigureColumn = 2;
constexpr int kSortRole = Qt::UserRole;

std::optional<double> valueIn(const ResultRow& row, const FigureColumn& column)
{
    return row.figures ? (*row.figures).*column.figure : std::nullopt;
}

QString textIn(const ResultRow& row, const FigureColumn& column)
{
    if (const auto value = valueIn(row, column)) {
        return (Text::number(*value, column.decimals) + ' ' + Text::fromCore(column.unit)).trimmed();
    }
    return row.figures ? QStringLiteral("–") : QStringLiteral("…");
}

/// The first click on a column puts the best on top, and the missing last.
double rankIn(const ResultRow& row, const FigureColumn& column)
{
    const auto value = valueIn(row, column);
    if (!value) {
        return HUGE_VAL;
    }
    return column.higherIsBetter ? -*value : *value;
}

/// Figures that print alike count as equal.
bool isBestIn(const ResultRow& row, const FigureColumn& column, const std::vector<ResultRow>& rows)
{
    const auto best =
        std::ranges::min_element(rows, {}, [&](const auto& each) { return rankIn(each, column); });
    return valueIn(row, column) && textIn(row, column) == textIn(*best, column);
}

} // namespace

ResultsTable::ResultsTable()
    : cells_(new QStandardItemModel(this)), sorted_(new QSortFilterProxyModel(this)), table_(new QTableView),
      chart_(new BarChart)
{
    sorted_->setSourceModel(cells_);
    sorted_->setSortRole(kSortRole);
    sorted_->setSortLocaleAware(true);
    table_->setModel(sorted_);
    table_->setAccessibleName(tr("Results"));
    table_->setAccessibleDescription(tr("Up and Down choose a candidate. Enter sorts by the column."));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setSortingEnabled(true);
    table_->installEventFilter(this);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setMinimumSectionSize(1);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    table_->horizontalHeader()->setHighlightSections(false);
    table_->horizontalHeader()->setFont(smallFont());
    table_->horizontalHeader()->setMinimumSectionSize(36);
    setColumns(figureColumns(false));
    table_->sortByColumn(kLaneColumn, Qt::AscendingOrder);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(table_, 5);
    layout->addWidget(chart_, 1);

    connect(table_->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &ResultsTable::showChart);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (!updating_ && index.isValid()) {
                    emit chosen(rows_[sorted_->mapToSource(index).row()].id);
                }
            });
}

void ResultsTable::setResults(const std::vector<FigureColumn>& columns, const std::vector<ResultRow>& rows)
{
    const QScopedValueRollback guard(updating_, true);
    if (columns.size() != columns_.size()) {
        setColumns(columns);
    }
    rows_ = rows;
    cells_->setRowCount(static_cast<int>(rows.size()));
    for (int index = 0; index < cells_->rowCount(); ++index) {
        const ResultRow& row = rows[index];
        setCell(index, kLaneColumn, QString::number(index + 1), index, false);
        setCell(index, kNameColumn, row.name, row.name, false);
        for (int figure = 0; figure < std::ssize(columns); ++figure) {
            const FigureColumn& column = columns[figure];
            setCell(index, kFirstFigureColumn + figure, textIn(row, column), rankIn(row, column),
                    isBestIn(row, column, rows));
        }
        if (row.isCurrent) {
            table_->setCurrentIndex(
                sorted_->mapFromSource(cells_->index(index, std::max(table_->currentIndex().column(), 0))));
        }
    }
    updateGeometry();
    showChart();
}

std::vector<int> ResultsTable::shownOrder() const
{
    std::vector<int> ids(rows_.size());
    for (int shown = 0; shown < std::ssize(ids); ++shown) {
        ids[shown] = rows_[sorted_->mapToSource(sorted_->index(shown, 0)).row()].id;
    }
    return ids;
}

QSize ResultsTable::sizeHint() const
{
    constexpr int kFewestRows = 4;
    const int rows = std::max(cells_->rowCount(), kFewestRows);
    return {0, table_->horizontalHeader()->sizeHint().height() +
                   rows * table_->verticalHeader()->defaultSectionSize() + 2};
}

bool ResultsTable::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Return) {
        return false;
    }
    const int column = table_->currentIndex().column();
    const bool again = sorted_->sortColumn() == column && sorted_->sortOrder() == Qt::AscendingOrder;
    table_->sortByColumn(column, again ? Qt::DescendingOrder : Qt::AscendingOrder);
    return true;
}

void ResultsTable::setColumns(const std::vector<FigureColumn>& columns)
{
    columns_ = columns;
    cells_->setColumnCount(kFirstFigureColumn + static_cast<int>(columns.size()));
    const auto title = [this](int column, const QString& text, const QString& help) {
        auto* item = new QStandardItem(text);
        item->setToolTip(Text::plainTip(help));
        item->setTextAlignment((column == kNameColumn ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        cells_->setHorizontalHeaderItem(column, item);
        // Qt's own fit is so generous that it leaves no room for the names.
        const int widest = std::max(QFontMetrics(smallFont()).horizontalAdvance(text),
                                    column == kLaneColumn ? 0 : fontMetrics().horizontalAdvance("88.88 s"));
        table_->horizontalHeader()->setSectionResizeMode(column, column == kNameColumn ? QHeaderView::Stretch
                                                                                       : QHeaderView::Fixed);
        table_->setColumnWidth(column, widest + 28);
    };
    title(kLaneColumn, tr("Key"), tr("The key that plays the lane"));
    title(kNameColumn, tr("Candidate"), tr("The best figure in each column is bold"));
    for (int figure = 0; figure < std::ssize(columns); ++figure) {
        title(kFirstFigureColumn + figure, Text::fromCore(columns[figure].title),
              Text::fromCore(columns[figure].help));
    }
}

void ResultsTable::setCell(int row, int column, const QString& text, const QVariant& sortKey, bool bold)
{
    QFont cellFont = font();
    cellFont.setBold(bold);
    const QModelIndex index = cells_->index(row, column);
    cells_->setData(index, text);
    cells_->setData(index, sortKey, kSortRole);
    cells_->setData(index, cellFont, Qt::FontRole);
    cells_->setData(
        index, static_cast<int>((column == kNameColumn ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter),
        Qt::TextAlignmentRole);
}

void ResultsTable::showChart()
{
    // The chart shows the figure that is sorted by; else the first that uses the clean signal, or the first.
    const int sortedFigure = table_->horizontalHeader()->sortIndicatorSection() - kFirstFigureColumn;
    const auto firstTrue = std::find_if(columns_.begin(), columns_.end(),
                                        [](const FigureColumn& each) { return each.needsClean; });
    const FigureColumn& fallback = firstTrue != columns_.end() ? *firstTrue : columns_.front();
    const FigureColumn& column =
        sortedFigure >= 0 && sortedFigure < std::ssize(columns_) ? columns_[sortedFigure] : fallback;

    std::vector<BarChart::Bar> bars;
    for (const ResultRow& row : rows_) {
        bars.push_back({valueIn(row, column).value_or(0), row.isCurrent});
    }
    chart_->setBars(Text::fromCore(column.title), bars);
}

} // namespace sordino
