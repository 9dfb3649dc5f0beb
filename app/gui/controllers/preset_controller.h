#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/document/preset.h"

class QLabel;

class QAction;

namespace sordino {

class PresetNameRow;
class SidePanel;

/// Uses, saves and deletes presets, and takes them from and to files. A new recording starts from the usual
/// steps, unless the user asks to keep them.
class PresetController : public QObject {
    Q_OBJECT

public:
    PresetController(const Workspace& workspace, SidePanel& sidePanel);

private:
    void use(const Preset& preset);
    void showActive();
    Preset presentSettingsAs(const QString& name) const;
    void save(const QString& name, bool replacing);
    void remove(const QString& name);
    void askForFileToOpen();
    void askForFileToWrite();

    /// Does `work` off the GUI thread, then says `done` and lists the presets again.
    void change(const std::function<void()>& work, const QString& done);
    void refresh();
    void showOnlyWith(const Stage& method, QAction& item) const;
    void fillMenu();

    Workspace workspace_;
    PresetLibrary library_;
    PresetLibrary::Listing listing_;
    /// The last that was used on this recording.
    std::optional<Preset> active_;
    PresetNameRow* nameRow_;
    QLabel* activeName_;
    BackgroundTask refreshing_;
    UserTask changing_;
};

} // namespace sordino
