#include "core/content/content_map.h"

#include "core/base/parallel_work.h"
#include "core/content/clean_words.h"

namespace sordino {
namespace {

/// The network judges 16 s at a time.
constexpr std::int64_t kMomentsPerSection = 400;
constexpr std::int64_t kMostSectionsOfTake = 24;
constexpr std::size_t kMostKeptSections = 96;
/// Segments are found for 64 s at a time, with as much context on each side.
constexpr std::int64_t kMomentsPerBlock = 4 * kMomentsPerSection;

/// Adds what `from` has within `part`, once it is shifted by `offset`.
void addSegments(const Segments& from, std::int64_t offset, IndexRange part, Segments& to)
{
    for (const auto kind : {&Segments::words, &Segments::music, &Segments::talk}) {
        for (const IndexRange run : (from.*kind).ranges()) {
            (to.*kind).add(run.shifted(offset).within(part));
        }
    }
}

} // namespace

ContentMap::ContentMap(Audio audio)
    : audio_(std::move(audio)), momentLength_(momentLength(audio_.sampleRate())),
      allMoments_(momentsOver(audio_.range()))
{
}

Take ContentMap::take(const Job& job) const
{
    if (const std::scoped_lock lock(mutex_); take_) {
        return *take_;
    }
    const std::vector<IndexRange> sections = sectionsOfTake();
    std::vector<std::vector<Moment>> parts(sections.size());
    forEachInParallel(sections.size(), job,
                      [&](std::size_t index) { parts[index] = judged(sections[index], job.stop); });
    std::vector<Moment> sample;
    for (const std::vector<Moment>& part : parts) {
        sample.insert(sample.end(), part.begin(), part.end());
    }
    const Take take = takeOf(sample);
    const std::scoped_lock lock(mutex_);
    return take_.emplace(take);
}

Segments ContentMap::segmentsIn(IndexRange moments, const std::stop_token& stop) const
{
    Segments segments;
    for (std::int64_t block = moments.start / kMomentsPerBlock; block * kMomentsPerBlock < moments.end;
         ++block) {
        addSegments(segmentsOfBlock(block, stop), 0, moments, segments);
    }
    return segments;
}

RangeSet ContentMap::talkIn(FrameRange range, const std::stop_token& stop) const
{
    return framesUnder(segmentsIn(momentsOver(range), stop).talk).within(range);
}

RangeSet ContentMap::cleanWordsIn(FrameRange range, const std::stop_token& stop) const
{
    const IndexRange context = momentsOver(range).widened(kCleanWordsReach).within(allMoments_);
    const IndexSet clean = cleanWordsAmong(judged(context, stop));
    RangeSet frames;
    for (const IndexRange run : clean.ranges()) {
        frames.add(framesUnder(run.shifted(context.start)).within(range));
    }
    return frames;
}

IndexRange ContentMap::momentsOver(FrameRange range) const
{
    range = range.within(audio_.range());
    return {floorDivide(range.start, momentLength_), ceilDivide(range.end, momentLength_)};
}

FrameRange ContentMap::framesUnder(IndexRange moments) const
{
    return FrameRange{moments.start * momentLength_, moments.end * momentLength_}.within(audio_.range());
}

RangeSet ContentMap::framesUnder(const IndexSet& moments) const
{
    RangeSet frames;
    for (const IndexRange run : moments.ranges()) {
        frames.add(framesUnder(run));
    }
    return frames;
}

std::vector<Moment> ContentMap::judged(IndexRange moments, const std::stop_token& stop) const
{
    const IndexRange indices{moments.start / kMomentsPerSection, ceilDivide(moments.end, kMomentsPerSection)};
    std::vector<Moment> result(moments.length());
    // Threads that need the same sections share the work: each first takes those that no other has.
    for (const bool waits : {false, true}) {
        for (std::int64_t index = indices.start; index < indices.end; ++index) {
            const auto section = sectionAt(index);
            std::unique_lock lock(section->mutex, std::defer_lock);
            if (waits) {
                lock.lock();
            } else if (!lock.try_lock()) {
                continue;
            }
            const IndexRange whole = momentsOfSection(index);
            if (section->moments.empty()) {
                section->moments = judgeMoments(audio_, whole.start, static_cast<int>(whole.length()), stop);
            }
            const IndexRange part = moments.within(whole);
            std::copy_n(section->moments.begin() + (part.start - whole.start), part.length(),
                        result.begin() + (part.start - moments.start));
        }
    }
    return result;
}

std::vector<IndexRange> ContentMap::sampledSections() const
{
    constexpr std::size_t kMostSampled = kMostSectionsOfTake / 2;
    const std::vector<IndexRange> sections = sectionsOfTake();
    const std::size_t count = std::min(sections.size(), kMostSampled);
    std::vector<IndexRange> sampled;
    for (std::size_t index = 0; index < count; ++index) {
        sampled.push_back(sections[sections.size() * (2 * index + 1) / (2 * count)]);
    }
    return sampled;
}

Segments ContentMap::segmentsOfSample(IndexRange section, const std::stop_token& stop) const
{
    if (allMoments_.length() <= kMostSectionsOfTake * kMomentsPerSection) {
        return segmentsIn(section, stop);
    }
    Segments segments;
    addSegments(segmentsOf(judged(section, stop), take({stop, {}, 1})), section.start, section, segments);
    return segments;
}

std::vector<IndexRange> ContentMap::sectionsOfTake() const
{
    const std::int64_t all = ceilDivide(allMoments_.end, kMomentsPerSection);
    const std::int64_t count = std::min(all, kMostSectionsOfTake);
    std::vector<IndexRange> sections;
    for (std::int64_t index = 0; index < count; ++index) {
        sections.push_back(momentsOfSection(all * (2 * index + 1) / (2 * count)));
    }
    return sections;
}

IndexRange ContentMap::momentsOfSection(std::int64_t index) const
{
    return IndexRange{0, kMomentsPerSection}.shifted(index * kMomentsPerSection).within(allMoments_);
}

std::shared_ptr<ContentMap::Section> ContentMap::sectionAt(std::int64_t index) const
{
    const std::scoped_lock lock(mutex_);
    if (!sections_.contains(index)) {
        if (sectionsByAge_.size() == kMostKeptSections) {
            sections_.erase(sectionsByAge_.front());
            sectionsByAge_.pop_front();
        }
        sections_[index] = std::make_shared<Section>();
        // Stages come back to the sample, so that stays.
        if (std::ranges::count(sectionsOfTake(), momentsOfSection(index)) == 0) {
            sectionsByAge_.push_back(index);
        }
    }
    return sections_[index];
}

Segments ContentMap::segmentsOfBlock(std::int64_t index, const std::stop_token& stop) const
{
    if (const std::scoped_lock lock(mutex_); blocks_.contains(index)) {
        return blocks_[index];
    }
    const IndexRange block = IndexRange{0, kMomentsPerBlock}.shifted(index * kMomentsPerBlock);
    const IndexRange context = block.widened(kMomentsPerBlock).within(allMoments_);
    Segments segments;
    addSegments(segmentsOf(judged(context, stop), take({stop, {}, 1})), context.start, block, segments);
    const std::scoped_lock lock(mutex_);
    return blocks_[index] = segments;
}

} // namespace sordino
