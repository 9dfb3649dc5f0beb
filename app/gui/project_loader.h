#pragma once

#include "app/gui/models/feedback.h"
#include "app/gui/workspace.h"
#include "core/document/project.h"

namespace sordino {

/// Opens a project in the background, and has the user find the files that are missing or changed.
class ProjectLoader : public QObject {
    Q_OBJECT

public:
    /// `isRelinked` if the user pointed to a file that the project does not name.
    using Receiver = std::function<void(const Project&, bool isRelinked)>;

    explicit ProjectLoader(const Workspace& workspace);

    /// `receive` is not called if the project cannot be opened, or the user gives up.
    void load(const std::filesystem::path& path, const Receiver& receive);

private:
    struct Attempt {
        std::filesystem::path path;
        Receiver receive;
        Relinks relinks = {};
    };

    void start(const Attempt& attempt);
    void askAbout(const LinkError& trouble, const Attempt& attempt);

    Workspace workspace_;
    UserTask loading_;
};

} // namespace sordino
