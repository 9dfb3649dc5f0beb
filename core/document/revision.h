#pragma once

#include "core/document/edit.h"
#include "core/io/load_recording.h"

namespace sordino {

/// A recording as one edit left it. It never changes, shares its blocks with the revisions before it, and
/// knows how it came about, so that undoing is going back to `parent` and saving is listing the edits.
struct Revision {
    /// Null for the first of a history.
    mutable RevisionPointer parent;
    Edit edit;
    /// What the first revision opened.
    std::shared_ptr<const Recording> source;
    Audio audio;
    std::vector<FrameRange> regions = {};
    Metadata metadata = {};
    /// How the edit moved the parent's frames, in order.
    std::vector<Splice> splices = {};
    /// No edit has changed the length but by trimming the ends, so a video's picture can stay in step.
    bool fitsPicture = true;
    Microphones microphones = {};

    /// WAVE's bit for each channel, or 0 if the file does not say.
    std::uint64_t speakers() const
    {
        const ChannelLayout& layout = metadata.source->layout;
        return layout.channels == audio.channels() && microphones.empty() ? layout.speakers : 0;
    }

    /// Of what is heard and exported.
    int channelsOfMix() const
    {
        return microphones.empty() ? audio.channels() : sordino::channelsOfMix(microphones);
    }

    ~Revision();
};

RevisionPointer firstRevision(Recording recording);

/// Its channels alone, with no history.
RevisionPointer withOnlyChannels(const Revision& revision, const ChannelGroup& channels);

/// The parts that edits have made quieter than the rest, noise and all.
std::vector<FrameRange> turnedDownIn(const Revision& revision);

/// Whether editedAudio() would read no samples, and so take no time to speak of.
bool isInstant(const Revision& revision, const Edit& edit);

/// Throws an Error if the edit does not fit the revision or cannot be done.
Audio editedAudio(const Revision& revision, const Edit& edit, const BlockStore& store, const Job& job = {});

/// `audio` is what editedAudio() gives. Regions and markers move with the frames that they are on.
RevisionPointer revised(const RevisionPointer& parent, const Edit& edit, Audio audio);

inline RevisionPointer revised(const RevisionPointer& parent, const Edit& edit, const BlockStore& store,
                               const Job& job = {})
{
    return revised(parent, edit, editedAudio(*parent, edit, store, job));
}

} // namespace sordino
