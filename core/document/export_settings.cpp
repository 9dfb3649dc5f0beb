#include "core/document/export_settings.h"

#include "core/io/file_type.h"

#include <functional>

namespace sordino {

void ExportSettings::set(std::string_view key, std::string_view text, std::string_view name)
{
    constexpr int kLeastKilobits = 8;
    constexpr int kMostKilobits = 1536;
    name = name.empty() ? key : name;
    const auto parsed = [&](Parameter::Kind kind, double lowest, double highest,
                            std::span<const Choice> choices = {}) {
        return static_cast<int>(Parameter{.id = name,
                                          .name = {},
                                          .help = {},
                                          .kind = kind,
                                          .minimum = lowest,
                                          .maximum = highest,
                                          .choices = choices}
                                    .parse(text));
    };
    const auto requireKnown = [&](bool isKnown, const std::string& known) {
        if (!isKnown) {
            throw Error(MessageId::UnknownChoice, {std::string(name), std::string(text), known});
        }
    };
    using Kind = Parameter::Kind;
    if (key == "for") {
        destination = static_cast<Destination>(parsed(Kind::Choice, 0, 0, kDestinations));
    } else if (key == "type") {
        const FileType* const type = fileTypeOf(std::string("a.").append(text));
        requireKnown(type != nullptr, listOfIds(fileTypes(), std::mem_fn(&FileType::extension)));
        extension = type != nullptr ? type->extension : "";
    } else if (key == "format") {
        format = sampleFormatFromId(text);
        requireKnown(format.has_value(), "pcm16, pcm24, pcm32, float");
    } else if (key == "rate") {
        sampleRate = parsed(Kind::Integer, kMinSampleRate, kMaxSampleRate);
    } else if (key == "channels") {
        channels = parsed(Kind::Integer, 1, 2);
    } else if (key == "bitrate") {
        bitRate = BitRate{parsed(Kind::Integer, kLeastKilobits, kMostKilobits)};
    } else if (key == "variable") {
        if (!bitRate) {
            throw Error(MessageId::MissingKey, {"bitrate"});
        }
        bitRate->isVariable = parsed(Kind::Toggle, 0, 1) != 0;
    } else if (key == kLongestPause.id) {
        longestPauseSeconds = kLongestPause.renamed(name).parse(text);
    } else if (key == "split") {
        split = static_cast<Split>(parsed(Kind::Choice, 0, 0, kSplits));
    } else {
        throw Error(MessageId::UnknownKey, {std::string(key), listOfIds(kExportKeys, std::identity())});
    }
}

} // namespace sordino
