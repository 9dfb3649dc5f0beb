#include "core/base/input_limits.h"
#include "core/document/export_settings_json.h"
#include "core/document/linked_files.h"
#include "core/document/profile_file.h"
#include "core/document/project_format.h"
#include "core/document/revision.h"
#include "core/document/settings_json.h"
#include "core/document/together.h"
#include "core/io/metadata/cover_file.h"
#include "core/io/text_file.h"
#include "core/stages/denoise/passages.h"
#include "core/stages/stage_list.h"

namespace sordino {
namespace {

constexpr std::size_t kMostListItems = 100'000;
constexpr Frames kMostFrames = Frames{kMaxHours} * 3600 * kMaxSampleRate;

FrameRange rangeFrom(const JsonField& pair)
{
    pair.size(2, 2);
    const Frames start = pair.item(0).integer(0, kMostFrames);
    return {start, pair.item(1).integer(start, kMostFrames)};
}

/// What has been read of a project so far.
struct OpeningState {
    int version = 0;
    std::vector<std::shared_ptr<const Recording>> sources = {};
    std::vector<RevisionPointer> revisions = {};
    Messages warnings = {};
};

/// Reads the members of one object, and then refuses those that nobody asked for.
class FieldReader {
public:
    FieldReader(JsonField object, OpeningState& state) : object_(std::move(object)), state_(state) {}

    bool has(std::string_view key)
    {
        if (std::ranges::count(known_, key) == 0) {
            known_.push_back(key);
        }
        return object_.has(key);
    }

    JsonField operator[](std::string_view key)
    {
        has(key);
        return object_[key];
    }

    void refuseOthers() const { object_.allowOnly(known_); }

    void range(const char* key, FrameRange& range) { range = rangeFrom((*this)[key]); }
    void channel(const char* key, int& index)
    {
        index = static_cast<int>((*this)[key].integer(1, kMaxChannels)) - 1;
    }
    void number(const Parameter& parameter, double& value)
    {
        value = valueFrom((*this)[parameter.id], parameter);
    }
    void toggle(const Parameter& parameter, bool& on)
    {
        on = valueFrom((*this)[parameter.id], parameter) != 0;
    }
    void revision(const char* key, RevisionPointer& revision) { revision = oneOf(state_.revisions, key); }
    void source(const char* key, std::shared_ptr<const Recording>& recording)
    {
        recording = oneOf(state_.sources, key);
    }

    void band(const char* key, FrequencyBand& band)
    {
        const JsonField pair = (*this)[key];
        pair.size(2, 2);
        band.lowHz = pair.item(0).number(0, kMaxSampleRate);
        band.highHz = pair.item(1).number(band.lowHz, kMaxSampleRate);
    }

    void ranges(const char* key, std::vector<FrameRange>& ranges)
    {
        const JsonField list = (*this)[key];
        for (std::size_t index = 0; index < list.size(0, kMostListItems); ++index) {
            ranges.push_back(rangeFrom(list.item(index)));
        }
    }

    /// 0 if it is left out.
    void length(const char* key, Frames& frames)
    {
        frames = has(key) ? object_[key].integer(0, kMostFrames) : 0;
    }
    void tags(const char* key, Tags& tags) { tags = tagsFrom((*this)[key]); }

    void markers(const char* key, std::vector<Marker>& markers)
    {
        const JsonField list = (*this)[key];
        for (std::size_t index = 0; index < list.size(0, kMostListItems); ++index) {
            const JsonField marker = list.item(index);
            const auto textAt = [&](const char* name) { return marker.has(name) ? marker[name].text() : ""; };
            marker.allowOnly({"range", "label", "note"});
            markers.push_back({rangeFrom(marker["range"]), textAt("label"), textAt("note")});
        }
    }

    /// Empty if it is left out.
    void channels(const char* key, ChannelGroup& indices)
    {
        for (std::size_t index = 0; has(key) && index < object_[key].size(0, kMaxChannels); ++index) {
            indices.push_back(static_cast<int>(object_[key].item(index).integer(1, kMaxChannels)) - 1);
        }
    }

    void microphones(const char* key, Microphones& microphones)
    {
        const JsonField list = (*this)[key];
        for (std::size_t index = 0; index < list.size(0, kMaxMicrophones); ++index) {
            FieldReader fields(list.item(index), state_);
            Microphone& each = microphones.emplace_back(Microphone{fields["name"].text(), {}});
            describeMicrophone(fields, each);
            fields.refuseOthers();
        }
    }

