#include "core/stages/voice/voice_repair.h"

#include "core/stages/repair/repair.h"

namespace sordino {

bool VoiceFaults::claim(FrameRange extent)
{
    if (!section_.contains(extent.start) || !voices_.isTalk(extent) ||
        secondsIn(extent.length(), voices_.sampleRate()) >= kLongestSeconds) {
        return false;
    }
    starts_.push_back(extent.start);
    return true;
}

Plan voiceRepairPlan(const StageContext& context, const Job& job, const FindingKind& count,
                     VoiceFaultFinder find)
{
    constexpr double kSectionSeconds = 12;
    constexpr double kContextSeconds = 3.5;
    const int rate = context.input.audio().sampleRate();
    const Frames margin = framesIn(kContextSeconds, rate);
    return repairPlan(
        context.input.audio(),
        {framesIn(kSectionSeconds, rate), framesIn(VoiceFaults::kLongestSeconds, rate)}, margin,
        [margin, scope = TalkScope(context, job), find = std::move(find)](
            const Audio& audio, FrameRange section, AudioBuffer& removed, const std::stop_token& stop) {
            if (scope.passagesIn(section, stop).length() == 0) {
                return std::vector<Frames>();
            }
            const Voices voices(scope, audio.read(removed.range().widened(margin)), stop);
            VoiceFaults faults(voices, section, removed);
            find(voices, faults, stop);
            return faults.starts();
        },
        &count);
}

} // namespace sordino
