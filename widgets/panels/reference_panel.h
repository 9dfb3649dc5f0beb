#pragma once

#include <QWidget>

class QComboBox;
class QLabel;

namespace sordino {

/// Where the reference comes from, and how well it fits.
class ReferencePanel : public QWidget {
    Q_OBJECT

public:
    /// A source is one of these, or a channel of the recording from 0 on.
    static constexpr int kNone = -1;
    static constexpr int kFile = -2;

    explicit ReferencePanel(QAction* chooseFile);

    /// Offers the channels if there are several, and the file if it has a name. Emits nothing.
    void setSources(int channels, const QString& fileName, int chosen);
    void setStatus(const QString& status, const QString& warning);

signals:
    void sourceChosen(int source);

private:
    QComboBox* sources_;
    QLabel* status_;
    QLabel* warning_;
};

} // namespace sordino
