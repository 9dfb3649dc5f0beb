#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

namespace sordino {

/// Everything that core has to tell the user. The comments list each message's details, in order.
enum class MessageId {
    // Reading
    FileMissing,          // path
    FileUnreadable,       // path, system reason
    NotAFile,             // path
    FileEmpty,            // path
    NotAudio,             // path
    FileDamaged,          // path, decoder's reason
    NoSound,              // path
    CutOffBeforeSound,    // path
    FileTruncated,        // path, seconds read, seconds announced
    FileUnfinished,       // path, seconds read
    FileEndsEarly,        // path, seconds read
    FilesJoined,          // path, count
    DamageSilenced,       // path, places in seconds
    DamageLeftOut,        // path, places in seconds
    GapsFilled,           // path, places in seconds
    ClockJumps,           // path, places in seconds
    NoSoundTrack,         // path
    OtherTracksIgnored,   // path, number of sound tracks, the one used from 1
    NoSuchTrack,          // path, track from 1, number of sound tracks
    FileChanged,          // path
    NoRecordingsInFolder, // path
    NotAPicture,          // path
    InvalidSamples,       // path, count
    TooManyChannels,      // path, channels, limit
    SampleRateOutOfRange, // path, rate, lowest, highest
    TooLong,              // path, limit in hours
    CacheUnwritable,      // folder, system reason
    PipeTooLong,          // limit in GB

    // Writing
    TargetExists,         // path
    TargetUnwritable,     // path, system reason
    SourceHoldsMore,      // path
    UnknownFileType,      // path, extensions
    StreamIsTerminal,     // path
    LoweredForPeaks,      // dB
    RangeLoweredForPeaks, // dB
    SamplesClipped,       // count
    CeilingPassed,        // the true peak, the ceiling
    ReductionRaised,      // dB
    NoGapsFound,
    NoMarkersToSplitAt,
    MicrophonesLeftOut, // their names

    // What a type of file cannot hold. The first detail is its name.
    TooManyChannelsForType, // channels, limit
    TooLargeForType,
    RateChanged,      // from, to
    DepthReduced,     // bits
    BitRateNotListed, // kbit/s, those that it has
    BitRateUnfit,     // kbit/s
    BitRateIgnored,
    TagsLost, // names
    CoverLost,
    BroadcastInfoLost,
    IxmlLost,
    LayoutLost,
    MarkersLost, // count
    MarkerDetailsLost,
    ChunksLost,          // ids
    PartsNotCarriedOver, // ids
    PictureUnfitForType, // codec
    StreamsLeftOut,      // count
    RotationLost,
    SubtitlesLeftOut, // count
    HiddenPicturesShown,
    EditListUnfitForType,
    ChannelWouldBeLfe, // channel from 1

    // What edits outdate
    LoudnessFieldsDropped,
    TrackListDropped,
    SyncPointsDropped,

    // Video
    VideoChanged, // path
    SoundNoLongerFitsPicture,

    // Edits and repairs
    NothingWouldRemain,
    EditTooLong, // limit in hours
    NothingToNormalize,
    NoRoomTone,
    ResponseSilent,
    ResponseTooLong, // its length and the limit in seconds
    NoHumFound,
    TooLongToHeal, // the limit in seconds
    NoTalkToLevel,
    LoudnessMissed, // the loudness reached, the one wanted
    LoudnessUnknown,
    OnlyRoomTone,

    // Microphones
    TooManyMicrophones, // limit
    NotMicrophones,
    NoSuchMicrophone,  // its name, the known ones
    FirstTrackStays,   // name
    PlacedByTimeStamp, // name
    PlacedAtStart,     // name
    CameraMuted,       // name
    NothingInTheMix,
    NoTalkersToPart,

    // Projects
    LinkedFileMissing, // path
    LinkedFileChanged, // path
    EditDoesNotFit,
    SourceCopied,          // name, path of the copy
    AppliedWithOlderModel, // stage
    AppliedWithNewerModel, // stage

    // Settings
    UnknownMethod,    // id, known ids
    UnknownStage,     // id, known ids
    TooManySteps,     // limit
    UnknownParameter, // id, stage, known ids
    NotANumber,       // parameter, text
    NotANumberOrAuto, // parameter, text
    NotAWholeNumber,  // parameter, text
    ValueOutOfRange,  // parameter, text, lowest, highest
    UnknownChoice,    // parameter, text, known choices

    // Noise
    RegionOutside,    // start, end and the recording's length in seconds
    RegionTooShort,   // start, end
    RegionSilent,     // start, end
    RegionHoldsSound, // start, end
    NoiseFileSilent,  // path
    LittleNoise,
    NoiseUncertain,
    NoiseGated,
    NoiseLiftedInPauses,
    LittleChanged,
    LittleChangedInTalk,
    LittleChangedOverMusic,

    // Presets, profiles and other documents
    DocumentTooLarge, // path, limit in MB
    NestedTooDeeply,  // path, limit
    TooManyKeys,      // path, limit
    NotUnicode,       // path, line
    NotJson,          // path, line, column
    NotOurFormat,     // path, format
    NewerFormat,      // path, its version, the newest known
    InFile,           // path, the worded message; see Message::file
    MissingKey,       // key
    UnknownKey,       // key, known keys
    RepeatedKey,      // key
    NotText,          // key, value
    NotAnObject,      // key, value
    NotAList,         // key, value, fewest items, most items
    UnknownPreset,    // name, known names
    PresetNameUnfit,  // limit in bytes
    PresetIsBuiltIn,  // name

    // References and test signals
    ReferenceMissing,
    ReferenceUnrelated,
    ReferenceHoldsSound,
    NoSuchChannel, // channel from 1, channels
    OnlyChannel,
    ShapesDiffer,    // path, rate, channels and frames of one file, then of the other
    CleanFileSilent, // path

    // Tuning
    CleanSilentWhereCompared,
    CleanIsTheRecording,
    CleanNotInRecording,

    // Failures that are not an Error
    OutOfMemory,
    Unexpected, // the exception's text
};

/// An error or a warning, not yet worded. Details are UTF-8 and are shown as they are.
struct Message {
    MessageId id;
    std::vector<std::string> details = {};
    /// The document that holds the mistake, where the message does not name it.
    std::string file = {};

    bool operator==(const Message&) const = default;
};

using Messages = std::vector<Message>;

inline void appendTo(Messages& messages, const Messages& more)
{
    messages.insert(messages.end(), more.begin(), more.end());
}

/// Leaves out those that are there already.
inline void addNew(Messages& messages, const Messages& more)
{
    for (const Message& each : more) {
        if (std::find(messages.begin(), messages.end(), each) == messages.end()) {
            messages.push_back(each);
        }
    }
}

/// A failure that the user can understand and, mostly, mend.
class Error : public std::runtime_error {
public:
    explicit Error(MessageId id, std::vector<std::string> details = {});
    explicit Error(Message message);

    const Message& message() const { return message_; }

private:
    Message message_;
};

/// The system's words for an errno value.
std::string systemReason(int errorNumber);

} // namespace sordino
