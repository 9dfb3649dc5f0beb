#pragma once

#include "app/gui/workspace.h"

#include <QObject>

namespace sordino {

class BlindTestBar;

/// Hides the candidates behind shuffled numbers, takes the user's pick, and then tells what each was.
class BlindTestController : public QObject {
    Q_OBJECT

public:
    BlindTestController(const Workspace& workspace, BlindTestBar& bar);

private:
    void begin();
    void reveal();
    void showState();

    Workspace workspace_;
    BlindTestBar& bar_;
};

} // namespace sordino
