#include "app/gui/playback/sound_server.h"

namespace sordino {

class SoundServerWatch::Connection {};

SoundServerWatch::SoundServerWatch() = default;
SoundServerWatch::~SoundServerWatch() = default;

SoundServerWatch::News SoundServerWatch::poll()
{
    return {};
}

} // namespace sordino
