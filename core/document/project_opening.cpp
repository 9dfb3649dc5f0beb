#include "core/document/linked_files.h"
#include "core/document/profile_file.h"
#include "core/document/project_format.h"
#include "core/document/revision.h"
#include "core/document/settings_json.h"
#include "core/input_limits.h"
#include "core/io/text_file.h"
#include "core/methods/method_list.h"
#include "core/repair/high_pass.h"

namespace sordino {
namespace {

constexpr std::size_t kMostListItems = 100'000;

FrameRange rangeFrom(const JsonField& pair)
{
    constexpr Frames kMostFrames = Frames{kMaxHours} * 3600 * kMaxSampleRate;
    pair.size(2, 2);
    const Frames start = pair.item(0).integer(0, kMostFrames);
    return {start, pair.item(1).integer(start, kMostFrames)};
}

/// Reads the members of one object, and then refuses those that nobody asked for.
class FieldReader {
public:
    FieldReader(JsonField object, const std::vector<std::shared_ptr<const Recording>>& sources,
                const std::vector<RevisionPointer>& revisions)
        : object_(std::move(object)), sources_(sources), revisions_(revisions)
    {
    }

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
    void number(const Parameter& parameter, double& value)
    {
        value = valueFrom((*this)[parameter.id], parameter);
    }
    void toggle(const Parameter& parameter, bool& on)
    {
        on = valueFrom((*this)[parameter.id], parameter) != 0;
    }
    void revision(const char* key, RevisionPointer& revision) { revision = oneOf(revisions_, key); }
    void source(const char* key, std::shared_ptr<const Recording>& recording)
    {
        recording = oneOf(sources_, key);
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

    void treatment(Treatment& treatment)
    {
        known_.insert(known_.end(), {"method", "settings"});
        treatment.settings = settingsFrom(object_);
        if (has("range")) {
            range("range", treatment.range.emplace());
        }
        if (has(kHumFrequency.id)) {
            number(kHumFrequency, treatment.repairs.humHz.emplace());
        }
        if (has(kClickSensitivity.id)) {
            number(kClickSensitivity, treatment.repairs.clickSensitivity.emplace());
        }
        if (has(kHighPass.id)) {
            number(kHighPass, treatment.highPassHz);
        }
        for (const auto& [key, content] :
             {std::pair{"voice_only", Content::VoiceOnly}, std::pair{"all_sounds", Content::AllSounds}}) {
            std::vector<FrameRange> parts;
            if (has(key)) {
                ranges(key, parts);
            }
            for (const FrameRange part : parts) {
                treatment.chosenJobs.set(part, content);
            }
        }
    }

    void aids(NoiseAids& aids)
    {
        if (has("noise")) {
            const JsonField noise = object_["noise"];
            noise.allowOnly({"name", "sample_rate", "power_density"});
            aids.noise =
                std::make_shared<const OutsideNoise>(OutsideNoise{noise["name"].text(), noiseFrom(noise)});
        }
        if (has("reference")) {
            revision("reference", aids.referenceFile);
        }
        if (has("reference_channel")) {
            aids.referenceChannel =
                static_cast<int>(object_["reference_channel"].integer(1, kMaxChannels)) - 1;
        }
    }

private:
    template <typename Item>
    const Item& oneOf(const std::vector<Item>& items, const char* key)
    {
        return items[(*this)[key].integer(0, std::ssize(items) - 1)];
    }

    JsonField object_;
    const std::vector<std::shared_ptr<const Recording>>& sources_;
    const std::vector<RevisionPointer>& revisions_;
    std::vector<std::string_view> known_;
};

Treatment usualTreatment()
{
    return {Settings(allMethods().front())};
}

template <std::size_t Index = 0>
Edit blankEdit(const JsonField& id)
{
    if constexpr (Index == kEditIds.size()) {
        id.reject({MessageId::UnknownChoice, {"edit", id.text(), listOfIds(kEditIds, std::identity())}});
    } else if (id.text() != kEditIds[Index]) {
        return blankEdit<Index + 1>(id);
    } else if constexpr (std::is_same_v<std::variant_alternative_t<Index, Edit>, edit::Apply>) {
        return edit::Apply{usualTreatment(), {}};
    } else {
        return Edit(std::in_place_index<Index>);
    }
}

class ProjectReader {
public:
    ProjectReader(const JsonField& root, const BlockStore& store) : root_(fieldsOf(root)), store_(store) {}

    Project read(const std::filesystem::path& path, const Relinks& relinks, const Job& job)
    {
        root_.has("format");
        root_.has("version");
        const JsonField sources = root_["sources"];
        const JsonField edits = root_["edits"];
        const std::size_t editCount = edits.size(1, kMostListItems);
        sources_ = loadLinked(sources, path, relinks, store_, job.step(0, 0.3));
        for (std::size_t index = 0; index < editCount; ++index) {
            const auto shareAt = [&](std::size_t step) {
                return 0.3 + 0.7 * static_cast<double>(step) / static_cast<double>(editCount);
            };
            job.advance(shareAt(index));
            revisions_.push_back(carriedOut(edits.item(index), job.step(shareAt(index), shareAt(index + 1))));
        }

        Project project{revisions_.back()};
        if (root_.has("current")) {
            root_.revision("current", project.revision);
        }
        root_.aids(project.aids);
        if (root_.has("candidates")) {
            project.candidates = candidatesFor(project.revision->audio, root_["candidates"]);
        }
        if (root_.has("chosen")) {
            project.chosen =
                root_["chosen"].integer(0, std::max<std::int64_t>(std::ssize(project.candidates) - 1, 0));
        }
        root_.refuseOthers();
        return project;
    }

private:
    FieldReader fieldsOf(const JsonField& object) const { return {object, sources_, revisions_}; }

    RevisionPointer carriedOut(const JsonField& object, const Job& job) const
    {
        FieldReader fields = fieldsOf(object);
        Edit edit = blankEdit(fields["edit"]);
        std::visit([&](auto& each) { describeEdit(fields, each); }, edit);
        if (const auto* open = std::get_if<edit::Open>(&edit)) {
            fields.refuseOthers();
            return firstRevision(*open->recording);
        }
        RevisionPointer parent = revisions_.empty() ? nullptr : revisions_.back();
        if (!parent) {
            object.reject({MessageId::UnknownChoice, {"edits[0].edit", object["edit"].text(), "open"}});
        }
        if (fields.has("after")) {
            fields.revision("after", parent);
        }
        fields.refuseOthers();
        try {
            return revised(parent, edit, store_, job);
        } catch (const Error& error) {
            object.reject(error.message());
        }
    }

    std::vector<NamedTreatment> candidatesFor(const Audio& audio, const JsonField& list) const
    {
        std::vector<NamedTreatment> candidates;
        for (std::size_t index = 0; index < list.size(0, kMaxCandidates); ++index) {
            FieldReader fields = fieldsOf(list.item(index));
            NamedTreatment candidate{usualTreatment(), fields.has("name") ? fields["name"].text() : ""};
            fields.treatment(candidate.treatment);
            fields.refuseOthers();
            if (!audio.range().contains(candidate.treatment.range.value_or(audio.range()))) {
                list.reject({MessageId::EditDoesNotFit});
            }
            candidates.push_back(candidate);
        }
        return candidates;
    }

    std::vector<std::shared_ptr<const Recording>> sources_;
    std::vector<RevisionPointer> revisions_;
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
    return inLowerCase(path.extension()) == kProjectExtension;
}

} // namespace sordino
