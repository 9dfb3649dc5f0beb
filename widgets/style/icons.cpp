#include "widgets/style/icons.h"

#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>

namespace sordino {
namespace {

class TintedIcon final : public QIconEngine {
public:
    TintedIcon(QString name, QColor Theme::*color) : name_(std::move(name)), color_(color) {}

    QIconEngine* clone() const override { return new TintedIcon(name_, color_); }

    QList<QSize> availableSizes(QIcon::Mode /*mode*/, QIcon::State /*state*/) override
    {
        return {{16, 16}, {32, 32}, {64, 64}, {256, 256}};
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString color = (mode == QIcon::Disabled ? theme().disabled : theme().*color_).name();
        const QString key =
            name_ + color + QString::number(size.width()) + 'x' + QString::number(size.height());
        QPixmap pixmap;
        if (!size.isEmpty() && !QPixmapCache::find(key, &pixmap)) {
            pixmap = QPixmap(size);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            const QImage drawing(":/icons/" + name_ + ".png");
            painter.drawImage(0, 0, drawing.scaledToHeight(size.height(), Qt::SmoothTransformation));
            // Only the logo has colours of its own.
            if (name_ != "sordino") {
                painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
                painter.fillRect(pixmap.rect(), QColor(color));
            }
            painter.end();
            QPixmapCache::insert(key, pixmap);
        }
        return pixmap;
    }

private:
    QString name_;
    QColor Theme::*color_;
};

} // namespace

QIcon icon(const QString& name, QColor Theme::*color)
{
    return QIcon(new TintedIcon(name, color));
}

} // namespace sordino
