#pragma once

#include "core/audio/sample_format.h"

#include <QCoreApplication>

namespace sordino {

struct FileType;
struct Recording;

/// The file types that the export dialog offers.
class ExportChoices {
    Q_DECLARE_TR_FUNCTIONS(ExportChoices)

public:
    struct Choice {
        QString filter;
        QString extension;
        SampleFormat format;
    };

    /// The first is most like the source: a video, or else a file that loses nothing more.
    static QList<Choice> forSource(const Recording& source, bool withVideo);

    /// Such as "24-bit FLAC" or "MP3".
    static QString describe(const FileType& type, std::optional<SampleFormat> format);
};

} // namespace sordino
