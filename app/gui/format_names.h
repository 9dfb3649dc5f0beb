#pragma once

#include "core/audio/sample_format.h"

#include <QCoreApplication>

namespace sordino {

class FormatNames {
    Q_DECLARE_TR_FUNCTIONS(FormatNames)

public:
    static QString samples(SampleFormat format)
    {
        return (isFloatingPoint(format) ? tr("%1-bit float") : tr("%1-bit")).arg(bitsPerSample(format));
    }

    static QString channels(int count)
    {
        if (count <= 2) {
            return count == 1 ? tr("mono") : tr("stereo");
        }
        return tr("%n channels", nullptr, count);
    }
};

} // namespace sordino
