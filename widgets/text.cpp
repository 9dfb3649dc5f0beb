#include "widgets/text.h"

#include "core/base/number_text.h"
#include "core/stages/stage.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace sordino {

QString Text::fromCore(std::string_view english)
{
    return english.empty() ? QString() : QCoreApplication::translate("core", std::string(english).c_str());
}

QString Text::stepName(const Stage& stage)
{
    return stage.isMethod() ? tr("Denoise") : fromCore(stage.name);
}

QString Text::stepTerm(const Stage& stage)
{
    return stage.isMethod() ? tr("noise reduction") : fromCore(stage.term);
}

QString Text::findings(const Findings& findings)
{
    QStringList parts;
    for (const Finding& finding : findings) {
        const QString words = fromCore(finding.words());
        const bool namesValue = finding.value && words.contains(QLatin1String("%1"));
        parts.append(namesValue ? words.arg(number(*finding.value, finding.kind->decimals)) : words);
    }
    return parts.join(QStringLiteral(", "));
}

QString Text::number(double value, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const bool negative = std::round(value * std::pow(10.0, decimals)) < 0;
    return (negative ? QStringLiteral("−") : QString()) + locale.toString(std::abs(value), 'f', decimals);
}

QString Text::time(double seconds, int decimals)
{
    const auto perSecond = std::llround(std::pow(10.0, decimals));
    const auto ticks = std::llround(std::max(seconds, 0.0) * static_cast<double>(perSecond));
    const auto whole = ticks / perSecond;
    const auto padded = [](qlonglong value, int digits) {
        return QString::number(value).rightJustified(digits, '0');
    };
    QString text = whole >= 3600 ? QString::number(whole / 3600) + ':' + padded(whole / 60 % 60, 2)
                                 : QString::number(whole / 60);
    text += ':' + padded(whole % 60, 2);
    return decimals > 0 ? text + QLocale().decimalPoint() + padded(ticks % perSecond, decimals) : text;
}

std::optional<double> Text::secondsFrom(const QString& time)
{
    double seconds = 0;
    for (const QString& part : time.split(':')) {
        const auto number = parseSeconds(part.trimmed().toStdString());
        if (!number) {
            return std::nullopt;
        }
        seconds = 60 * seconds + *number;
    }
    return seconds;
}

QString Text::decibels(double value, int decimals)
{
    return tr("%1 dB").arg(number(value, decimals));
}

QString Text::frequency(double hz)
{
    return hz < 1000 ? tr("%1 Hz").arg(number(hz, 0))
                     : tr("%1 kHz").arg(QLocale().toString(hz / 1000, 'g', 4));
}

QString Text::sampleRate(int hz)
{
    return tr("%1 kHz").arg(QLocale().toString(hz / 1000.0));
}

QString Text::sampleFormat(SampleFormat format)
{
    return (isFloatingPoint(format) ? tr("%1-bit float") : tr("%1-bit")).arg(bitsPerSample(format));
}

QString Text::channels(int count)
{
    if (count <= 2) {
        return count == 1 ? tr("mono") : tr("stereo");
    }
    return tr("%n channels", nullptr, count);
}

QString Text::bitRate(int kilobits)
{
    return tr("%1 kbit/s").arg(kilobits);
}

QString Text::shortFrequency(double hz)
{
    return hz < 1000 ? QLocale().toString(hz) : tr("%1k").arg(QLocale().toString(hz / 1000));
}

QString Text::withUnitsBound(QString text)
{
    static const QRegularExpression kBeforeUnit(R"((?<=\d) (?=%|(dB(FS|TP)?|LU(FS)?|k?Hz|m?s|kbit)\b))",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return text.replace(kBeforeUnit, QChar(QChar::Nbsp));
}

QString Text::withoutMnemonic(QString text)
{
    return text.replace('&', QStringLiteral("&&"));
}

QString Text::plainTip(const QString& text)
{
    return "<qt>" + text.toHtmlEscaped() + "</qt>";
}

} // namespace sordino