    void tracks(const char* key, std::vector<edit::Track>& tracks)
    {
        const JsonField list = (*this)[key];
        for (std::size_t index = 0; index < list.size(1, kMaxMicrophones); ++index) {
            FieldReader fields(list.item(index), state_);
            describeTrack(fields, tracks.emplace_back());
            tracks.back().placedBy =
                static_cast<edit::Track::PlacedBy>(valueFrom(fields[kPlacedBy.id], kPlacedBy));
            fields.refuseOthers();
        }
    }

    void cover(const char* key, std::optional<CoverPicture>& cover)
    {
        if (!has(key)) {
            return;
        }
        const std::string text = object_[key].text();
        cover = text.empty() ? CoverPicture() : coverFromText(text);
        if (!cover) {
            object_.reject({MessageId::NotAPicture, {key}});
        }
    }

    void treatment(Treatment& treatment)
    {
        treatment.steps = state_.version == 1 ? stepsOfVersion1() : stepsFrom((*this)["stages"]);
        if (has("range")) {
            range("range", treatment.range.emplace());
        }
        for (std::size_t index = 0; has("skipped_microphones") && index < treatment.steps.size(); ++index) {
            const JsonField lists = object_["skipped_microphones"];
            lists.size(treatment.steps.size(), treatment.steps.size());
            for (std::size_t item = 0; item < lists.item(index).size(0, kMaxMicrophones); ++item) {
                treatment.steps[index].skippedMicrophones.insert(
                    static_cast<int>(lists.item(index).item(item).integer(1, kMaxMicrophones)) - 1);
            }
        }
        ModeRanges chosen;
        for (const auto& [key, mode] :
             {std::pair{"voice_only", AutoMode::VoiceOnly}, std::pair{"all_sounds", AutoMode::AllSounds}}) {
            std::vector<FrameRange> parts;
            if (has(key)) {
                ranges(key, parts);
            }
            for (const FrameRange part : parts) {
                chosen.set(part, mode);
            }
        }
        setChosenModes(treatment.steps, chosen);
    }

    /// Warns of each step whose model is not the one that the treatment was applied with.
    void models(const Treatment& treatment)
    {
        const bool areListed = state_.version > 1 && has("models");
        for (const Step& step : treatment.steps) {
            const Stage& stage = step.stage();
            // Version 1 names no models, and had only older ones.
            const std::int64_t used =
                areListed && object_["models"].has(stage.id)
                    ? object_["models"][stage.id].integer(1, std::numeric_limits<int>::max())
                    : 0;
            const Message warning{used < stage.modelVersion ? MessageId::AppliedWithOlderModel
                                                            : MessageId::AppliedWithNewerModel,
                                  {std::string(stage.id)}};
            if (step.isOn && used != stage.modelVersion &&
                std::ranges::count(state_.warnings, warning) == 0) {
                state_.warnings.push_back(warning);
            }
        }
    }

    void sideInputs(SideInputs& sideInputs)
    {
        if (has("noise")) {
            const JsonField noise = object_["noise"];
            noise.allowOnly({"name", "sample_rate", "power_density"});
            sideInputs.noise =
                std::make_shared<const OutsideNoise>(OutsideNoise{noise["name"].text(), noiseFrom(noise)});
        }
        if (has("reference")) {
            revision("reference", sideInputs.referenceFile);
        }
        if (has("reference_channel")) {
            channel("reference_channel", sideInputs.referenceChannel.emplace());
        }
    }

private:
    /// Version 1 stores one method, and for each other stage one key with its only parameter. The steps ran
    /// in the order below.
    std::vector<Step> stepsOfVersion1()
    {
        std::vector<Step> steps;
        const auto addIfThere = [&](std::string_view key, std::string_view stageId) {
            Settings settings(stageById(stageId));
            const Parameter& parameter = settings.stage().parameters.front();
            if (has(key)) {
                steps.push_back({settings.set(parameter, valueFrom(object_[key], parameter.renamed(key)))});
            }
        };
        known_.insert(known_.end(), {"method", "settings"});
        addIfThere("dehum", "dehum");
        addIfThere("click-sensitivity", "declick");
        steps.push_back({methodSettingsFrom(object_)});
        addIfThere("highpass", "highpass");
        return steps;
    }

    template <typename Item>
    const Item& oneOf(const std::vector<Item>& items, const char* key)
    {
        return items[(*this)[key].integer(0, std::ssize(items) - 1)];
    }

