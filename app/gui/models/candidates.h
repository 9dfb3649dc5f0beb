#pragma once

#include "app/gui/models/candidate.h"
#include "core/audio/splice.h"
#include "core/base/input_limits.h"
#include "core/document/project.h"

#include <QObject>

namespace sordino {

class Document;

enum class Heard { Original, Result, Removed };

/// The candidates in their lanes' order, which of them is B, and what is heard.
class Candidates : public QObject {
    Q_OBJECT

public:
    explicit Candidates(const Document& document);

    const std::vector<Candidate>& all() const { return all_; }
    const Candidate* find(int id) const;
    bool isFull() const { return all_.size() >= kMaxCandidates; }

    /// The digit key that plays it.
    int numberOf(const Candidate& candidate) const { return static_cast<int>(&candidate - all_.data()) + 1; }

    /// The user's name for it, else its treatment's, numbered if several share that. In a blind test, only
    /// its number.
    QString nameOf(const Candidate& candidate) const;

    /// B; null only if there are no candidates.
    const Candidate* current() const { return find(currentId_); }
    void setCurrent(int id);

    /// Always the original while there are no candidates.
    Heard heard() const { return all_.empty() ? Heard::Original : heard_; }
    void hear(Heard heard);
    /// Makes B's Removed signal hold only what `step` removes, and plays it. With no step, Removed is the
    /// whole chain's again.
    void hearAlone(std::optional<std::size_t> step);

    /// B's, or with no candidates the one that Denoise will use.
    const Treatment& treatment() const;
    void setTreatment(const Treatment& treatment);
    /// Asks for a first candidate, as Denoise would make it, if there is none yet.
    void wantLane();

    /// The same for all. Only the candidates that use it are rendered again.
    const std::shared_ptr<const Reference>& reference() const { return reference_; }
    void setReference(const std::shared_ptr<const Reference>& reference);

    /// The user's choices without the results, which restore() renders again.
    std::vector<NamedTreatment> choices() const;
    std::size_t currentIndex() const { return current() != nullptr ? current() - all_.data() : 0; }
    void restore(const std::vector<NamedTreatment>& choices, std::size_t currentIndex);

    /// Returns the new candidate's id. There must be room.
    int add(const Treatment& treatment, const QString& customName = {});
    void remove(int id);
    void clear();
    void rename(int id, const QString& name);
    void showRemoved(int id, bool shown);

    /// A blind test shuffles the candidates, and hides their names until it ends.
    bool isBlind() const { return blind_; }
    void beginBlindTest();
    /// Keeps the shuffled order, and B.
    void endBlindTest();
    /// Puts the order and B back as they were.
    void abandonBlindTest();

    void setFigures(int id, const ResultFigures& figures, double loudnessChangeDb,
                    const std::optional<Message>& littleChange);
    void forgetFigures();

    // For the renderer.
    void setTreated(int id, const TreatedAudio& treated);
    void addChunk(int id, const RenderedPart& chunk);
    /// Plays until the chunks take its place.
    void addPreview(int id, const RenderedPart& preview);
    /// Holds until the steps have analysed the recording.
    void setDraftGain(int id, double gainDb);
    void setSurveyed(int id, const std::vector<Findings>& findings);
    void markAllStale();
    /// Only those whose loudness is set depend on the microphones' mix.
    void markLoudnessStale();
    /// Stops the unfinished ones, and drops those that have nothing yet.
    void halt();
    void resume();

signals:
    /// Anything at all.
    void changed();
    /// What was rendered for this candidate no longer counts, or the candidate is gone.
    void invalidated(int id);
    void laneWanted();

private:
    void edit(int id, const std::function<void(Candidate&)>& change);
    static void overwrite(Candidate& candidate, const RenderedPart& part);
    static void declareGain(Candidate& candidate, double gainDb);
    void moveRanges(const std::vector<Splice>& splices);
    void invalidate(Candidate& candidate);
    void startOver(Candidate& candidate);

    const Document& document_;
    std::vector<Candidate> all_;
    Treatment draft_;
    std::shared_ptr<const Reference> reference_;
    int currentId_ = 0;
    int lastId_ = 0;
    bool blind_ = false;
    std::vector<int> idsBeforeShuffle_;
    int currentIdBeforeShuffle_ = 0;
    Heard heard_ = Heard::Original;
};

} // namespace sordino
