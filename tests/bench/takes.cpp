// How often Automatic gives the wrong mode to parts of whole takes. With the argument "tuning" it leaves out
// the takes that are held back. With a take's number and a path, it writes that take as a WAV file.
#include "core/base/parallel_work.h"
#include "core/chain/chain.h"
#include "core/chain/method_report.h"
#include "tests/bench/run_bench.h"
#include "tests/bench/whole_takes.h"
#include "tests/support/files.h"

#include <cstdio>
#include <map>

namespace sordino::test {
namespace {

constexpr unsigned kTuningTakes = 96;
constexpr unsigned kHeldBackTakes = 48;

/// In seconds.
struct Tally {
    double talk = 0;
    double talkMissed = 0;
    double wanted = 0;
    double wantedMissed = 0;

    void add(const Tally& other)
    {
        talk += other.talk;
        talkMissed += other.talkMissed;
        wanted += other.wanted;
        wantedMissed += other.wantedMissed;
    }

    void print(const std::string& name) const
    {
        std::printf("| %s | %.0f | %.2f%% | %.0f | %.2f%% |\n", name.c_str(), talk / 60,
                    100 * talkMissed / std::max(talk, 1.0), wanted / 60,
                    100 * wantedMissed / std::max(wanted, 1.0));
    }
};

struct Verdict {
    std::string kind;
    std::string description;
    Tally tally;
    RangeSet talkMissed;
    RangeSet wantedMissed;
};

Verdict verdictOn(unsigned number, const TakeMaterial& material)
{
    const WholeTake take = wholeTake(number, material);
    const TreatedAudio treated =
        runChain({take.audio, {}, {BlockStore(), Keeping::OnePass}}, usualTreatment(), {.threads = 1});
    ModeRanges modes;
    for (const Passage& passage : passagesOf(treated, take.audio.range())) {
        modes.set(passage.range, passage.mode);
    }
    const auto secondsOf = [](const RangeSet& set) { return secondsIn(set.length(), kTakeRate); };
    const RangeSet talkMissed = take.talk.without(modes.voiceOnly);
    const RangeSet wantedMissed = take.wanted.without(modes.allSounds);
    return {take.kind,
            std::to_string(number) + ": " + take.kind + "; " + take.details,
            {secondsOf(take.talk), secondsOf(talkMissed), secondsOf(take.wanted), secondsOf(wantedMissed)},
            talkMissed,
            wantedMissed};
}

void printWorst(std::vector<Verdict> verdicts, RangeSet Verdict::*missed, const char* title)
{
    constexpr std::size_t kShown = 10;
    std::ranges::sort(verdicts, std::greater(), [=](const Verdict& each) { return (each.*missed).length(); });
    std::printf("\n| %s | Seconds | Where |\n|---|--:|---|\n", title);
    for (const Verdict& each : std::span(verdicts).first(kShown)) {
        std::printf("| %s | %.1f |", each.description.c_str(), secondsIn((each.*missed).length(), kTakeRate));
        for (const FrameRange part : (each.*missed).ranges()) {
            std::printf(" %.1f-%.1f", secondsIn(part.start, kTakeRate), secondsIn(part.end, kTakeRate));
        }
        std::printf(" |\n");
    }
}

void printTakes(bool areHeldBack)
{
    const TakeMaterial material(areHeldBack);
    std::vector<Verdict> verdicts(areHeldBack ? kHeldBackTakes : kTuningTakes);
    forEachInParallel(verdicts.size(), {}, [&](std::size_t index) {
        verdicts[index] =
            verdictOn(static_cast<unsigned>(index) + (areHeldBack ? kTuningTakes : 0), material);
    });
    std::map<std::string, Tally> kinds;
    Tally all;
    for (const Verdict& each : verdicts) {
        kinds[each.kind].add(each.tally);
        all.add(each.tally);
    }
    std::printf(
        "\n| %zu takes %s | Talk and pauses, minutes | Got All sounds | Wanted, minutes | Got Voice only |\n"
        "|---|--:|--:|--:|--:|\n",
        verdicts.size(), areHeldBack ? "held back" : "for tuning");
    for (const auto& [kind, tally] : kinds) {
        tally.print(kind);
    }
    all.print("**all**");
    printWorst(verdicts, &Verdict::talkMissed, "Most talk with All sounds");
    printWorst(verdicts, &Verdict::wantedMissed, "Most wanted sound with Voice only");
}

} // namespace
} // namespace sordino::test

int main(int count, char** words)
{
    using namespace sordino::test;
    return runBench([&] {
        if (count == 3) {
            const auto number = static_cast<unsigned>(std::stoul(words[1]));
            saveWav(words[2], wholeTake(number, TakeMaterial(number >= kTuningTakes)).audio);
            return;
        }
        printTakes(false);
        if (count == 1 || std::string_view(words[1]) != "tuning") {
            printTakes(true);
        }
    });
}
