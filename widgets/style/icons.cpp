#include "widgets/style/icons.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace sordino {
namespace {

class TintedSvg final : public QIconEngine {
public:
    TintedSvg(QString name, QColor Theme::*color) : name_(std::move(name)), color_(color) {}

    QIconEngine* clone() const override { return new TintedSvg(name_, color_); }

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
            QFile file(":/icons/" + name_ + ".svg");
            file.open(QIODevice::ReadOnly);
            pixmap = QPixmap(size);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            QSvgRenderer(file.readAll().replace("currentColor", color.toLatin1()))
                .render(&painter, QRect(0, 0, size.height(), size.height()));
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
    return QIcon(new TintedSvg(name, color));
}

} // namespace sordino
