#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "core/base/number_text.h"
#include "core/io/load_recording.h"
#include "core/measure/clean_version.h"
#include "core/measure/pause_measures.h"
#include "core/measure/snr.h"

#include <iomanip>
#include <iostream>

namespace sordino::cli {
namespace {

struct Figure {
    std::string_view key;
    std::string_view label;
    std::optional<double> value;
};

class MeasureRun {
public:
    MeasureRun(const MeasureOptions& options, const std::stop_token& stop)
        : options_(options), job_{stop}, clean_(load(options.clean))
    {
    }

    std::vector<Figure> figures()
    {
        const Audio audio = loadLikeTheClean(options_.file);
        const Likeness likeness = likenessOf(clean_, audio, job_);
        const LoudAndPause passages = findLoudAndPause(clean_, job_);
        std::vector<Figure> figures{
            {"snr_db", "SNR", likeness.snrDb()},
            {"segmental_snr_db", "Segmental SNR", segmentalSnrDb(clean_, audio, {}, job_)},
            {"si_sdr_db", "SI-SDR", likeness.siSdrDb()},
            {"loud_over_pause_db", "Loud over pause", loudOverPauseDb(audio, passages)}};
        if (options_.noisy) {
            const Audio noisy = loadLikeTheClean(*options_.noisy);
            const double before = likenessOf(clean_, noisy, job_).snrDb();
            // Wanted sound in the pause would be measured as musical noise.
            const bool isPause = meanPower(clean_, passages.pause) < meanPower(noisy, passages.pause) / 10;
            figures.insert(
                figures.end(),
                {{"noisy_snr_db", "SNR before", before},
                 {"snr_improvement_db", "SNR improvement", likeness.snrDb() - before},
                 {"musical_noise", "Musical noise",
                  isPause ? musicalNoise(noisy, audio, {passages.pause}, job_.stop) : std::nullopt}});
        }
        return figures;
    }

    const Messages& warnings() const { return warnings_; }

private:
    Audio load(const std::string& path)
    {
        const Recording recording = loadRecording(path, store_, job_);
        appendTo(warnings_, recording.warnings);
        return recording.audio;
    }

    Audio loadLikeTheClean(const std::string& path)
    {
        Audio audio = load(path);
        requireCleanVersion(clean_, options_.clean, audio, path);
        return audio;
    }

    const MeasureOptions& options_;
    Job job_;
    BlockStore store_;
    Messages warnings_;
    Audio clean_;
};

} // namespace

ExitCode measure(const MeasureOptions& options, const std::stop_token& stop)
{
    constexpr int kLabelWidth = 17;
    MeasureRun run(options, stop);
    const std::vector<Figure> figures = run.figures();
    printWarnings(run.warnings());
    if (options.json) {
        Json json;
        for (const auto& [key, label, value] : figures) {
            json[std::string(key)] = value ? Json(*value) : Json();
        }
        json["warnings"] = toJson(run.warnings());
        printJson(json);
        return Success;
    }
    for (const auto& [key, label, value] : figures) {
        std::cout << std::left << std::setw(kLabelWidth) << label
                  << (value ? numberText(*value, 2) : "no pause to measure it in")
                  << (key.ends_with("_db") ? " dB\n" : "\n");
    }
    return Success;
}

} // namespace sordino::cli
