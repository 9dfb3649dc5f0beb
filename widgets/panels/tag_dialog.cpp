#include "widgets/panels/tag_dialog.h"

#include "widgets/style/controls.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace sordino {
namespace {

constexpr int kCoverSide = 96;

} // namespace

TagDialog::TagDialog(const Tags& tags, QWidget* parent) : QDialog(parent), form_(new QFormLayout)
{
    // More would not fit a small screen. Those that are not shown stay as they are.
    constexpr std::size_t kMostFields = 14;
    setWindowTitle(tr("Tags"));
    setAttribute(Qt::WA_DeleteOnClose);
    for (const auto& [name, label] : {std::pair{"title", tr("Title")},
                                      {"artist", tr("Artist")},
                                      {"album", tr("Album")},
                                      {"track", tr("Track")},
                                      {"date", tr("Year")},
                                      {"genre", tr("Genre")},
                                      {"comment", tr("Comment")}}) {
        addField(name, label, tags.contains(name) ? tags.at(name) : "");
    }
    for (const auto& [name, value] : tags) {
        if (!fields_.contains(name) && fields_.size() < kMostFields) {
            addField(name,
                     fontMetrics().elidedText(QString::fromStdString(name), Qt::ElideRight, 2 * kCoverSide),
                     value);
        }
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form_);
    layout->addWidget(buttons);
    setMinimumWidth(460);
}

void TagDialog::addField(const std::string& name, const QString& label, const std::string& value)
{
    auto* field = fields_[name] = new QLineEdit(QString::fromStdString(value));
    field->setObjectName("tag-" + QString::fromStdString(name));
    field->setAccessibleName(label);
    field->setCursorPosition(0);
    form_->addRow(makeLabel(label), field);
}

void TagDialog::offerCover(const CoverPicture& cover)
{
    picture_ = makeLabel({}, "muted");
    picture_->setFixedSize(kCoverSide, kCoverSide);
    picture_->setAlignment(Qt::AlignCenter);
    picture_->setFrameShape(QFrame::StyledPanel);
    auto* choose = new QPushButton(tr("Choose…"));
    choose->setObjectName("chooseCover");
    remove_ = new QPushButton(tr("Remove"));
    connect(choose, &QPushButton::clicked, this, &TagDialog::coverWanted);
    connect(remove_, &QPushButton::clicked, this, [this] { setCover({}); });
    auto* row = new QHBoxLayout;
    row->addWidget(picture_);
    for (QPushButton* const button : {choose, remove_}) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    row->addStretch();
    form_->addRow(tr("Cover"), row);
    showCover(cover);
}

void TagDialog::setCover(const CoverPicture& cover)
{
    newCover_ = cover;
    showCover(cover);
}

void TagDialog::showCover(const CoverPicture& cover)
{
    remove_->setEnabled(!cover.bytes.empty());
    scaling_.start([this, bytes = QByteArray::fromStdString(cover.bytes)](
                       const BackgroundTask::Context& /*context*/) {
        const QImage whole = QImage::fromData(bytes);
        const QImage small = whole.isNull() ? whole
                                            : whole.scaled(kCoverSide, kCoverSide, Qt::KeepAspectRatio,
                                                           Qt::SmoothTransformation);
        return [this, small] {
            small.isNull() ? picture_->setText(tr("None")) : picture_->setPixmap(QPixmap::fromImage(small));
        };
    });
}

Tags TagDialog::changes() const
{
    Tags changed;
    for (const auto& [name, field] : fields_) {
        if (field->isModified()) {
            changed[name] = field->text().trimmed().toStdString();
        }
    }
    return changed;
}

} // namespace sordino
