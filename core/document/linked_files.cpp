#include "core/document/linked_files.h"

#include "core/document/journal.h"
#include "core/document/settings_json.h"
#include "core/io/audio_writer.h"
#include "core/io/text_file.h"

namespace sordino {
namespace {

namespace fs = std::filesystem;

constexpr Parameter kMended{.id = "mended", .name = {}, .help = {}, .kind = Parameter::Kind::Toggle};

/// With links followed, so that ".." in a relative path means the same when it is read.
fs::path realFolderOf(const fs::path& file)
{
    std::error_code error;
    return weakly_canonical(absolute(file, error).parent_path(), error);
}

/// Whether a project in `folder` can count on the file. JSON holds only names that are UTF-8.
bool canBeLinked(const SourceFile& file, const fs::path& folder)
{
    const fs::path home = realFolderOf(file.path());
    const std::string name = (home / file.path().filename()).lexically_proximate(folder).string();
    return file.isUnchanged() && utf8From(name) == name &&
           (home == folder || !Journal::isJournalFolder(home));
}

/// The copy of a recording beside a project, written now unless an earlier save did that.
SourceFile copyOf(const Recording& recording, const fs::path& project, const Job& job, Messages& warnings)
{
    const fs::path folder = realFolderOf(project);
    if (const auto earlier = recording.file.copyIn(folder)) {
        return *earlier;
    }
    const std::string stem = utf8From(project.stem().string()) + "-source";
    fs::path path = folder / (stem + ".wav");
    std::error_code error;
    for (int number = 2; exists(path, error); ++number) {
        path = folder / (stem + '-' + std::to_string(number) + ".wav");
    }
    // A lossy file's samples fit no integers.
    const SampleFormat format = recording.info.isLossy ? SampleFormat::Float : recording.info.format;
    writeAudio({path, format, IfExists::Refuse, recording.metadata}, recording.audio, job);
    warnings.push_back({MessageId::SourceCopied, {recording.file.path().filename().string(), path.string()}});
    SourceFile copy((InputFile(path)));
    recording.file.rememberCopy(copy);
    return copy;
}

/// The first of the places that has the same content. Failing that, throws for the first that has a file.
fs::path foundFile(const std::vector<fs::path>& places, const std::string& fingerprint, std::size_t source,
                   const std::stop_token& stop)
{
    std::optional<fs::path> changed;
    for (const fs::path& place : places) {
        if (std::error_code error; is_regular_file(place, error)) {
            if (file_size(place, error) > 0 &&
                SourceFile(InputFile(place)).fingerprint(stop) == fingerprint) {
                return place;
            }
            changed = changed.value_or(place);
        }
    }
    throw LinkError(changed ? MessageId::LinkedFileChanged : MessageId::LinkedFileMissing,
                    changed.value_or(places.front()), source);
}

} // namespace

Json linkTo(const Recording& recording, const fs::path& project, const Job& job, Messages& warnings)
{
    const fs::path folder = realFolderOf(project);
    const bool isOriginal = canBeLinked(recording.file, folder);
    const SourceFile file = isOriginal ? recording.file : copyOf(recording, project, job, warnings);
    const fs::path path = realFolderOf(file.path()) / file.path().filename();
    Json link{{"file", path.lexically_proximate(folder).generic_string()},
              {"last_seen", path.string()},
              {"fingerprint", file.fingerprint(job.stop)},
              {"track", isOriginal ? recording.info.track + 1 : 1}};
    if (isOriginal && !recording.info.isMended) {
        link[std::string(kMended.id)] = false;
    }
    return link;
}

std::vector<std::shared_ptr<const Recording>> loadLinked(const JsonField& links, const fs::path& project,
                                                         const Relinks& relinks, bool mendsByDefault,
                                                         const BlockStore& store, const Job& job)
{
    constexpr std::size_t kMostSources = 1000;
    const std::size_t count = links.size(1, kMostSources);
    const fs::path folder = realFolderOf(project);
    std::vector<fs::path> paths;
    for (std::size_t index = 0; index < count; ++index) {
        const JsonField link = links.item(index);
        link.allowOnly({"file", "last_seen", "fingerprint", "track", kMended.id});
        const fs::path named = (folder / link["file"].text()).lexically_normal();
        std::vector places{named, folder / named.filename()};
        if (link.has("last_seen")) {
            places.emplace_back(link["last_seen"].text());
        }
        const auto relink = relinks.find(index);
        if (relink != relinks.end()) {
            places = {relink->second.path};
        }
        const bool mayDiffer = relink != relinks.end() && relink->second.mayDiffer;
        paths.push_back(mayDiffer ? places.front()
                                  : foundFile(places, link["fingerprint"].text(), index, job.stop));
    }

    std::vector<std::shared_ptr<const Recording>> recordings;
    for (std::size_t index = 0; index < count; ++index) {
        const JsonField link = links.item(index);
        const int track = link.has("track") ? static_cast<int>(link["track"].integer(1, kMostSources)) : 1;
        const double share = 1 / static_cast<double>(count);
        const double before = share * static_cast<double>(index);
        recordings.push_back(std::make_shared<const Recording>(loadRecording(
            paths[index], store, job.step(before, before + share),
            {.track = track - 1,
             .mends = link.has(kMended.id) ? valueFrom(link[kMended.id], kMended) != 0 : mendsByDefault})));
    }
    return recordings;
}

} // namespace sordino
