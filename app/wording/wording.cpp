#include "app/wording/wording.h"

#include "core/base/translatable.h"

namespace sordino {

std::string_view patternFor(MessageId id)
{
    using enum MessageId;
    switch (id) {
    case FileMissing:
        return translatable("wording", "“%1” does not exist. Check its name and folder.");
    case FileUnreadable:
        return translatable("wording", "“%1” cannot be read: %2.");
    case NotAFile:
        return translatable("wording", "“%1” is a folder or a device, not a file.");
    case FileEmpty:
        return translatable("wording", "“%1” is empty: it has 0 bytes.");
    case NotAudio:
        return translatable("wording", "“%1” is not audio in a format that Sordino reads. "
                                       "Try WAV, FLAC, MP3, M4A or a video.");
    case FileDamaged:
        return translatable("wording", "“%1” is damaged or cut off. The decoder says: %2");
    case NoSound:
        return translatable("wording", "“%1” holds no sound: its length is 0.");
    case CutOffBeforeSound:
        return translatable("wording", "“%1” is cut off before its sound begins. Copy or download it again.");
    case FileTruncated:
        return translatable("wording",
                            "“%1” is cut off: only %2 s of its %3 s are there. That part is used.");
    case FileUnfinished:
        return translatable("wording",
                            "“%1” was never finished by its recorder. It is read to its real end, at %2 s.");
    case FilesJoined:
        return translatable("wording",
                            "“%1” is %2 files joined end to end. They are read one after another.");
    case FileEndsEarly:
        return translatable("wording", "“%1” is cut off at %2 s. What is there is used.");
    case DamageSilenced:
        return translatable("wording", "“%1” is damaged at %2 s. Silence stands for what was lost.");
    case DamageLeftOut:
        return translatable("wording", "“%1” is damaged at %2 s. What was lost is left out.");
    case GapsFilled:
        return translatable(
            "wording", "“%1” has no sound at %2 s. Silence is put there, so that the rest keeps its time.");
    case ClockJumps:
        return translatable("wording",
                            "The clock of “%1” jumps at %2 s. Its parts are put one after another.");
    case NoSoundTrack:
        return translatable("wording", "“%1” has no sound track.");
    case OtherTracksIgnored:
        return translatable("wording", "“%1” has %2 sound tracks. Number %3 is used.");
    case NoSuchTrack:
        return translatable("wording", "“%1” has no sound track %2: it has %3.");
    case FileChanged:
        return translatable("wording", "“%1” was changed while it was being read. Try again.");
    case NotAPicture:
        return translatable("wording", "“%1” is not a JPEG or PNG picture.");
    case NoRecordingsInFolder:
        return translatable("wording", "The folder “%1” holds no recordings.");
    case InvalidSamples:
        return translatable("wording", "“%1” has samples that are not valid numbers (%2 in all). "
                                       "They are read as silence.");
    case TooManyChannels:
        return translatable("wording", "“%1” has %2 channels. The limit is %3.");
    case SampleRateOutOfRange:
        return translatable("wording", "“%1” has a sample rate of %2 Hz. The limits are %3 and %4 Hz.");
    case TooLong:
        return translatable("wording", "“%1” is longer than the limit of %2 hours.");
    case PipeTooLong:
        return translatable(
            "wording",
            "Standard input goes on past %1 GB, which is the limit for a pipe. Save it as a file first.");
    case CacheUnwritable:
        return translatable("wording", "Long recordings need room in the cache folder “%1”: %2.");

    case TargetExists:
        return translatable("wording", "“%1” exists already.");
    case SourceHoldsMore:
        return translatable(
            "wording",
            "“%1” has further tracks, which would be lost if it were replaced. Choose another name.");
    case TargetUnwritable:
        return translatable("wording", "“%1” cannot be written: %2.");
    case UnknownFileType:
        return translatable("wording", "“%1” needs a name that ends in %2.");
    case StreamIsTerminal:
        return translatable("wording", "“%1” is a terminal. Sound needs a pipe or a file.");
    case RangeLoweredForPeaks:
        return translatable("wording", "The treated part was lowered by %1 dB, so that its peaks are not "
                                       "clipped. The float format needs no lowering.");
    case LoweredForPeaks:
        return translatable("wording", "The whole sound was lowered by %1 dB, so that its peaks are not "
                                       "clipped. The float format needs no lowering.");
    case MicrophonesLeftOut:
        return translatable("wording", "The mix leaves out what is muted, or not solo: %1.");
    case NoMarkersToSplitAt:
        return translatable("wording", "There are no markers to split at, so all is in one file.");
    case NoGapsFound:
        return translatable("wording", "No gaps between tracks were found. Markers can say where to split.");
    case ReductionRaised:
        return translatable("wording",
                            "Reduction was raised to %1 dB for this export, to bring the noise floor down.");
    case CeilingPassed:
        return translatable("wording", "The file’s true peak is %1 dBTP, over the ceiling of %2. A higher "
                                       "bit rate adds less to the peaks.");
    case SamplesClipped:
        return translatable("wording", "Samples beyond full scale were clipped (%1 in all). "
                                       "The float format keeps them.");

    case TooManyChannelsForType:
        return translatable("wording", "%1 holds at most %3 channels, and this has %2. WAV holds them all.");
    case TooLargeForType:
        return translatable("wording", "%1 cannot hold more than 4 GB. Use WAV or FLAC.");
    case RateChanged:
        return translatable("wording", "%1 cannot hold %2 Hz, so the sound was resampled to %3 Hz.");
    case BitRateIgnored:
        return translatable("wording",
                            "%1 loses nothing and has no bit rate to set, so the chosen one is not used.");
    case BitRateUnfit:
        return translatable(
            "wording",
            "%1 cannot have %2 kbit/s with this sample rate and these channels. Choose another bit rate.");
    case BitRateNotListed:
        return translatable("wording", "%1 cannot have %2 kbit/s at this sample rate. It takes: %3.");
    case DepthReduced:
        return translatable("wording", "The samples were rounded to the %2 bits that this %1 file holds.");
    case TagsLost:
        return translatable("wording", "These tags are not in the %1 file, which has no place for them: %2.");
    case CoverLost:
        return translatable("wording", "A cover picture is not in the %1 file, which has no place for it.");
    case BroadcastInfoLost:
        return translatable("wording", "The broadcast data (bext) is not in the %1 file. WAV keeps it.");
    case IxmlLost:
        return translatable("wording", "The recorder’s notes (iXML) are not in the %1 file. WAV keeps them.");
    case LayoutLost:
        return translatable("wording", "%1 cannot hold this layout of channels, so players may send them to "
                                       "other speakers. WAV keeps it.");
    case MarkersLost:
        return translatable("wording",
                            "Some markers (%2 in all) are not in the %1 file, which has no place for them.");
    case MarkerDetailsLost:
        return translatable(
            "wording",
            "The %1 file has the markers, but not all their lengths, notes or labels. WAV keeps them.");
    case PartsNotCarriedOver:
        return translatable(
            "wording",
            "These parts of the source are not in the %1 file, since Sordino cannot carry them over: %2.");
    case ChunksLost:
        return translatable("wording", "These parts of the source are not in the %1 file: %2. They are kept "
                                       "only in a WAV file of the same length.");
    case PictureUnfitForType:
        return translatable(
            "wording", "%1 cannot hold this video’s picture (%2). Keep the video’s own type, or use MKV.");
    case StreamsLeftOut:
        return translatable("wording", "Some further tracks (%2 in all), such as a camera’s sensor data, "
                                       "cannot be copied into %1 and were left out.");
    case SubtitlesLeftOut:
        return translatable("wording",
                            "Some subtitle tracks (%2 in all) cannot be put into %1 and were left out.");
    case HiddenPicturesShown:
        return translatable("wording", "The video was trimmed, and %1 cannot hide all the pictures that were "
                                       "trimmed away: some show again. MP4 and MOV keep them hidden.");
    case EditListUnfitForType:
        return translatable("wording", "A part was cut from the middle of this video, and %1 would show it "
                                       "again. Export it as MP4 or MOV.");
    case ChannelWouldBeLfe:
        return translatable("wording", "%1 would take channel %2 for a subwoofer’s and keep only its bass. "
                                       "WAV, FLAC and Opus keep all channels whole.");
    case LoudnessFieldsDropped:
        return translatable(
            "wording",
            "The loudness figures in the metadata were measured on the old sound, and were left out.");
    case TrackListDropped:
        return translatable("wording", "The iXML track list no longer fits the channels, and was left out.");
    case SyncPointsDropped:
        return translatable("wording",
                            "The iXML sync points no longer fit the edited sound, and were left out.");
    case RotationLost:
        return translatable("wording",
                            "%1 does not keep the picture’s rotation. Keep the video’s own type for that.");

    case VideoChanged:
        return translatable("wording", "“%1” has been changed since it was opened, so its picture cannot be "
                                       "copied. Export the sound alone, or open it again.");
    case SoundNoLongerFitsPicture:
        return translatable("wording",
                            "The sound was cut inside or lengthened, so it no longer fits the picture. "
                            "Export the sound alone, or undo that and use Silence.");

    case NothingWouldRemain:
        return translatable("wording",
                            "That would leave nothing of the recording. Select only a part of it.");
    case EditTooLong:
        return translatable("wording", "That would make the recording longer than the limit of %1 hours.");
    case NoRoomTone:
        return translatable(
            "wording", "No part with only the room’s noise was found. Mark one as noise, and try again.");
    case NothingToNormalize:
        return translatable("wording", "This is too quiet or too short to be measured. Loudness needs at "
                                       "least 0.4 s above −70 LUFS, and a peak more than silence.");
    case ResponseSilent:
        return translatable("wording", "The impulse response is digital silence.");
    case ResponseTooLong:
        return translatable("wording",
                            "The impulse response is %1 s long. The limit at this sample rate is %2 s.");
    case TooLongToHeal:
        return translatable("wording", "That is too long to heal. The most is %1 s.");
    case NoTalkToLevel:
        return translatable("wording", "No talk was found, so the level is not evened out. That step can be "
                                       "set to include music and other sound.");
    case LoudnessMissed:
        return translatable("wording", "The loudness is %1 LUFS and not %2: more would crush the peaks. "
                                       "Choose a lower target or a higher ceiling.");
    case LoudnessUnknown:
        return translatable("wording",
                            "The sound is too short or too quiet to have a loudness, so that is not set.");
    case OnlyRoomTone:
        return translatable("wording",
                            "This seems to be room tone alone, with no talk or music, so it is not "
                            "turned up.");
    case NoHumFound:
        return translatable("wording",
                            "No hum was found, so none is removed. If you hear it, give its frequency.");

    case TooManyMicrophones:
        return translatable("wording", "There can be at most %1 microphones.");
    case NotMicrophones:
        return translatable(
            "wording",
            "This needs at least two microphones: several files, or a file with several channels.");
    case FirstTrackStays:
        return translatable(
            "wording", "“%1” is in the first file, from which the offsets count. Give the others an offset.");
    case NoSuchMicrophone:
        return translatable("wording", "There is no microphone “%1”. Choose from: %2.");
    case PlacedByTimeStamp:
        return translatable("wording",
                            "“%1” shares no sound with the others, so it was placed by its time stamp.");
    case PlacedAtStart:
        return translatable("wording", "“%1” shares no sound with the others, so it starts with the first. "
                                       "If it should not, type its offset.");
    case CameraMuted:
        return translatable("wording", "The sound of “%1” is muted, since the other microphones hear the "
                                       "same from nearer. Its picture is kept.");
    case NothingInTheMix:
        return translatable("wording", "Every microphone is muted, so the mix would be silent.");
    case NoTalkersToPart:
        return translatable(
            "wording",
            "No bleed was removed. That needs at least two channels, each with a talker of its own.");
    case LinkedFileMissing:
        return translatable("wording", "The project needs “%1”, which is no longer there.");
    case LinkedFileChanged:
        return translatable(
            "wording",
            "“%1” is not the file that the project was made from: it has been changed or replaced.");
    case EditDoesNotFit:
        return translatable(
            "wording",
            "An edit lies outside the recording, so the project cannot have been made from this one.");
    case SourceCopied:
        return translatable("wording",
                            "“%1” is not on disk as it was opened, so the project uses a copy: “%2”.");
    case AppliedWithOlderModel:
        return translatable("wording",
                            "In this project, %1 was applied with an older model. It has been applied again "
                            "with the present one, so it sounds a little different.");
    case AppliedWithNewerModel:
        return translatable("wording",
                            "In this project, %1 was applied with a newer model than this Sordino has. It "
                            "has been applied again with the present one, so it sounds a little different.");

    case UnknownMethod:
        return translatable("wording", "There is no method “%1”. The methods are: %2.");
    case UnknownStage:
        return translatable("wording", "There is no stage “%1”. The stages are: %2.");
    case TooManySteps:
        return translatable("wording", "A chain can have at most %1 steps.");
    case UnknownParameter:
        return translatable("wording", "%2 has no parameter “%1”. It has: %3.");
    case NotANumber:
        return translatable("wording", "%1 must be a number, not “%2”.");
    case NotANumberOrAuto:
        return translatable("wording", "%1 must be auto or a number, not “%2”.");
    case NotAWholeNumber:
        return translatable("wording", "%1 must be a whole number, not %2.");
    case ValueOutOfRange:
        return translatable("wording", "%1 must be from %3 to %4, not %2.");
    case UnknownChoice:
        return translatable("wording", "%1 cannot be “%2”. It takes: %3.");

    case RegionOutside:
        return translatable("wording", "The region from %1 s to %2 s is not inside the recording, "
                                       "which is %3 s long.");
    case RegionTooShort:
        return translatable("wording", "The noise region from %1 s to %2 s is very short. "
                                       "Half a second or more gives a better result.");
    case RegionSilent:
        return translatable("wording", "The noise region from %1 s to %2 s is digital silence, so it is not "
                                       "used. Pick a part where the noise can be heard.");
    case RegionHoldsSound:
        return translatable("wording", "The noise region from %1 s to %2 s seems to hold speech or music, "
                                       "which would be removed too. Pick a part with noise alone.");
    case NoiseFileSilent:
        return translatable("wording", "“%1” is digital silence, so there is no noise to learn from it.");
    case LittleNoise:
        return translatable("wording", "Little steady noise was found. "
                                       "If you hear some, mark a part where it is alone.");
    case NoiseUncertain:
        return translatable("wording", "The noise is hard to tell from the sound, so less of it is removed. "
                                       "Marking a part where it is alone would help.");
    case LittleChanged:
        return translatable("wording",
                            "Denoise changed next to nothing. If you hear noise, mark a part where "
                            "it is alone.");
    case LittleChangedInTalk:
        return translatable("wording",
                            "Denoise changed next to nothing, since it removes only steady noise as "
                            "it is set. Auto with Voice only removes all but the voices.");
    case LittleChangedOverMusic:
        return translatable("wording", "Denoise changed next to nothing, since it keeps the music behind the "
                                       "talk. Auto with Voice only removes that too.");
    case NoiseGated:
        return translatable("wording", "A noise gate seems to have silenced the pauses, "
                                       "so the noise was measured under the words.");
    case NoiseLiftedInPauses:
        return translatable("wording",
                            "The noise swells in the pauses, as it does with automatic gain. "
                            "Voice only follows that; the rest remove only what lies under the words.");

    case DocumentTooLarge:
        return translatable("wording", "“%1” is too large: the limit for such a file is %2 MB.");
    case NestedTooDeeply:
        return translatable("wording", "“%1” is nested more deeply than the limit of %2 levels.");
    case TooManyKeys:
        return translatable("wording", "“%1” has an object with more than the limit of %2 keys.");
    case NotUnicode:
        return translatable("wording",
                            "“%1” is not UTF-8 or UTF-16 text, from line %2 on. Save it as UTF-8.");
    case NotJson:
        return translatable("wording", "“%1” is not valid JSON: see line %2, column %3.");
    case NotOurFormat:
        return translatable("wording", "“%1” is not a %2 file: it has no key “format”.");
    case NewerFormat:
        return translatable("wording",
                            "“%1” has format version %2, and this Sordino reads up to %3. Update Sordino.");
    case InFile:
        return translatable("wording", "In “%1”: %2");
    case MissingKey:
        return translatable("wording", "The key “%1” is missing.");
    case UnknownKey:
        return translatable("wording", "There is no key “%1”. The keys are: %2.");
    case RepeatedKey:
        return translatable("wording", "The key “%1” is there twice.");
    case NotText:
        return translatable("wording", "%1 must be text in quotes, not %2.");
    case NotAnObject:
        return translatable("wording", "%1 must be an object in braces, not %2.");
    case NotAList:
        return translatable("wording", "%1 must be a list of %3 to %4 items, not %2.");
    case UnknownPreset:
        return translatable("wording", "There is no preset or file “%1”. The presets are: %2.");
    case PresetNameUnfit:
        return translatable("wording",
                            "A preset needs a name of 1 to %1 letters; fewer if they are not English ones.");
    case PresetIsBuiltIn:
        return translatable("wording",
                            "The preset “%1” comes with Sordino and cannot be changed. Choose another name.");

    case ReferenceMissing:
        return translatable("wording", "This method needs a reference: the noise alone, recorded at the same "
                                       "time. Without one it changes nothing.");
    case ReferenceUnrelated:
        return translatable("wording",
                            "The reference has nothing in common with the recording, so it is not used and "
                            "removes nothing. It must be recorded at the same time, to within 1 s.");
    case ReferenceHoldsSound:
        return translatable("wording", "The reference matches nearly all of the recording, so little will be "
                                       "left. It should hold the noise alone, without the speech or music.");
    case NoSuchChannel:
        return translatable("wording", "There is no channel %1: the recording has %2.");
    case OnlyChannel:
        return translatable("wording", "A mono recording cannot be its own reference. Choose a second file.");
    case ShapesDiffer:
        return translatable("wording", "“%1” (%2 Hz, %3 ch, %4 frames) cannot be compared with “%5” (%6 Hz, "
                                       "%7 ch, %8 frames). They must match.");
    case CleanFileSilent:
        return translatable("wording", "“%1” is digital silence, so no SNR can be set against it.");

    case CleanSilentWhereCompared:
        return translatable("wording", "The clean reference is silent in the parts that tuning compares. "
                                       "Tune on a part that holds sound.");
    case CleanIsTheRecording:
        return translatable("wording", "The clean reference is the same as the recording, so there is no "
                                       "noise to tune against.");
    case CleanNotInRecording:
        return translatable("wording", "The clean reference is not the sound in this recording. It must be "
                                       "the same take, at the same level and with no delay.");

    case OutOfMemory:
        return translatable("wording", "There is not enough memory.");
    case Unexpected:
        break;
    }
    return translatable("wording", "Something unexpected went wrong: %1");
}

std::string filledIn(std::string_view pattern, const std::vector<std::string>& details)
{
    std::string text;
    for (std::size_t index = 0; index < pattern.size(); ++index) {
        const bool placeholder = pattern[index] == '%' && index + 1 < pattern.size();
        const std::size_t detail =
            placeholder ? static_cast<std::size_t>(pattern[index + 1] - '1') : details.size();
        if (detail < details.size()) {
            text += details[detail];
            ++index;
        } else {
            text += pattern[index];
        }
    }
    return text;
}

std::string worded(const Message& message, std::string (*translate)(std::string_view))
{
    const std::string text = filledIn(translate(patternFor(message.id)), message.details);
    return message.file.empty() ? text
                                : filledIn(translate(patternFor(MessageId::InFile)), {message.file, text});
}

Message messageFor(const std::exception& failure)
{
    if (const auto* error = dynamic_cast<const Error*>(&failure)) {
        return error->message();
    }
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
        return {MessageId::OutOfMemory};
    }
    return {MessageId::Unexpected, {failure.what()}};
}

} // namespace sordino
