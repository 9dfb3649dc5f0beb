#pragma once

#include <QWidget>

class QLineEdit;

namespace sordino {

/// Asks in place for the name to save a preset under. It is hidden until then.
class PresetNameRow : public QWidget {
    Q_OBJECT

public:
    PresetNameRow();

    void ask();

    /// For these, the button says that it replaces.
    void setTakenNames(const QStringList& names);

signals:
    void named(const QString& name, bool replacing);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString name() const;
    void updateButton();

    QLineEdit* name_;
    QAction* save_;
    QStringList takenNames_;
};

} // namespace sordino
