#pragma once

#include <QMenu>

namespace sordino {

struct Stage;

/// All that can be added to a chain, in groups, each with the trade's word for it.
class StepMenu : public QMenu {
    Q_OBJECT

public:
    explicit StepMenu(QWidget* parent);

signals:
    void chosen(const sordino::Stage& stage);
    /// That is a control of Auto, but people look for it among the steps.
    void lessRoomChosen();

private:
    void addGroup(const QString& title, const std::function<bool(const Stage&)>& holds);
    void addHeading(const QString& title);
    QAction* addEntry(const QString& name, const QString& term, std::string_view help);
};

} // namespace sordino
