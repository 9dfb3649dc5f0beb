#include "widgets/timeline/waveform_picture.h"

#include "core/audio/waveform.h"
#include "core/dsp/decibels.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace sordino {
namespace {

double sampleY(float sample, const QRect& area, const ViewOptions& options)
{
    return area.top() + area.height() / 2.0 * (1 - deflectionOf(sample, options));
}

/// A vertical bar for each column of an image. They are painted row by row, which is many times faster
/// than a QPainter fills thousands of thin rectangles.
class Bars {
public:
    Bars(QSize size, const ViewOptions& options)
        : area_({}, size), options_(options), tops_(size.width()), ends_(size.width())
    {
    }

    void set(int x, float low, float high)
    {
        tops_[x] = static_cast<int>(sampleY(high, area_, options_));
        ends_[x] = static_cast<int>(sampleY(low, area_, options_)) + 1;
    }

    void paint(QImage& image, QRgb color) const
    {
        for (int y = 0; y < image.height(); ++y) {
            auto* const line = reinterpret_cast<QRgb*>(image.scanLine(y));
            for (std::size_t x = 0; x < tops_.size(); ++x) {
                const int top = tops_[x];
                const int end = ends_[x];
                line[x] = top <= y && y < end ? color : line[x];
            }
        }
    }

private:
    QRect area_;
    const ViewOptions& options_;
    std::vector<int> tops_;
    std::vector<int> ends_;
};

} // namespace

double deflectionOf(float sample, const ViewOptions& options)
{
    const double size = options.amplitude == ViewOptions::Amplitude::Linear
                            ? std::abs(sample) / options.highestAmplitude
                            : 1 - decibelsFromPower(double{sample} * sample) / kWaveformFloorDb;
    return std::copysign(std::clamp(size, 0.0, 1.0), sample);
}

WaveformPicture::WaveformPicture(const Audio& audio, std::optional<int> channel, const TimeAxis& axis,
                                 double pixelRatio)
    : framesPerColumn_(std::max<Frames>(std::llround(axis.framesPerPixel() / pixelRatio), 1))
{
    const FrameRange range = axis.onGrid(framesPerColumn_);
    start_ = range.start;
    const int first = channel.value_or(0);
    for (int index = first; index < (channel ? first + 1 : audio.channels()); ++index) {
        auto peaks = waveform(audio, index, range, static_cast<int>(range.length() / framesPerColumn_));
        if (lines_.empty() || framesPerColumn_ == 1) {
            lines_.push_back(std::move(peaks));
            continue;
        }
        for (std::size_t column = 0; column < peaks.size(); ++column) {
            lines_.front()[column].add(peaks[column]);
        }
    }
}

float WaveformPicture::peak() const
{
    Peak all;
    for (const std::vector<Peak>& line : lines_) {
        for (const Peak& column : line) {
            all.add(column);
        }
    }
    return all.empty() ? 0 : std::max(all.maximum, -all.minimum);
}

void WaveformPicture::paint(QPainter& painter, const QRect& area, const TimeAxis& axis,
                            const ViewOptions& options, const QColor& color) const
{
    if (lines_.empty()) {
        return;
    }
    painter.save();
    painter.setClipRect(area, Qt::IntersectClip);
    if (framesPerColumn_ == 1) {
        paintSamples(painter, area, axis, options, color);
    } else {
        paintColumns(painter, area, axis, options, color);
    }
    painter.restore();
}

void WaveformPicture::paintColumns(QPainter& painter, const QRect& area, const TimeAxis& axis,
                                   const ViewOptions& options, const QColor& color) const
{
    const std::vector<Peak>& peaks = lines_.front();
    const double ratio = painter.device()->devicePixelRatio();
    QImage image(area.size() * ratio, QImage::Format_ARGB32_Premultiplied);
    Bars outline(image.size(), options);
    Bars body(image.size(), options);

    const auto perColumn = static_cast<double>(framesPerColumn_);
    const double firstColumn = static_cast<double>(axis.frameAt(area.left()) - start_) / perColumn;
    const double columnsPerPixel = axis.framesPerPixel() / ratio / perColumn;
    Peak before;
    for (int x = 0; x < image.width(); ++x) {
        const auto first = static_cast<Frames>(std::floor(firstColumn + x * columnsPerPixel));
        const auto end = std::max(static_cast<Frames>(firstColumn + (x + 1) * columnsPerPixel), first + 1);
        Peak peak;
        for (Frames column = std::max<Frames>(first, 0); column < std::min(end, std::ssize(peaks));
             ++column) {
            peak.add(peaks[column]);
        }
        if (!peak.empty()) {
            // Reaching to the column before keeps a steep slope unbroken.
            const Peak& joined = before.empty() ? peak : before;
            outline.set(x, std::min(peak.minimum, joined.maximum), std::max(peak.maximum, joined.minimum));
            body.set(x, std::max(-peak.rms(), peak.minimum), std::min(peak.rms(), peak.maximum));
        }
        before = peak;
    }
    image.fill(Qt::transparent);
    outline.paint(image, qPremultiply(withAlpha(color, 170).rgba()));
    body.paint(image, color.rgba());
    image.setDevicePixelRatio(ratio);
    painter.drawImage(area.topLeft(), image);
}

void WaveformPicture::paintSamples(QPainter& painter, const QRect& area, const TimeAxis& axis,
                                   const ViewOptions& options, const QColor& color) const
{
    constexpr double kLeastPixelsForDots = 6;
    // Smoothing a dense zigzag is slow, and does not show.
    painter.setRenderHint(QPainter::Antialiasing, axis.framesPerPixel() < 0.4);
    for (const std::vector<Peak>& line : lines_) {
        QPolygonF points;
        for (Frames index = 0; index < std::ssize(line); ++index) {
            if (!line[index].empty() && axis.visible.widened(2).contains(start_ + index)) {
                points.append({axis.xOf(start_ + index), sampleY(line[index].maximum, area, options)});
            }
        }
        painter.setPen(QPen(color, 0));
        painter.drawPolyline(points);
        if (axis.framesPerPixel() < 1 / kLeastPixelsForDots) {
            painter.setPen(QPen(color, 4, Qt::SolidLine, Qt::RoundCap));
            painter.drawPoints(points);
        }
    }
}

} // namespace sordino
