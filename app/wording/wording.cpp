#include "app/wording/wording.h"

#include "core/translatable.h"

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
    case PartsSkipped:
        return translatable("wording", "“%1” has damaged parts (%2 in all), which are left out.");
    case NoSoundTrack:
        return translatable("wording", "“%1” has no sound track.");
    case OtherTracksIgnored:
        return translatable("wording", "“%1” has %2 sound tracks. Only the main one is used.");
    case InvalidSamples:
        return translatable("wording", "“%1” has samples that are not valid numbers (%2 in all). "
                                       "They are read as silence.");
    case TooManyChannels:
        return translatable("wording", "“%1” has %2 channels. The limit is %3.");
    case SampleRateOutOfRange:
        return translatable("wording", "“%1” has a sample rate of %2 Hz. The limits are %3 and %4 Hz.");
    case TooLong:
        return translatable("wording", "“%1” is longer than the limit of %2 hours.");
    case CacheUnwritable:
        return translatable("wording", "Long recordings need room in the cache folder “%1”: %2.");

    case TargetExists:
        return translatable("wording", "“%1” exists already.");
    case TargetUnwritable:
        return translatable("wording", "“%1” cannot be written: %2.");
    case TargetNotWav:
        return translatable("wording", "“%1” needs a name that ends in .wav.");
    case SamplesClipped:
        return translatable("wording", "Samples beyond full scale were clipped (%1 in all). "
                                       "The float format keeps them.");

    case UnknownMethod:
        return translatable("wording", "There is no method “%1”. The methods are: %2.");
    case UnknownParameter:
        return translatable("wording", "The method %2 has no parameter “%1”. It has: %3.");
    case NotANumber:
        return translatable("wording", "%1 must be a number, not “%2”.");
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
        return translatable("wording", "Little noise was found, so little is changed. "
                                       "If you hear noise, mark a part where it is alone.");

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
