#include "core/delivery/levelled_files.h"

#include "core/delivery/level_search.h"

#include <list>

namespace sordino {
namespace {

/// One try: the files are complete, but have not appeared yet.
class Encoding {
public:
    Encoding(const Revision& programme, const std::vector<FilePart>& parts, const Delivery& delivery,
             const BlockStore& store)
        : parts_(parts), destination_(delivery.settings.destination),
          sampleRate_(programme.audio.sampleRate()), speakers_(programme.speakers()), store_(store)
    {
        for (const FilePart& part : parts) {
            writers_.emplace_back(targetFor(programme, part, delivery), programme.audio.slice(part.range),
                                  store);
            result_.files.push_back({part.path});
        }
        result_.format = writers_.front().format();
        if (programme.source->video && requireFileType(parts.front().path).holdsPicture) {
            track_ = programme.source->info.track;
        }
    }

    bool isLossy() const { return !result_.format; }

    void write(const TreatedAudio& levelled, const std::optional<LevelSearch>& search, const Job& job)
    {
        const auto shareAt = [&](Frames position) {
            return static_cast<double>(position) / static_cast<double>(levelled.original().frames());
        };
        for (auto part = parts_.begin(); UnclippedWriter & writer : writers_) {
            const FrameRange range = part++->range;
            const SoundSource sound = soundOf(levelled, range);
            addNew(result_.warnings,
                   writer.write(search ? search->withDips(sound, range.start) : sound, {0, range.length()},
                                job.step(shareAt(range.start), shareAt(range.end))));
        }
    }

    /// Decodes the files, and judges each. Returns them in a row, without a codec's padding, and the levels
    /// of that.
    std::pair<Audio, ProgrammeLevels> measure(const Job& job)
    {
        Audio all;
        std::optional<ProgrammeLevels> levels;
        for (std::size_t index = 0; const UnclippedWriter& writer : writers_) {
            const Recording decoded =
                loadRecording(writer.pathSoFar(), store_, job, {.track = track_, .isForOnePass = true});
            const Audio& audio = decoded.audio;
            if (destination_) {
                levels = programmeLevelsOf(audio, speakers_, job);
                result_.files[index].verdict = verdictOn(writer.pathSoFar(), decoded, *levels, *destination_);
            }
            all = index == 0 ? Audio(audio.sampleRate(), audio.channels())
                             : all.slice({0, framesIn(secondsIn(parts_[index].range.start, sampleRate_),
                                                      audio.sampleRate())});
            all.append(audio);
            ++index;
        }
        return {all, levels && writers_.size() == 1 ? *levels : programmeLevelsOf(all, speakers_, job)};
    }

    LevelledFiles commit(const std::stop_token& stop)
    {
        std::ranges::for_each(writers_, [&](UnclippedWriter& writer) { writer.commit(stop); });
        return result_;
    }

private:
    const std::vector<FilePart>& parts_;
    std::optional<Destination> destination_;
    int sampleRate_;
    std::uint64_t speakers_;
    /// A video keeps its other sound tracks, each in its place.
    int track_ = 0;
    BlockStore store_;
    std::list<UnclippedWriter> writers_;
    LevelledFiles result_;
};

} // namespace

LevelledFiles writeLevelled(const Revision& programme, const std::vector<FilePart>& parts,
                            const std::optional<LevelGoal>& goal, const Delivery& delivery,
                            const BlockStore& store, const Job& job)
{
    const ChainInput input(programme.audio, {}, {store, Keeping::OnePass}, programme.speakers());
    const Job unseen{job.stop, {}, job.threads};
    std::optional<LevelSearch> search;
    // Each try takes half of the progress that is left.
    for (double left = 1;; left /= 2) {
        Encoding encoding(programme, parts, delivery, store);
        if (goal && !search) {
            search.emplace(*goal, input.analysis(), encoding.isLossy(), unseen);
        }
        const TreatedAudio levelled = runChain(input, search ? search->treatment() : Treatment(), unseen);
        encoding.write(levelled, search, job.step(1 - left, 1 - left / 2));
        // Less than a frame of a lossy codec cannot be decoded, and has no level to hold.
        constexpr double kShortestMeasuredSeconds = 0.2;
        const bool isMeasured = (delivery.settings.destination || (search && encoding.isLossy())) &&
                                std::ranges::all_of(parts, [&](const FilePart& each) {
                                    return secondsIn(each.range.length(), programme.audio.sampleRate()) >=
                                           kShortestMeasuredSeconds;
                                });
        const auto [decoded, found] =
            isMeasured ? encoding.measure(unseen) : std::pair<Audio, ProgrammeLevels>();
        if (search && isMeasured && search->correct(levelled.planOf(0), decoded, found, unseen)) {
            continue;
        }
        LevelledFiles written = encoding.commit(job.stop);
        if (search) {
            addNew(written.warnings,
                   isMeasured ? search->warningsOn(levelled.planOf(0), found) : levelled.warnings());
            written.findings = levelled.planOf(0).findings;
        }
        return written;
    }
}

} // namespace sordino
