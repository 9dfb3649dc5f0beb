#pragma once

#include "core/audio/sample_format.h"
#include "core/stages/finding.h"

#include <QCoreApplication>

#include <string_view>

namespace sordino {

struct Stage;

/// Values as the window shows them, in the user's language and locale.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Text)

public:
    /// Text that core marked as translatable.
    static QString fromCore(std::string_view english);

    /// A stage's name, or one word for all methods.
    static QString stepName(const Stage& stage);
    /// The trade's word for it.
    static QString stepTerm(const Stage& stage);
    static QString findings(const Findings& findings);

    /// With a true minus sign.
    static QString number(double value, int decimals);

    /// Such as 1:02.345, or 1:00:02.345 from an hour on.
    static QString time(double seconds, int decimals = 3);
    /// Reads what time() shows, or what the command line takes.
    static std::optional<double> secondsFrom(const QString& time);
    static QString decibels(double value, int decimals = 0);
    static QString frequency(double hz);

    static QString sampleRate(int hz);
    static QString sampleFormat(SampleFormat format);
    static QString channels(int count);
    static QString bitRate(int kilobits);
    /// For axes: 500, 2k.
    static QString shortFrequency(double hz);

    /// For text that wraps: no line breaks between a number and its unit.
    static QString withUnitsBound(QString text);

    /// A user's text for a button or menu, where & would mark a key.
    static QString withoutMnemonic(QString text);

    /// A user's text for a tooltip, where it could pass for HTML.
    static QString plainTip(const QString& text);
};

} // namespace sordino
