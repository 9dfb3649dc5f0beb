#pragma once

#include "app/wording/wording.h"
#include "core/delivery/verdict.h"

namespace sordino {

/// Makes the user's language of an English pattern whose context is "wording".
using Translator = std::string (*)(std::string_view);

inline std::string untranslated(std::string_view pattern)
{
    return std::string(pattern);
}

/// Such as "RMS -20.4 dB: ok", or "Peak -1 dB: fails, must be at most -3".
std::string worded(const Judgement& judgement, Translator translate = untranslated);

} // namespace sordino
