// All use of oneTBB is here. The thread sanitizer does not look at this file, and learns of the order that
// oneTBB ensures from the Handovers.

#include "core/base/parallel_work.h"

#include "core/base/flush_to_zero.h"
#include "core/base/handover.h"
#include "core/base/system/process.h"

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <mutex>
#include <optional>
#include <utility>
#include <vector>

namespace sordino {
namespace {

/// What the thread does while this lives happens after `before` was given, and before `after` is taken.
class OrderedScope {
public:
    OrderedScope(const Handover& before, Handover& after) : after_(after) { before.take(); }
    explicit OrderedScope(Handover& turns) : OrderedScope(turns, turns) {}
    ~OrderedScope() { after_.give(); }
    OrderedScope(const OrderedScope&) = delete;
    OrderedScope& operator=(const OrderedScope&) = delete;

private:
    Handover& after_;
};

int teamSizeFor(int threads)
{
    static const int most = mostThreads();
    return std::min(threads > 0 ? threads : tbb::info::default_concurrency(), most);
}

/// Some threads that work for the calling one.
class Team {
public:
    explicit Team(int threads) : size_(teamSizeFor(threads)) {}
    ~Team() { ended_.take(); }
    Team(const Team&) = delete;
    Team& operator=(const Team&) = delete;

    int size() const { return size_; }

    /// Each task of the algorithm begins with task().
    template <typename Algorithm>
    void run(const Algorithm& algorithm)
    {
        std::optional<tbb::global_control> moreThanCores;
        if (size_ > tbb::info::default_concurrency()) {
            moreThanCores.emplace(tbb::global_control::max_allowed_parallelism, size_);
        }
        started_.give();
        tbb::task_arena(size_).execute(algorithm);
    }

    /// As run(), but if the caller is already in an arena of this size, as inside a pipeline, uses that
    /// arena: its threads could not join a new one.
    template <typename Algorithm>
    void runNested(const Algorithm& algorithm)
    {
        if (tbb::this_task_arena::max_concurrency() != size_) {
            return run(algorithm);
        }
        started_.give();
        tbb::this_task_arena::isolate(algorithm);
    }

    OrderedScope task() { return {started_, ended_}; }

private:
    int size_;
    Handover started_;
    Handover ended_;
};

} // namespace

void forEachInParallel(std::size_t count, const Job& job, const std::function<void(std::size_t)>& work)
{
    std::mutex reporting;
    double done = 0;
    Team team(job.threads);
    team.runNested([&] {
        tbb::parallel_for(std::size_t{0}, count, [&](std::size_t index) {
            const OrderedScope task = team.task();
            const FlushToZero flushing;
            work(index);
            const std::scoped_lock lock(reporting);
            job.advance(++done / static_cast<double>(count));
        });
    });
}

void runPipeline(const Pipeline& pipeline, int threads)
{
    struct Item {
        Pipeline::Work work;
        Pipeline::Finish delivery;
        Handover stages;
    };
    std::vector<Item> items;
    std::size_t taken = 0;
    Handover takingTurns;
    Handover workingTurns;
    Handover deliveringTurns;
    Team team(threads);
    items = std::vector<Item>(2 * team.size());

    const auto take = [&](tbb::flow_control& flow) {
        const OrderedScope task = team.task();
        const OrderedScope turn(takingTurns);
        Item* const item = &items[taken++ % items.size()];
        const OrderedScope stage(item->stages);
        item->work = pipeline.take();
        if (!item->work) {
            flow.stop();
        }
        return item;
    };
    const auto work = [&](Item* item) {
        const OrderedScope task = team.task();
        const OrderedScope turn(pipeline.worksInOrder ? workingTurns : item->stages);
        const OrderedScope stage(item->stages);
        item->delivery = item->work();
        return item;
    };
    const auto deliver = [&](Item* item) {
        const OrderedScope task = team.task();
        const OrderedScope turn(deliveringTurns);
        const OrderedScope stage(item->stages);
        std::exchange(item->delivery, nullptr)();
    };

    using enum tbb::filter_mode;
    team.run([&] {
        tbb::parallel_pipeline(
            items.size(),
            tbb::make_filter<void, Item*>(serial_in_order, take) &
                tbb::make_filter<Item*, Item*>(pipeline.worksInOrder ? serial_in_order : parallel, work) &
                tbb::make_filter<Item*, void>(serial_in_order, deliver));
    });
}

} // namespace sordino
