#include "widgets/timeline/waveform_layer.h"

#include "core/dsp/decibels.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"

namespace sordino {

void WaveformLayer::refresh(const Audio& audio)
{
    constexpr int kLeastHeightForLabels = 56;
    const bool linear = model().options().amplitude == ViewOptions::Amplitude::Linear;
    QMap<double, QString> ticks{{0.5, linear ? Text::number(0, 0) : Text::number(kWaveformFloorDb, 0)}};
    if (axisRect().height() >= kLeastHeightForLabels) {
        const double half = model().options().highestAmplitude / 2;
        ticks[0.75] = linear ? Text::number(half, half < 0.1 ? 2 : 1) : Text::number(kWaveformFloorDb / 2, 0);
        ticks[0.25] = linear ? Text::number(-half, half < 0.1 ? 2 : 1) : ticks[0.75];
    }
    setTicks(ticks);

    task().startWhenFree(
        [this, audio, channel = channel(), axis = timeAxis(),
         ratio = parentPlot()->devicePixelRatio()](const BackgroundTask::Context& /*context*/) {
            return [this, picture = WaveformPicture(audio, channel, axis, ratio)] {
                picture_ = picture;
                redraw();
            };
        });
}

QString WaveformLayer::describe(QPointF point) const
{
    const double deflection = std::abs(2 * heightAt(point.y()) - 1);
    const double amplitude = deflection * model().options().highestAmplitude;
    const bool linear = model().options().amplitude == ViewOptions::Amplitude::Linear;
    return Text::decibels(linear ? std::max(decibelsFromPower(amplitude * amplitude), kWaveformFloorDb)
                                 : kWaveformFloorDb * (1 - deflection));
}

void WaveformLayer::draw(QCPPainter* painter)
{
    // A microphone is drawn at the level that it has in the mix.
    ViewOptions options = model().options();
    for (const Microphone& each : model().microphones()) {
        options.highestAmplitude /=
            std::ranges::count(each.channels, channel()) > 0 ? amplitudeFromDecibels(each.levelDb) : 1;
    }
    picture_.paint(*painter, axisRect().rect(), timeAxis(), options,
                   accented_ ? theme().accent : theme().waveform);
}

} // namespace sordino
