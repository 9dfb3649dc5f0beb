#pragma once

#include "core/document/export_settings.h"

#include <QObject>

namespace sordino {

class Document;
class Preferences;

/// The export settings of this recording. Each recording starts from those that were last used.
class ExportModel : public QObject {
    Q_OBJECT

public:
    ExportModel(const Document& document, Preferences& preferences);

    const ExportSettings& settings() const { return settings_; }
    void set(const ExportSettings& settings) { settings_ = settings; }
    /// Also for later recordings, but without the tags, the pauses and the split, which belong to this one.
    void remember(const ExportSettings& settings);
    ExportSettings remembered() const;

private:
    Preferences& preferences_;
    ExportSettings settings_;
};

} // namespace sordino
