#include "core/document/preset.h"
#include "core/stages/stage_list.h"

namespace sordino {
namespace {

Step stepWith(std::string_view id,
              std::initializer_list<std::pair<std::string_view, std::string_view>> values = {})
{
    Settings settings(stageById(id));
    for (const auto& [key, text] : values) {
        settings.set(key, text);
    }
    return {settings};
}

Preset builtIn(std::string_view name, std::string_view summary, std::vector<Step> steps)
{
    return {std::string(name), std::move(steps), false, summary};
}

Preset restoring(Preset preset)
{
    preset.restores = true;
    return preset;
}

Preset deliveredFor(Destination destination, Preset preset)
{
    preset.exportSettings.destination = destination;
    return preset;
}

} // namespace

std::vector<Preset> everydayPresets()
{
    const Step dryVoice = stepWith("auto", {{"dereverb", "50"}});
    const Step voiceHighPass = stepWith("highpass", {{"hz", "60"}});
    return {
        restoring(builtIn(
            translatable("core", "Podcast"),
            translatable("core", "Voices in a room, at one level and −16 LUFS. Jingles and music are kept."),
            {dryVoice, stepWith("deplosive"), voiceHighPass, stepWith("tone"), stepWith("deess"),
             stepWith("level"), stepWith("compress"), stepWith("loudness")})),
        deliveredFor(
            Destination::Acx,
            restoring(builtIn(
                translatable("core", "Audiobook"),
                translatable(
                    "core",
                    "One narrator, without mouth clicks, pops or harsh s-sounds. Export meets ACX’s rules."),
                {dryVoice, stepWith("mouth"), stepWith("deplosive"), voiceHighPass, stepWith("tone"),
                 stepWith("deess"), stepWith("level", {{"range", "6"}}),
                 stepWith("compress", {{"ratio", "2"}})}))),
        restoring(builtIn(
            translatable("core", "Video call"),
            translatable("core", "Keeps only the voices, and gives each a natural tone and the same level."),
            {stepWith("auto", {{"content", "speech"}, {"dereverb", "50"}}),
             stepWith("highpass", {{"hz", "80"}}), stepWith("tone"), stepWith("level"), stepWith("compress"),
             stepWith("loudness")})),
        restoring(
            builtIn(translatable("core", "Interview outdoors"),
                    translatable("core", "Keeps only the voices, cuts the wind, and evens out the level."),
                    {stepWith("auto", {{"content", "speech"}}), stepWith("highpass", {{"hz", "100"}}),
                     stepWith("level")})),
        builtIn(translatable("core", "Old record"),
                translatable("core", "Against hum, crackle, surface noise and the turntable's rumble."),
                {stepWith("dehum"), stepWith("declick"),
                 stepWith("auto", {{"content", "music"}, {"reduction", "12"}}),
                 stepWith("highpass", {{"hz", "25"}})}),
        builtIn(translatable("core", "Cassette"), translatable("core", "Against hum and tape hiss."),
                {stepWith("dehum"), stepWith("auto", {{"content", "music"}, {"reduction", "15"}})}),
        builtIn(translatable("core", "Field recording"),
                translatable("core", "Lowers steady noise gently, and keeps every sound."),
                {stepWith("auto", {{"content", "music"}, {"reduction", "10"}}),
                 stepWith("highpass", {{"hz", "30"}})}),
    };
}

std::vector<Preset> reservedPresets()
{
    const auto plainLms = [](std::string_view name, std::string_view taps, std::string_view step) {
        // Section 4.1.4 of the thesis, with none of our additions.
        return builtIn(name, translatable("core", "Plain LMS as in Tarnawska 2025. It needs a reference."),
                       {stepWith("lms", {{"rule", "lms"},
                                         {"taps", taps},
                                         {"step", step},
                                         {"lookahead", "0"},
                                         {"rehearse", "off"},
                                         {"reduction", "100"}})});
    };
    return {plainLms("lms-fast", "16", "0.005"), plainLms("lms-balanced", "32", "0.0005"),
            plainLms("lms-precise", "64", "0.0001")};
}

} // namespace sordino
