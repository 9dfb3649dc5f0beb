#include "core/stages/repair/repair.h"

#include "core/audio/silent_audio.h"

namespace sordino {
namespace {

class Repair final : public Processor {
public:
    Repair(const Audio& silence, Sections sections, Frames margin, const FaultFinder& find)
        : silence_(silence), sections_(sections), margin_(margin), find_(find)
    {
    }

    Frames margin() const override { return margin_; }
    std::optional<Sections> sections() const override { return sections_; }
    std::vector<Frames> faults() const override { return faults_; }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        const FrameRange recorded = input.range().within(silence_.range());
        const Audio given = Audio(silence_.sampleRate(), input).slice(recorded.shifted(-input.range().start));
        faults_ = find_(silence_.overwritten(recorded.start, given),
                        {output.range().start, output.range().end - sections_.overlap}, output, stop);
    }

private:
    const Audio& silence_;
    Sections sections_;
    Frames margin_;
    const FaultFinder& find_;
    std::vector<Frames> faults_;
};

} // namespace

Plan repairPlan(const Audio& input, Sections sections, Frames margin, FaultFinder find,
                const FindingKind* faultCount)
{
    return {.makeProcessor =
                [=, silence = silenceLike(input), find = std::move(find)] {
                    return std::make_unique<Repair>(silence, sections, margin, find);
                },
            .dependsOnRange = false,
            .faultCount = faultCount};
}

} // namespace sordino
