#include "core/chain/each_microphone.h"

namespace sordino {
namespace {

struct MicrophonePlan {
    ChannelGroup channels;
    Plan plan;
};

class EachMicrophone final : public Processor {
public:
    explicit EachMicrophone(const std::vector<MicrophonePlan>& plans)
    {
        for (const auto& [channels, plan] : plans) {
            members_.push_back({channels, plan.makeProcessor()});
        }
    }

    Frames margin() const override
    {
        return std::ranges::max_element(members_, {},
                                        [](const Member& each) { return each.processor->margin(); })
            ->processor->margin();
    }

    // One stage with one set of settings answers these two alike for every microphone.
    bool runsInOrder() const override { return members_.front().processor->runsInOrder(); }
    std::optional<Sections> sections() const override { return members_.front().processor->sections(); }
    std::vector<Frames> faults() const override { return faults_; }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        const auto repaired = sections();
        const FrameRange own{output.range().start, output.range().end - (repaired ? repaired->overlap : 0)};
        for (int channel = 0; channel < input.channels() && !repaired; ++channel) {
            std::ranges::copy(input.channel(channel, own), output.channel(channel).begin());
        }
        faults_.clear();
        for (const auto& [channels, processor] : members_) {
            const auto count = static_cast<int>(channels.size());
            input_.reshape(count, own.widened(processor->margin()));
            output_.reset(count, output.range());
            for (int member = 0; member < count; ++member) {
                std::ranges::copy(input.channel(channels[member], input_.range()),
                                  input_.channel(member).begin());
            }
            processor->fillBeyondEnds(input_);
            processor->process(input_, output_, stop);
            for (int member = 0; member < count; ++member) {
                std::ranges::copy(output_.channel(member), output.channel(channels[member]).begin());
            }
            std::ranges::copy(processor->faults(), std::back_inserter(faults_));
        }
    }

private:
    struct Member {
        ChannelGroup channels;
        std::unique_ptr<Processor> processor;
    };

    std::vector<Member> members_;
    AudioBuffer input_;
    AudioBuffer output_;
    std::vector<Frames> faults_;
};

void addFindings(Findings& findings, const Findings& more)
{
    for (const Finding& each : more) {
        const auto known = std::ranges::find(findings, each.kind, &Finding::kind);
        if (known == findings.end()) {
            findings.push_back(each);
        } else if (!known->value) {
            *known = each;
        }
    }
}

} // namespace

Plan planFor(const StageContext& context, const Job& job)
{
    const Stage& stage = context.step.stage();
    const Microphones& microphones = context.input.microphones();
    if (microphones.empty() || stage.takesMicrophonesTogether) {
        return stage.prepare(context, job);
    }
    Plan whole{.dependsOnRange = false};
    std::vector<MicrophonePlan> working;
    Messages ofWorking;
    const auto count = static_cast<int>(microphones.size());
    for (int index = 0; index < count; ++index) {
        if (context.step.skippedMicrophones.contains(index)) {
            continue;
        }
        const Plan own = stage.prepare({context.step, *context.input.microphone(index), context.range},
                                       job.step(static_cast<double>(index) / count, (index + 1.0) / count));
        whole.dependsOnRange = whole.dependsOnRange || own.dependsOnRange;
        addFindings(whole.findings, own.findings);
        addNew(whole.warnings, own.warnings);
        if (own.makeProcessor) {
            whole.faultCount = own.faultCount;
            addNew(ofWorking, own.warnings);
            working.push_back({microphones[index].channels, own});
        }
    }
    if (!working.empty()) {
        // That one microphone gave a step nothing to do is no news if another did.
        whole.warnings = ofWorking;
        whole.makeProcessor = [working] { return std::make_unique<EachMicrophone>(working); };
    }
    return whole;
}

} // namespace sordino
