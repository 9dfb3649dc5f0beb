#include "core/document/linked_files.h"
#include "core/document/profile_file.h"
#include "core/document/project_format.h"
#include "core/document/revision.h"
#include "core/document/settings_json.h"
#include "core/io/metadata/cover_file.h"
#include "core/stages/denoise/passages.h"

namespace sordino {
namespace {

/// Lists revisions so that each comes after all that it needs.
// NOLINTBEGIN(misc-no-recursion): it goes a level deeper only for another recording, not for each edit
class ProjectWriter {
public:
    /// Writes the members of one object.
    struct Fields {
        ProjectWriter& writer;
        Json json = Json::object();

        void range(const char* key, FrameRange range) { json[key] = {range.start, range.end}; }
        void band(const char* key, FrequencyBand band) { json[key] = {band.lowHz, band.highHz}; }
        void channel(const char* key, int index) { json[key] = index + 1; }
        void number(const Parameter& parameter, double value)
        {
            json[std::string(parameter.id)] = toJson(parameter, value);
        }
        void toggle(const Parameter& parameter, bool on) { number(parameter, on ? 1 : 0); }
        void revision(const char* key, const RevisionPointer& revision)
        {
            json[key] = writer.indexOf(revision);
        }

        void source(const char* key, const std::shared_ptr<const Recording>& recording)
        {
            json[key] = writer.sources_.size();
            writer.sources_.push_back(recording);
        }

        void ranges(const char* key, const std::vector<FrameRange>& ranges)
        {
            json[key] = Json::array();
            for (const FrameRange range : ranges) {
                json[key].push_back({range.start, range.end});
            }
        }

        void length(const char* key, Frames frames) { json[key] = frames; }
        void tags(const char* key, const Tags& tags) { json[key] = tags; }

        void markers(const char* key, const std::vector<Marker>& markers)
        {
            json[key] = Json::array();
            for (const auto& [range, label, note] : markers) {
                json[key].push_back({{"range", {range.start, range.end}}, {"label", label}, {"note", note}});
            }
        }

        void channels(const char* key, const ChannelGroup& indices)
        {
            for (const int index : indices) {
                json[key].push_back(index + 1);
            }
        }

        void microphones(const char* key, const Microphones& microphones)
        {
            json[key] = Json::array();
            for (const Microphone& each : microphones) {
                Fields fields{writer, {{"name", each.name}}};
                describeMicrophone(fields, each);
                json[key].push_back(fields.json);
            }
        }

        void tracks(const char* key, const std::vector<edit::Track>& tracks)
        {
            for (const edit::Track& each : tracks) {
                Fields fields{writer};
                describeTrack(fields, each);
                fields.number(kPlacedBy, static_cast<int>(each.placedBy));
                json[key].push_back(fields.json);
            }
        }

        void cover(const char* key, const std::optional<CoverPicture>& cover)
        {
            if (cover) {
                json[key] = textOfCover(*cover);
            }
        }

        void treatment(const Treatment& treatment)
        {
            json["stages"] = toJson(treatment.steps);
            if (treatment.range) {
                range("range", *treatment.range);
            }
            if (std::ranges::any_of(treatment.steps,
                                    [](const Step& each) { return !each.skippedMicrophones.empty(); })) {
                for (const Step& step : treatment.steps) {
                    Json& list = json["skipped_microphones"].emplace_back(Json::array());
                    std::ranges::for_each(step.skippedMicrophones,
                                          [&](int index) { list.push_back(index + 1); });
                }
            }
            if (const ModeRanges chosen = chosenModesOf(treatment.steps); chosen != ModeRanges()) {
                ranges("voice_only", chosen.voiceOnly.ranges());
                ranges("all_sounds", chosen.allSounds.ranges());
            }
        }

        void models(const Treatment& treatment)
        {
            for (const Step& step : treatment.steps) {
                if (const Stage& stage = step.stage(); step.isOn && stage.modelVersion > 0) {
                    json["models"][std::string(stage.id)] = stage.modelVersion;
                }
            }
        }

        void sideInputs(const SideInputs& sideInputs)
        {
            if (sideInputs.noise) {
                json["noise"] = {{"name", sideInputs.noise->name}};
                json["noise"].update(toJson(sideInputs.noise->estimate.track.points().front().profile));
            }
            if (sideInputs.referenceFile) {
                revision("reference", sideInputs.referenceFile);
            } else if (sideInputs.referenceChannel) {
                channel("reference_channel", *sideInputs.referenceChannel);
            }
        }
    };

    std::size_t indexOf(const RevisionPointer& revision)
    {
        std::vector<const Revision*> unlisted;
        for (const Revision* each = revision.get(); each != nullptr && !indices_.contains(each);
             each = each->parent.get()) {
            unlisted.push_back(each);
        }
        std::for_each(unlisted.rbegin(), unlisted.rend(), [this](const Revision* each) { list(*each); });
        return indices_.at(revision.get());
    }

    const Json& edits() const { return edits_; }
    const std::vector<std::shared_ptr<const Recording>>& sources() const { return sources_; }

private:
    void list(const Revision& revision)
    {
        Fields fields{*this, {{"edit", kEditIds.at(revision.edit.index())}}};
        std::visit([&](const auto& each) { describeEdit(fields, each); }, revision.edit);
        if (revision.parent && indices_.at(revision.parent.get()) + 1 != edits_.size()) {
            fields.revision("after", revision.parent);
        }
        indices_[&revision] = edits_.size();
        edits_.push_back(std::move(fields.json));
    }

    std::map<const Revision*, std::size_t> indices_;
    Json edits_ = Json::array();
    std::vector<std::shared_ptr<const Recording>> sources_;
};
// NOLINTEND(misc-no-recursion)

} // namespace

Messages saveProject(const std::filesystem::path& path, const Project& project, const Job& job)
{
    ProjectWriter writer;
    ProjectWriter::Fields state{writer};
    state.revision("current", project.revision);
    state.sideInputs(project.sideInputs);
    state.json["candidates"] = Json::array();
    for (const NamedTreatment& candidate : project.candidates) {
        ProjectWriter::Fields fields{writer, {{"name", candidate.name}}};
        fields.treatment(candidate.treatment);
        state.json["candidates"].push_back(fields.json);
    }
    state.json["chosen"] = project.chosen;

    Messages warnings;
    Json content{{"sources", Json::array()}, {"edits", writer.edits()}};
    for (const auto& source : writer.sources()) {
        content["sources"].push_back(linkTo(*source, path, job, warnings));
    }
    content.update(state.json);
    throwIfStopped(job.stop);
    writeJsonFile(path, kProjectFormat, content, IfExists::Replace);
    return warnings;
}

} // namespace sordino
