#pragma once

#include "core/delivery/deliver.h"

#include <QCoreApplication>

namespace sordino {

/// The file types that the export dialog offers, and exports in words.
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
    /// Such as "MP3, 192 kbit/s constant, 44.1 kHz, mono". It names only what is set. `type` may be null.
    static QString describe(const FileType* type, const ExportSettings& settings);
    /// Whether the files pass for their destination: all figures of a single one, and otherwise those that
    /// fail. Empty without a destination.
    static QString verdictsOn(const std::vector<DeliveredFile>& files);
    static bool allPass(const std::vector<DeliveredFile>& files);
};

} // namespace sordino