    JsonField object_;
    OpeningState& state_;
    std::vector<std::string_view> known_;
};

template <std::size_t Index = 0>
Edit blankEdit(const JsonField& id)
{
    if constexpr (Index == kEditIds.size()) {
        id.reject({MessageId::UnknownChoice, {"edit", id.text(), listOfIds(kEditIds, std::identity())}});
    } else if (id.text() != kEditIds[Index]) {
        return blankEdit<Index + 1>(id);
    } else {
        return Edit(std::in_place_index<Index>);
    }
}

class ProjectReader {
public:
    ProjectReader(const JsonField& root, const BlockStore& store)
        : state_{root["version"].value().get<int>()}, root_(fieldsOf(root)), store_(store)
    {
    }

    Project read(const std::filesystem::path& path, const Relinks& relinks, const Job& job)
    {
        root_.has("format");
        root_.has("version");
        const JsonField sources = root_["sources"];
        const JsonField edits = root_["edits"];
        const std::size_t editCount = edits.size(1, kMostListItems);
        state_.sources = loadLinked(sources, path, relinks, state_.version > 1, store_, job.step(0, 0.3));
        for (std::size_t index = 0; index < editCount; ++index) {
            const auto shareAt = [&](std::size_t step) {
                return 0.3 + 0.7 * static_cast<double>(step) / static_cast<double>(editCount);
            };
            job.advance(shareAt(index));
            state_.revisions.push_back(
                carriedOut(edits.item(index), job.step(shareAt(index), shareAt(index + 1))));
        }

        Project project{state_.revisions.back()};
        if (root_.has("current")) {
            root_.revision("current", project.revision);
        }
        root_.sideInputs(project.sideInputs);
        if (root_.has("candidates")) {
            project.candidates = candidatesFor(project.revision->audio, root_["candidates"]);
        }
        if (root_.has("chosen")) {
            project.chosen =
                root_["chosen"].integer(0, std::max<std::int64_t>(std::ssize(project.candidates) - 1, 0));
        }
        root_.refuseOthers();
        project.warnings = state_.warnings;
        return project;
    }

private:
    FieldReader fieldsOf(const JsonField& object) { return {object, state_}; }

    RevisionPointer carriedOut(const JsonField& object, const Job& job)
    {
        FieldReader fields = fieldsOf(object);
        Edit edit = blankEdit(fields["edit"]);
        std::visit([&](auto& each) { describeEdit(fields, each); }, edit);
        if (const auto* open = std::get_if<edit::Open>(&edit)) {
            fields.refuseOthers();
            return firstRevision(*open->recording);
        }
        RevisionPointer parent = state_.revisions.empty() ? nullptr : state_.revisions.back();
        if (!parent) {
            object.reject({MessageId::UnknownChoice, {"edits[0].edit", object["edit"].text(), "open"}});
        }
        if (fields.has("after")) {
            fields.revision("after", parent);
        }
        fields.refuseOthers();
        try {
            const auto* const together = std::get_if<edit::OpenTogether>(&edit);
            return together != nullptr ? firstRevision(*together, store_, job)
                                       : revised(parent, edit, store_, job);
        } catch (const Error& error) {
            object.reject(error.message());
        }
    }

    std::vector<NamedTreatment> candidatesFor(const Audio& audio, const JsonField& list)
    {
        std::vector<NamedTreatment> candidates;
        for (std::size_t index = 0; index < list.size(0, kMaxCandidates); ++index) {
            FieldReader fields = fieldsOf(list.item(index));
            NamedTreatment candidate{{}, fields.has("name") ? fields["name"].text() : ""};
            fields.treatment(candidate.treatment);
            fields.refuseOthers();
            if (!audio.range().contains(candidate.treatment.range.value_or(audio.range()))) {
                list.reject({MessageId::EditDoesNotFit});
            }
            candidates.push_back(candidate);
        }
        return candidates;
    }

    OpeningState state_;
    FieldReader root_;
    const BlockStore& store_;
};

} // namespace

Project openProject(const std::filesystem::path& path, const BlockStore& store, const Job& job,
                    const Relinks& relinks)
{
    const Json json = readJsonFile(path, kProjectFormat);
    return ProjectReader(JsonField(json, path), store).read(path, relinks, job);
}

bool isProjectPath(const std::filesystem::path& path)
{
    return inLowerCase(path.extension().string()) == kProjectExtension;
}

} // namespace sordino
