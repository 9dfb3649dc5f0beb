#pragma once

#include "core/measure/figure_columns.h"

#include <QWidget>

class QSortFilterProxyModel;
class QStandardItemModel;
class QTableView;

namespace sordino {

class BarChart;

struct ResultRow {
    int id;
    QString name;
    /// Empty while they are being worked out.
    std::optional<ResultFigures> figures;
    bool isCurrent;
};

/// The candidates' figures, sortable, beside a bar chart of the column that they are sorted by.
class ResultsTable : public QWidget {
    Q_OBJECT

public:
    ResultsTable();

    /// `rows` are in the lanes' order.
    void setResults(const std::vector<FigureColumn>& columns, const std::vector<ResultRow>& rows);

    /// The rows' ids, as they are sorted now.
    std::vector<int> shownOrder() const;

    /// Tall enough for its rows, up to a point.
    QSize sizeHint() const override;

signals:
    void chosen(int id);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setColumns(const std::vector<FigureColumn>& columns);
    void setCell(int row, int column, const QString& text, const QVariant& sortKey, bool bold);
    void showChart();

    std::vector<FigureColumn> columns_;
    std::vector<ResultRow> rows_;
    QStandardItemModel* cells_;
    QSortFilterProxyModel* sorted_;
    QTableView* table_;
    BarChart* chart_;
    bool updating_ = false;
};

} // namespace sordino
