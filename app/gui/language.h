#pragma once

#include <QStringList>
#include <QTranslator>

namespace sordino {

/// While it lives, Sordino's words and Qt's own are in one language.
class Language {
public:
    static constexpr auto kPreferenceKey = "view/language";

    /// The codes that are on offer, English first.
    static QStringList codes();

    /// In that language.
    static QString nameOf(const QString& code);

    /// Any other code, such as an empty one, follows the system.
    explicit Language(const QString& code);

private:
    QTranslator own_;
    QTranslator qt_;
};

} // namespace sordino
