#include "app/gui/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QMap>

namespace sordino {
namespace {

/// The first of the user's languages that is on offer.
QString systemLanguage()
{
    for (const QString& wanted : QLocale().uiLanguages()) {
        if (QString code = wanted.section('-', 0, 0); Language::codes().contains(code)) {
            return code;
        }
    }
    return Language::codes().front();
}

} // namespace

QStringList Language::codes()
{
    return {"en", "de", "es", "pl"};
}

QString Language::nameOf(const QString& code)
{
    // Qt's own names add a country.
    return QStringList{"English", "Deutsch", "Español", "Polski"}.value(codes().indexOf(code));
}

Language::Language(const QString& code)
{
    const QString chosen = codes().contains(code) ? code : systemLanguage();
    if (own_.load(":/translations/sordino_" + chosen)) {
        QCoreApplication::installTranslator(&own_);
    }
    if (qt_.load("qtbase_" + chosen, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&qt_);
    }
}

} // namespace sordino
