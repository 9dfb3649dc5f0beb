#pragma once

#include "core/document/export_settings.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QPushButton;

namespace sordino {

/// The export settings: a destination, what that means, and folded away the settings themselves.
class ExportPanel : public QWidget {
    Q_OBJECT

public:
    ExportPanel();

    const ExportSettings& settings() const { return settings_; }
    /// Emits nothing.
    void setSettings(const ExportSettings& settings);
    /// Adds the selection to what can be written.
    void offerSelection(bool isChosen);
    void offerStems();
    /// With no destination, such a source is written without further loss, and so not like itself.
    void noteLossySource();
    bool wantsSelection() const;
    /// What the file will be, in words, and the levels that it will have. Empty text hides the second.
    void describe(const QString& file, const QString& levels);

signals:
    void changed();
    /// Comes before changed().
    void destinationChosen();
    void tagsWanted();

private:
    QWidget* makeDetails();
    void chooseDestination(int index);
    void takeDetails();
    void takeScope();
    void showSettings();

    ExportSettings settings_;
    QComboBox* destinations_;
    QLabel* file_;
    QPushButton* change_;
    QWidget* details_;
    QComboBox* rates_;
    QComboBox* channels_;
    QComboBox* depths_;
    QComboBox* bitRates_;
    QCheckBox* variable_;
    QCheckBox* shortens_;
    QDoubleSpinBox* longestPause_;
    QComboBox* scopes_;
    QLabel* levels_;
};

} // namespace sordino
