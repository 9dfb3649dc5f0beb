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
    const double pixel = 1 / painter.device()->devicePixelRatio();
    const QColor ground = theme().base;
    const QColor outline((2 * color.red() + ground.red()) / 3, (2 * color.green() + ground.green()) / 3,
                         (2 * color.blue() + ground.blue()) / 3);
    const auto columnAt = [&](double x) { return floorDivide(axis.frameAt(x) - start_, framesPerColumn_); };
    painter.setRenderHint(QPainter::Antialiasing, false);

    Peak before;
    for (int step = 0; step * pixel < area.width(); ++step) {
        const double x = area.left() + step * pixel;
        const Frames end = std::min(std::max(columnAt(x + pixel), columnAt(x) + 1), std::ssize(peaks));
        Peak peak;
        for (Frames column = std::max<Frames>(columnAt(x), 0); column < end; ++column) {
            peak.add(peaks[column]);
        }
        const auto bar = [&](float low, float high, const QColor& fill) {
            const double top = sampleY(high, area, options);
            painter.fillRect(QRectF(x, top, pixel, std::max(sampleY(low, area, options) - top, pixel)), fill);
        };
        if (!peak.empty()) {
            // Reaching to the column before keeps a steep slope unbroken.
            const Peak& joined = before.empty() ? peak : before;
            bar(std::min(peak.minimum, joined.maximum), std::max(peak.maximum, joined.minimum), outline);
            bar(std::max(-peak.rms(), peak.minimum), std::min(peak.rms(), peak.maximum), color);
        }
        before = peak;
    }
}

void WaveformPicture::paintSamples(QPainter& painter, const QRect& area, const TimeAxis& axis,
                                   const ViewOptions& options, const QColor& color) const
{
    constexpr double kLeastPixelsForDots = 6;
    painter.setRenderHint(QPainter::Antialiasing);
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
