#pragma once

#include "core/io/metadata/metadata.h"
#include "widgets/background_task.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace sordino {

/// Edits the usual tags, those that the file has besides, and the front cover. It deletes itself when closed.
class TagDialog : public QDialog {
    Q_OBJECT

public:
    TagDialog(const Tags& tags, QWidget* parent);

    /// Adds a row for the cover. One with no bytes is none.
    void offerCover(const CoverPicture& cover);
    void setCover(const CoverPicture& cover);

    /// The tags that differ from those at the start. One that was emptied has an empty value.
    Tags changes() const;
    /// None if it is as it was.
    const std::optional<CoverPicture>& newCover() const { return newCover_; }

signals:
    void coverWanted();

private:
    void addField(const std::string& name, const QString& label, const std::string& value);
    void showCover(const CoverPicture& cover);

    QFormLayout* form_;
    std::map<std::string, QLineEdit*> fields_;
    QLabel* picture_ = nullptr;
    QPushButton* remove_ = nullptr;
    std::optional<CoverPicture> newCover_;
    BackgroundTask scaling_;
};

} // namespace sordino
