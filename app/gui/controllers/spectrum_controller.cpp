#include "app/gui/controllers/spectrum_controller.h"

#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "core/dsp/fft.h"
#include "widgets/panels/spectrum_plot.h"
#include "widgets/timeline/timeline_model.h"

namespace sordino {

SpectrumController::SpectrumController(const Workspace& workspace, SpectrumPlot& plot)
    : workspace_(workspace), plot_(plot)
{
    delay_.setSingleShot(true);
    delay_.setInterval(std::chrono::milliseconds(250));
    connect(&delay_, &QTimer::timeout, this, &SpectrumController::refresh);
    const auto refreshSoon = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    // The candidates change whenever the audio or the noise does.
    connect(&workspace.candidates, &Candidates::changed, this, refreshSoon);
    connect(&workspace.timeline, &TimelineModel::selectionChanged, this, refreshSoon);
    connect(workspace.actions.showSpectrum, &QAction::toggled, this, &SpectrumController::refresh);
    connect(&workspace.document, &Document::replaced, this, [this] {
        measuring_.cancel();
        plot_.setCurves({});
    });

    connect(&workspace.candidates, &Candidates::changed, this, [this] {
        const Treatment& treatment = workspace_.candidates.treatment();
        const auto tone =
            std::ranges::find(treatment.steps, "tone", [](const Step& each) { return each.stage().id; });
        plot_.setSteps(treatment.method(), tone != treatment.steps.end() ? &tone->settings : nullptr);
    });
    connect(&plot, &SpectrumPlot::edited, this, [this](const Settings& settings) {
        Treatment treatment = workspace_.candidates.treatment();
        if (const auto index = treatment.methodIndex(); index && settings.stage().isMethod()) {
            treatment.steps[*index].settings = settings;
        } else {
            treatment.set(settings);
        }
        workspace_.candidates.setTreatment(treatment);
    });
}

void SpectrumController::refresh()
{
    using Role = SpectrumCurve::Role;
    if (!workspace_.document.isReady() || !workspace_.actions.showSpectrum->isChecked()) {
        return;
    }
    const TimelineModel& timeline = workspace_.timeline;
    const FrameRange range = timeline.selection().empty() ? timeline.whole() : timeline.selection();
    std::vector<std::pair<Role, Audio>> sources{{Role::Recording, workspace_.document.audio()}};
    for (const Candidate& candidate : workspace_.candidates.all()) {
        if (candidate.playable.contains(range)) {
            const bool current = &candidate == workspace_.candidates.current();
            sources.insert(current ? sources.end() : sources.begin(),
                           {current ? Role::Result : Role::OtherResult, candidate.result});
        }
    }
    const auto& noise = workspace_.noise.estimate();

    measuring_.startWhenFree([this, sources, range, noise](const BackgroundTask::Context& context) {
        constexpr double kFrameMilliseconds = 93;
        std::vector<SpectrumCurve> curves;
        for (const auto& [role, audio] : sources) {
            const auto measured = measureDensity(
                audio, {range}, fastSizeNear(kFrameMilliseconds, audio.sampleRate()), context.stop);
            if (!measured.channels.empty()) {
                curves.emplace_back(role, meanDensity(measured.channels), audio.sampleRate());
            }
        }
        if (noise) {
            const NoiseProfile& profile = noise->track.nearest(range.centre());
            curves.emplace_back(Role::Noise, meanDensity(profile.channels), profile.sampleRate);
        }
        return [this, curves] { plot_.setCurves(curves); };
    });
}

} // namespace sordino
