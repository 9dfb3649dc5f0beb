#pragma once

#include <QColor>

namespace sordino {

struct Theme {
    QColor window;
    QColor base;
    QColor raised;
    QColor pressed;
    QColor border;
    QColor text;
    QColor muted;
    QColor disabled;
    /// For Denoise and for B, and for nothing that competes with them.
    QColor accent;
    QColor onAccent;
    QColor noise;
    QColor warning;
    QColor error;
    QColor waveform;
};

enum class ThemeChoice { System, Dark, Light };

/// The theme that is applied. Widgets that paint with it get a PaletteChange event when it changes.
const Theme& theme();

void applyTheme(ThemeChoice choice);

QColor withAlpha(QColor color, int alpha);

} // namespace sordino
