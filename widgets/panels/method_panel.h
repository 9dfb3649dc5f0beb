#pragma once

#include "core/methods/settings.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QVBoxLayout;

namespace sordino {

class ParameterControl;

/// The choice of method, with controls generated from its parameters.
class MethodPanel : public QWidget {
    Q_OBJECT

public:
    MethodPanel();

    /// Emits nothing.
    void setSettings(const Settings& settings);

signals:
    void edited(const sordino::Settings& settings);

private:
    void chooseMethod(int index);
    void makeControls();

    Settings settings_;
    QComboBox* methods_;
    QLabel* summary_;
    QVBoxLayout* basic_;
    QVBoxLayout* advanced_;
    std::vector<ParameterControl*> controls_;
};

} // namespace sordino
