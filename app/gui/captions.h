#pragma once

#include "app/gui/models/candidate.h"

#include <QCoreApplication>

namespace sordino {

struct Preset;

/// A treatment in a few words.
class Captions {
    Q_DECLARE_TR_FUNCTIONS(Captions)

public:
    /// Its method's name, or else that of its first step that is on.
    static QString nameOf(const Treatment& treatment);

    /// Only a built-in one's is translated.
    static QString nameOf(const Preset& preset);

    /// A phrase for each of the other steps, and for each setting that is not at its default.
    static QStringList stepsOf(const Treatment& treatment);
    /// Shorter: the settings of the step that names it, and one phrase for all the other steps.
    static QStringList summaryOf(const Treatment& treatment);
};

} // namespace sordino
