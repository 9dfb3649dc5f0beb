#pragma once

#include "core/measure/programme_levels.h"
#include "core/microphones/microphone.h"
#include "widgets/background_task.h"

#include <QObject>

namespace sordino {

class Candidates;
class CheckUpModel;
class Document;

/// The loudness, peak, RMS and noise floor of what Export would write: B, or A while there is none. They are
/// measured in the background whenever that is complete and has changed.
class LevelsModel : public QObject {
    Q_OBJECT

public:
    LevelsModel(const Document& document, const Candidates& candidates, const CheckUpModel& checkUp);

    /// Empty until they are known.
    const std::optional<ProgrammeLevels>& levels() const { return levels_; }

signals:
    void changed();

private:
    void follow();

    const Document& document_;
    const Candidates& candidates_;
    const CheckUpModel& checkUp_;
    /// What `levels_` are of, or will be.
    std::optional<Audio> measured_;
    Microphones mixedAs_;
    std::optional<ProgrammeLevels> levels_;
    BackgroundTask measuring_;
};

} // namespace sordino
