#pragma once

#include "core/stages/denoise/common_parameters.h"
#include "tests/support/denoising.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"

#include "core/stages/voice/voices.h"
#include <gtest/gtest.h>

namespace sordino::test {

/// Such a stage has work only with a real voice, so EveryTalkStage tests it in place of EveryStage.
inline bool finishesAVoice(const Stage& stage)
{
    return std::ranges::count(stage.parameters, kBeyondTalk.help, &Parameter::help) > 0;
}

/// The faults that users report in other programs. A stage is tested as soon as it is in the list.
class EveryStage : public testing::TestWithParam<std::string_view> {
protected:
    /// But `level` takes every sound for a voice, since the suite's voices are made ones. EveryTalkStage has
    /// real ones.
    static Settings defaults()
    {
        Settings settings(stageById(GetParam()));
        return GetParam() == "level" ? settings.set("everything", "true") : settings;
    }

    /// A method has the mix's noise to work on. For the other stages, the faults that they mend are added.
    static Mix withWork(const Mix& mix)
    {
        return defaults().stage().isMethod() ? mix
               : GetParam() == "heal"        ? withDropouts(mix)
                                             : withEveryFault(mix);
    }

    /// Removing as much as it can.
    static Settings strongest()
    {
        return defaults().has(kReduction) ? defaults().set(kReduction, 100) : defaults();
    }
};

/// Those faults that only removing noise can have.
class EveryMethod : public EveryStage {};

} // namespace sordino::test
