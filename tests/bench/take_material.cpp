#include "tests/bench/take_material.h"

#include "core/dsp/conform.h"
#include "core/dsp/peak_magnitude.h"
#include "tests/support/files.h"

#include <numeric>
#include <regex>
#include <set>

namespace sordino::test {
namespace {

const std::string kTanks = "games/btanks/data";
const std::string kScorched = "games/scorched3d/data/globalmods";
const std::string kScratch = "scratch/Media/Sounds";
const std::string kLugaru = "games/lugaru/Sounds";
const std::string kTux = "games/supertux2";
const std::string kFish = "games/fillets-ng";

Sound soundFrom(const std::filesystem::path& path)
{
    constexpr Frames kMostSeconds = 120;
    const Audio whole = load(path);
    const Audio start = whole.slice(FrameRange{0, kMostSeconds * whole.sampleRate()}.within(whole.range()));
    synth::Samples samples = synth::samplesOf(conformed(start, kTakeRate, 1, BlockStore()));
    const auto mean = static_cast<float>(std::reduce(samples.begin(), samples.end(), 0.0) /
                                         static_cast<double>(samples.size()));
    std::ranges::for_each(samples, [=](float& each) { each -= mean; });
    const auto isAudible = [least = peakMagnitude<float>(samples) / 50](float each) {
        return std::abs(each) > least;
    };
    samples.erase(std::find_if(samples.rbegin(), samples.rend(), isAudible).base(), samples.end());
    samples.erase(samples.begin(), std::ranges::find_if(samples, isAudible));
    return {path.stem().string(), synth::withRms(samples, 1)};
}

/// Up to `most` of the files under /usr/share/`folder` whose paths end in `pattern`, evenly spread.
std::vector<Sound> soundsIn(const std::string& folder, const std::string& pattern, std::size_t most = 60)
{
    const std::regex wanted("/(" + pattern + R"()\.(ogg|wav|mp3)$)");
    std::vector<std::filesystem::path> paths;
    std::ranges::copy_if(std::set<std::filesystem::path>(
                             std::filesystem::recursive_directory_iterator("/usr/share/" + folder), {}),
                         std::back_inserter(paths),
                         [&](const auto& path) { return std::regex_search(path.string(), wanted); });
    if (paths.empty()) {
        throw std::runtime_error("No sound in /usr/share/" + folder + " matches " + pattern);
    }
    const std::size_t count = std::min(paths.size(), most);
    std::vector<Sound> sounds;
    for (std::size_t index = 0; index < count; ++index) {
        sounds.push_back(soundFrom(paths[index * paths.size() / count]));
    }
    return sounds;
}

std::vector<Sound> together(std::initializer_list<std::vector<Sound>> lists)
{
    std::vector<Sound> all;
    for (const std::vector<Sound>& list : lists) {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

} // namespace

TakeMaterial::TakeMaterial(bool isHeldBack)
{
    const auto either = [=](const char* tuning, const char* heldBack) {
        return std::string(isHeldBack ? heldBack : tuning);
    };
    const std::string level = either("[a-o]", "[p-z]") + "[^/]*/cs/[^/-]*-";
    speakers = {soundsIn(kFish, level + "m-[^/]*", 120), soundsIn(kFish, level + "v-[^/]*", 120),
                soundsIn(kFish, level + "(hs|c|pap|r|[0-5])-[^/]*"),
                isHeldBack ? soundsIn("codec2", "speech_orig_16k|vk5qi|hts1a|hts2a|big_dog|forig|morig")
                           : soundsIn("asterisk/sounds/it_IT_f_Menardi", "(vm|conf|queue)-[^/]*")};
    steadyPlaces = together({soundsIn(kScorched, either("misc/(rain|lava2)", "misc/factoryloop1|tankmove")),
                             soundsIn(kLugaru, either("Wind", "DesertAmbient")),
                             soundsIn(kTux, either("sounds/waterfall", "sounds/rain"))});
    changingPlaces = together({soundsIn(kTanks, either("city|forest|swamp", "country")),
                               soundsIn(kScorched, either("birds1|oceanwaves", "birds2|citysounds|frogs"))});
    events = {soundsIn("buckle", either("[0-2].-1", "[3-5].-1"), 20),
              soundsIn(kLugaru, either("FootStep(Stone|Grass).", "FootStepSnow.")),
              isHeldBack ? soundsIn(kScratch, "Dog.") : soundsIn(kLugaru, "Bark.?"),
              soundsIn(kScratch, either("CarPassing", "MotorcyclePassing"))};
    music = together({soundsIn("scummvm/drascula", either("track[12]?[1-6]", "track[12]?[7-9]"), 12),
                      soundsIn(kTux, either("music/(antarctic|forest)/.*", "music/(castle|misc)/.*"), 12),
                      soundsIn(kScratch, either("Music Loops/(Guitar|Med|Xylo|Garden|Techno).*",
                                                "Music Loops/(Triumph|Eggs|HipHop|Cave)")),
                      soundsIn(kTanks, either("utrennik|karbofos|batterie", "nostalgy|gameboy"))});
    clips = together(
        {soundsIn(kScorched, either("cheeringloop|cows|policecar|f16_1|bees", "cessna|helicopter|wolf")),
         soundsIn(kTanks, either("sounds/(train|laugh01)", "sounds/(laugh02|cow)")),
         soundsIn(kScratch, either("HorseGallop|DoorCreak|Bubbles", "PartyNoise|WolfHowl|Footsteps-1"))});
    nature = together({soundsIn(kTanks, either("forest|swamp", "country")),
                       soundsIn(kScorched, either("birds1|oceanwaves", "birds2|frogs"))});
}

} // namespace sordino::test
