#include "app/cli/microphone_options.h"

#include "app/cli/console.h"
#include "app/cli/options.h"
#include "core/base/number_text.h"
#include "core/document/project_format.h"
#include "core/document/together.h"
#include "core/io/text_file.h"

#include <iostream>

namespace sordino::cli {

MicrophoneFlag::MicrophoneFlag(const std::string& text)
{
    std::size_t separator = text.rfind(':', text.find('='));
    target_ = utf8From(text.substr(0, separator));
    do {
        const std::size_t start = separator + 1;
        separator = text.find(',', start);
        const std::string assignment = text.substr(start, separator - start);
        const std::string key = start == 0 ? "" : assignment.substr(0, assignment.find('='));
        const std::string value = assignment.substr(std::min(key.size() + 1, assignment.size()));
        if (key == "name") {
            name_ = utf8From(value);
        } else if (key == kTrackOffset.id) {
            offsetSeconds_ = valueOf(kTrackOffset, value);
        } else if (key == kMicrophoneLevel.id) {
            levelDb_ = valueOf(kMicrophoneLevel, value);
        } else if (key == kMuted.id) {
            isMuted_ = valueOf(kMuted, value) != 0;
        } else {
            throw UsageError("--microphone “" + text +
                             "” must be NAME:KEY=VALUE, such as guest:offset=1.5. The keys are name, offset, "
                             "level_db and muted.");
        }
    } while (separator != std::string::npos);
}

void MicrophoneFlag::applyTo(Microphones& microphones, const Revision& opened, std::vector<Edit>& edits) const
{
    const Microphones& known = opened.microphones;
    auto index = std::ranges::find(known, target_, &Microphone::name) - known.begin();
    for (int number = 1; index == std::ssize(known) && number <= std::ssize(known); ++number) {
        index = std::to_string(number) == target_ ? number - 1 : index;
    }
    if (index == std::ssize(known)) {
        throw Error(MessageId::NoSuchMicrophone, {target_, listOfIds(known, std::mem_fn(&Microphone::name))});
    }
    Microphone& microphone = microphones[index];
    microphone = {name_.value_or(microphone.name), microphone.channels, levelDb_.value_or(microphone.levelDb),
                  isMuted_.value_or(microphone.isMuted)};
    if (offsetSeconds_) {
        const int track = trackOf(microphone, tracksOf(opened));
        if (track == 0) {
            throw Error(MessageId::FirstTrackStays, {target_});
        }
        edits.emplace_back(edit::MoveTrack{track, *offsetSeconds_});
    }
}

Json microphonesJson(const TreatedAudio& treated, const Revision& revision)
{
    const std::vector<edit::Track> tracks = tracksOf(revision);
    const auto step = treated.treatment().methodIndex();
    const bool usedNoise =
        step && treated.treatment().steps[*step].isOn && !treated.treatment().needsReference();
    Json list = Json::array();
    for (const Microphone& each : revision.microphones) {
        Json json{{"name", each.name}, {"level_db", each.levelDb}, {"muted", each.isMuted}};
        if (!tracks.empty()) {
            const edit::Track& track = tracks[trackOf(each, tracks)];
            json.update({{"input", track.from->source->file.path().string()},
                         {"offset", track.placement.offsetSeconds},
                         {"drift_ppm", track.placement.driftPpm},
                         {"placed_by", kPlacedBy.text(static_cast<int>(track.placedBy))}});
        }
        if (usedNoise) {
            json["noise"] = noiseJson(treated.inputOf(*step).microphone(list.size())->noise({}),
                                      revision.audio.sampleRate());
        }
        list.push_back(json);
    }
    return list;
}

void printMicrophones(const Json& microphones)
{
    for (const Json& each : microphones) {
        std::cout << "  " << printable(each["name"].get<std::string>()) << ": level "
                  << numberText(each["level_db"].get<double>(), 1) << " dB";
        if (each.value("placed_by", "start") != "start") {
            std::cout << ", offset " << numberText(each["offset"].get<double>(), 3) << " s, drift "
                      << numberText(each["drift_ppm"].get<double>(), 1) << " ppm";
        }
        std::cout << (each["muted"] == true ? ", muted\n" : "\n");
    }
}

} // namespace sordino::cli
