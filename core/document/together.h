#pragma once

#include "core/document/revision.h"

namespace sordino {

/// Makes recordings of one event the microphones of one: lined up, with all talkers equally loud, and with a
/// camera muted whose sound is only a worse copy. A video goes first. `warnings` gets all that the user
/// should check. Throws an Error for too few microphones, or too many.
RevisionPointer openTogether(std::vector<RevisionPointer> recordings, const BlockStore& store, const Job& job,
                             Messages& warnings);

/// Throws an Error if the edit contradicts itself.
RevisionPointer firstRevision(const edit::OpenTogether& together, const BlockStore& store,
                              const Job& job = {});

/// Each channel as a microphone, at the level that makes its talker as loud as the loudest.
edit::SetMicrophones channelsAsMicrophones(const Audio& audio, const Job& job = {});

/// The tracks of a revision as they lie now. Empty unless it was opened together.
std::vector<edit::Track> tracksOf(const Revision& revision);
/// The track that a microphone's channels come from.
int trackOf(const Microphone& microphone, std::span<const edit::Track> tracks);

bool canMoveTracks(const Revision& revision);
Audio withTrackMoved(const Revision& revision, const edit::MoveTrack& move, const BlockStore& store,
                     const Job& job);
std::vector<Splice> splicesOfMove(const Revision& revision, const edit::MoveTrack& move);

/// Throws an Error unless each of so many channels belongs to one microphone, or there are none.
void requireFit(const Microphones& microphones, int channels);

} // namespace sordino
