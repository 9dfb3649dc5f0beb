#include "core/delivery/export_target.h"

#include "core/chain/renderer.h"

namespace sordino {
namespace {

std::shared_ptr<const Video> videoFor(const Revision& revision, const FilePart& part)
{
    // A length that has been resampled is rounded.
    constexpr double kRoundingSeconds = 0.001;
    const Recording& source = *revision.source;
    if (!source.video || !requireFileType(part.path).holdsPicture) {
        return nullptr;
    }
    if (!revision.fitsPicture) {
        throw Error(MessageId::SoundNoLongerFitsPicture);
    }
    const int rate = revision.audio.sampleRate();
    const double start = secondsIn(part.metadata.startOffset, rate);
    const double end = start + secondsIn(part.range.length(), rate);
    return std::make_shared<const Video>(source.video->forSound(
        start, end < source.audio.seconds() - kRoundingSeconds ? std::optional(end) : std::nullopt,
        source.audio.sampleRate(), rate));
}

} // namespace

FilePart wholeFileFor(const Revision& revision, FrameRange range, const Delivery& delivery)
{
    return {delivery.path, range, revision.metadata.within(range, revision.audio.frames())};
}

ExportTarget targetFor(const Revision& revision, const FilePart& part, const Delivery& delivery)
{
    const Recording& source = *revision.source;
    const auto video = videoFor(revision, part);
    if (std::error_code missing; !video && (source.info.tracks.size() > 1 || source.video) &&
                                 equivalent(part.path, source.file.path(), missing)) {
        throw Error(MessageId::SourceHoldsMore, {part.path.string()});
    }
    return {.path = part.path,
            .format = delivery.settings.format.value_or(source.info.format),
            .ifExists = delivery.ifExists,
            .metadata = part.metadata,
            .video = video,
            .prefersLossless = source.info.encoding.starts_with("ALAC"),
            .bitRate = delivery.settings.bitRate};
}

SoundSource soundOf(const TreatedAudio& treated, FrameRange part, Product product)
{
    const bool isRemoved = product == Product::Removed;
    return [=, rendered = isRemoved ? treated.beforeSettingLevel() : treated](
               FrameRange range, const Job& job, const std::function<void(const Audio&)>& sink) {
        range = range.shifted(part.start);
        render(rendered, {.wanted = RangeSet({range})}, job, [&](Frames start, const Audio& chunk) {
            const FrameRange wanted = chunk.range().shifted(start).within(range);
            const Audio result = chunk.slice(wanted.shifted(-start));
            sink(isRemoved ? difference(rendered.original().slice(wanted), result) : result);
        });
    };
}

} // namespace sordino
