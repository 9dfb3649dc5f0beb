// Presets, profiles and projects. A project's edits are carried out, on a short recording.

#include "core/document/preset.h"
#include "core/document/profile_file.h"
#include "core/document/project.h"
#include "core/document/revision.h"
#include "tests/fuzz/fuzzing.h"

namespace sordino::test {
namespace {

/// The fuzzer's paths must never be opened.
Relinks everySourceAsTheFixture()
{
    Relinks relinks;
    for (std::size_t source = 0; source < 1000; ++source) {
        relinks[source] = {SORDINO_FIXTURES "/project-v1/take.wav", true};
    }
    return relinks;
}

void openAsProject(const std::string& path)
{
    static const Relinks relinks = everySourceAsTheFixture();
    // A valid project may ask for hours of work.
    std::stop_source stop;
    int reports = 0;
    const auto limit = [&](double /*share*/) {
        if (++reports > 100) {
            stop.request_stop();
        }
    };
    require(openProject(path, BlockStore(), {stop.get_token(), limit, 1}, relinks).revision->audio.frames() >
            0);
}

} // namespace
} // namespace sordino::test

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace sordino;
    const std::string path = test::fileHolding(test::fuzzedBytes(data, size));
    for (const auto& open : std::initializer_list<std::function<void(const std::string&)>>{
             loadPreset, loadProfile, test::openAsProject}) {
        try {
            open(path);
        } catch (const Error& error) {
            // Only a file of another format is worth trying as the next.
            if (error.message().id != MessageId::UnknownChoice) {
                break;
            }
        } catch (const Cancelled&) {
            break;
        }
    }
    return 0;
}
