#include "app/gui/models/document.h"

#include "app/gui/file_path.h"

namespace sordino {

Document::Document()
{
    for (const auto change : {&Document::replaced, &Document::audioChanged, &Document::regionsChanged}) {
        connect(this, change, this, &Document::renewAnalysis);
    }
}

void Document::renewAnalysis()
{
    const auto old = std::exchange(analysis_, nullptr);
    if (isReady()) {
        analysis_ = std::make_shared<const Analysis>(
            audio(), NoiseEstimators{SideInputs().profileEstimatorFor(*revision())}, revision()->speakers(),
            microphones(), old && old->audio() == audio() ? old->content() : nullptr);
    }
}

QString Document::path() const
{
    return shownPath(source().file.path());
}

void Document::setClean(std::optional<Audio> clean)
{
    clean_ = std::move(clean);
    emit cleanChanged();
}

void Document::open(const RevisionPointer& revision, Frames expectedFrames)
{
    history_ = History(revision);
    expectedFrames_ = expectedFrames;
    clean_.reset();
    emit replaced();
    emit audioChanged();
    emit regionsChanged();
    emit microphonesChanged();
    emit historyChanged();
}

void Document::extend(const Recording& recording, bool complete)
{
    history_ = History(firstRevision(recording));
    expectedFrames_ = complete ? 0 : expectedFrames_;
    emit audioChanged();
    emit historyChanged();
}

void Document::commit(const Edit& edit, Audio audio)
{
    history_.add(revised(revision(), edit, std::move(audio)));
    announce(history_.position() - 1, revision()->splices);
}

void Document::editRegions(const std::vector<FrameRange>& regions)
{
    if (RangeSet(regions).ranges() != this->regions()) {
        commit(edit::MarkNoise{regions}, audio());
    }
}

void Document::goTo(std::size_t position)
{
    const std::size_t from = history_.position();
    announce(from, history_.goTo(position));
}

void Document::announce(std::size_t from, const std::vector<Splice>& splices)
{
    const std::size_t to = history_.position();
    const auto passed = std::span(history_.revisions())
                            .subspan(std::min(from, to) + 1, std::max(from, to) - std::min(from, to));
    const auto countOf = [&]<typename Kind>(std::in_place_type_t<Kind>) {
        return std::ranges::count_if(
            passed, [](const RevisionPointer& each) { return holds_alternative<Kind>(each->edit); });
    };
    const auto descriptions =
        std::ranges::count_if(passed, [](const RevisionPointer& each) { return onlyDescribes(each->edit); });
    // After any other edit, the clean version is no longer the same sound.
    if (clean_ && descriptions + countOf(std::in_place_type<edit::Apply>) < std::ssize(passed)) {
        setClean(std::nullopt);
    }
    const Microphones& before = history_.revisions()[from]->microphones;
    if (before != microphones()) {
        emit microphonesChanged();
    }
    if (descriptions < std::ssize(passed) || before.size() != microphones().size()) {
        emit spliced(splices);
        emit audioChanged();
    }
    if (countOf(std::in_place_type<edit::MarkNoise>) > 0) {
        emit regionsChanged();
    }
    emit historyChanged();
}

} // namespace sordino
