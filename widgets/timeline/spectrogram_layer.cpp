#include "widgets/timeline/spectrogram_layer.h"

#include "core/dsp/fft.h"
#include "widgets/style/color_map.h"
#include "widgets/text.h"
#include "widgets/timeline/frequency_scale.h"

namespace sordino {
namespace {

QImage colored(const Spectrogram& levels, int rangeDb)
{
    const auto& colors = colorMap();
    const auto brightest = static_cast<float>(colors.size() - 1);
    const float stepsPerDb = brightest / static_cast<float>(rangeDb);
    QImage image(levels.columns, levels.rows, QImage::Format_RGB32);
    for (int row = 0; row < levels.rows; ++row) {
        auto* const line = reinterpret_cast<QRgb*>(image.scanLine(levels.rows - 1 - row));
        for (int column = 0; column < levels.columns; ++column) {
            const float step = brightest + (levels.at(column, row) - ViewOptions::kLoudestDb) * stepsPerDb;
            line[column] = colors[static_cast<std::size_t>(std::clamp(step, 0.0F, brightest))];
        }
    }
    return image;
}

} // namespace

void SpectrogramLayer::refresh(const Audio& audio)
{
    constexpr double kLabelGapPixels = 22;
    const FrequencyScale scale(model().options(), model().sampleRate());
    QMap<double, QString> ticks;
    for (const double hz : scale.ticks(kLabelGapPixels / std::max(axisRect().height(), 1))) {
        ticks[scale.heightOf(hz)] = Text::shortFrequency(hz);
    }
    setTicks(ticks);

    task().startWhenFree([this, audio, request = request(),
                          rangeDb = model().options().rangeDb](const BackgroundTask::Context& context) {
        const auto levels = std::make_shared<const Spectrogram>(spectrogram(audio, request, context.stop));
        return [this, levels, image = colored(*levels, rangeDb)] {
            levels_ = levels;
            image_ = image;
            redraw();
        };
    });
}

QString SpectrogramLayer::describe(QPointF point) const
{
    const double height = heightAt(point.y());
    QString text = Text::frequency(FrequencyScale(model().options(), model().sampleRate()).hzAt(height));
    const Frames position = timeAxis().frameAt(point.x());
    if (levels_ && levels_->range.contains(position)) {
        const auto column =
            static_cast<int>((position - levels_->range.start) * levels_->columns / levels_->range.length());
        const int row = std::clamp(static_cast<int>(height * levels_->rows), 0, levels_->rows - 1);
        constexpr float kQuietestDb = -200;
        text += "   " + Text::decibels(std::max(levels_->at(column, row), kQuietestDb));
    }
    return text;
}

void SpectrogramLayer::draw(QCPPainter* painter)
{
    const QRect area = axisRect().rect();
    painter->fillRect(area, QColor(colorMap().front()));
    const FrameRange shown = levels_ ? levels_->range.within(model().visible()) : FrameRange{};
    if (shown.empty()) {
        return;
    }
    const TimeAxis axis = timeAxis();
    const double columnsPerFrame = levels_->columns / static_cast<double>(levels_->range.length());
    const QRectF source(static_cast<double>(shown.start - levels_->range.start) * columnsPerFrame, 0,
                        static_cast<double>(shown.length()) * columnsPerFrame, image_.height());
    const QRectF target(axis.xOf(shown.start), area.top(), axis.xOf(shown.end) - axis.xOf(shown.start),
                        area.height());
    // Smoothing is slow, and shows only where columns are wider than pixels.
    painter->setRenderHint(QPainter::SmoothPixmapTransform, target.width() > 1.5 * source.width());
    painter->drawImage(target, image_, source);
}

SpectrogramRequest SpectrogramLayer::request() const
{
    // Frames closer together than this share of their length look alike.
    constexpr int kMostColumnsPerFrame = 16;
    const TimeAxis axis = timeAxis();
    const int frameLength = fastSizeNear(model().options().frameMilliseconds, model().sampleRate());
    const Frames framesPerColumn =
        std::max<Frames>(std::llround(axis.framesPerPixel()), frameLength / kMostColumnsPerFrame);
    const FrameRange range = axis.onGrid(framesPerColumn);

    const FrequencyScale scale(model().options(), model().sampleRate());
    const int rows = std::max(qRound(axisRect().height() * parentPlot()->devicePixelRatio()), 1);
    std::vector<double> edges(rows + 1);
    for (int row = 0; row <= rows; ++row) {
        edges[row] = scale.hzAt(static_cast<double>(row) / rows);
    }
    return {range, static_cast<int>(range.length() / framesPerColumn), edges, frameLength, channel()};
}

} // namespace sordino
