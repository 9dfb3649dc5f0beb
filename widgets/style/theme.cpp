#include "widgets/style/theme.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QStyle>

// Resources in a static library must be named, outside any namespace, or the linker drops them.
static void loadSordinoResources()
{
    Q_INIT_RESOURCE(resources);
}

namespace sordino {
namespace {

constexpr Theme kDarkTheme{.window = {0x20, 0x23, 0x28},
                           .base = {0x15, 0x17, 0x1b},
                           .raised = {0x2b, 0x2f, 0x36},
                           .pressed = {0x41, 0x47, 0x51},
                           .border = {0x38, 0x3d, 0x45},
                           .text = {0xe6, 0xe8, 0xec},
                           .muted = {0x9e, 0xa5, 0xb0},
                           .disabled = {0x66, 0x6c, 0x76},
                           .accent = {0x5a, 0xa5, 0xff},
                           .onAccent = {0x0a, 0x16, 0x28},
                           .noise = {0x3a, 0xd1, 0xa8},
                           .warning = {0xf2, 0xb8, 0x4b},
                           .error = {0xff, 0x7b, 0x72},
                           .waveform = {0xa9, 0xb2, 0xbf}};

constexpr Theme kLightTheme{.window = {0xf1, 0xf2, 0xf5},
                            .base = {0xff, 0xff, 0xff},
                            .raised = {0xfc, 0xfc, 0xfd},
                            .pressed = {0xd5, 0xd9, 0xe0},
                            .border = {0xcd, 0xd1, 0xd8},
                            .text = {0x1b, 0x1f, 0x25},
                            .muted = {0x5a, 0x62, 0x6e},
                            .disabled = {0xa0, 0xa6, 0xaf},
                            .accent = {0x17, 0x66, 0xd4},
                            .onAccent = {0xff, 0xff, 0xff},
                            .noise = {0x06, 0x80, 0x63},
                            .warning = {0x96, 0x5c, 0x00},
                            .error = {0xc4, 0x2b, 0x20},
                            .waveform = {0x56, 0x60, 0x6e}};

bool paletteIsDark()
{
    const QPalette palette = QApplication::palette();
    return palette.window().color().lightness() < palette.windowText().color().lightness();
}

QPalette paletteOf(const Theme& colors)
{
    QPalette palette(colors.raised, colors.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, colors.disabled);
    }
    palette.setColor(QPalette::Base, colors.base);
    palette.setColor(QPalette::AlternateBase, colors.window);
    palette.setColor(QPalette::ToolTipBase, colors.raised);
    palette.setColor(QPalette::PlaceholderText, colors.muted);
    palette.setColor(QPalette::Highlight, colors.accent);
    palette.setColor(QPalette::HighlightedText, colors.onAccent);
    palette.setColor(QPalette::Link, colors.accent);
    palette.setColor(QPalette::Disabled, QPalette::Light, Qt::transparent);
    return palette;
}

QString styleSheetOf(const Theme& colors)
{
    QFile file(QStringLiteral(":/themes/sordino.qss"));
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    const std::initializer_list<std::pair<const char*, QColor>> names{
        {"@window", colors.window},   {"@base", colors.base},         {"@raised", colors.raised},
        {"@pressed", colors.pressed}, {"@border", colors.border},     {"@text", colors.text},
        {"@error", colors.error},     {"@muted", colors.muted},       {"@disabled", colors.disabled},
        {"@accent", colors.accent},   {"@onAccent", colors.onAccent}, {"@warning", colors.warning}};
    for (const auto& [name, color] : names) {
        sheet.replace(name, color.name());
    }
    return sheet;
}

} // namespace

const Theme& theme()
{
    return paletteIsDark() ? kDarkTheme : kLightTheme;
}

void applyTheme(ThemeChoice choice)
{
    // Qt 6.4 tells the system's preference only through the palette that it starts with.
    static const bool systemIsDark = paletteIsDark();
    const bool dark = choice == ThemeChoice::System ? systemIsDark : choice == ThemeChoice::Dark;
    const Theme& colors = dark ? kDarkTheme : kLightTheme;

    loadSordinoResources();
    qApp->setStyleSheet({});
    QApplication::setStyle(QStringLiteral("Fusion"));
    QApplication::setPalette(paletteOf(colors));
    qApp->setStyleSheet(styleSheetOf(colors));
}

QColor withAlpha(QColor color, int alpha)
{
    color.setAlpha(alpha);
    return color;
}

} // namespace sordino
