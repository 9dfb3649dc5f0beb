#pragma once

#include <QDialog>

class QPushButton;
class QTableWidget;

namespace sordino {

class TimelineModel;

/// The timeline's markers as a table, in which their times and names are typed. It blocks nothing.
class MarkerList : public QDialog {
    Q_OBJECT

public:
    /// `actions` get a button each.
    MarkerList(TimelineModel& timeline, const QList<QAction*>& actions, QWidget* parent);

    /// Shows the list, ready for a name to be typed. Enter goes on to the next marker's.
    void editName(int index);

signals:
    void renamed(int index, const QString& name);
    void removalWanted(const QList<int>& indices);

private:
    void showMarkers();
    void takeCell(int row, int column);

    TimelineModel& timeline_;
    QTableWidget* table_;
    QPushButton* remove_;
};

} // namespace sordino
