#pragma once

#include "core/document/revision.h"
#include "core/measure/programme_levels.h"

namespace sordino {

// What is done to a treated recording on its way to a file, each as a further revision.

/// The same recording with other samples, such as its treated ones, and no history.
RevisionPointer withAudio(const Revision& revision, Audio audio);

/// `channels` is 1, 2 or the recording's own number. Surround is folded by its speakers.
RevisionPointer converted(const RevisionPointer& revision, int sampleRate, int channels,
                          const BlockStore& store, const Job& job);

/// With between one and five seconds of its own room tone before the first sound and after the last.
RevisionPointer withRoomToneAtEnds(RevisionPointer revision, const BlockStore& store, const Job& job);

} // namespace sordino
