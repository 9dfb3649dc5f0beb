#include "app/gui/export_choices.h"

#include "app/gui/file_path.h"
#include "app/gui/models/feedback.h"
#include "core/io/same_type.h"
#include "widgets/text.h"

namespace sordino {

QList<ExportChoices::Choice> ExportChoices::forSource(const Recording& source, bool withVideo)
{
    using enum SampleFormat;
    const SampleFormat own = source.info.format;
    // A lossy source has no depth.
    const QString first =
        source.info.isLossy ? tr("WAV, %1 (*.wav)") : tr("WAV, %1, like the source (*.wav)");
    QList<Choice> choices{{first.arg(Text::sampleFormat(own)), "wav", own}};
    for (const SampleFormat format : {Pcm16, Pcm24, Pcm32, Float}) {
        if (format != own) {
            choices.append({tr("WAV, %1 (*.wav)").arg(Text::sampleFormat(format)), "wav", format});
        }
    }
    const FileType& like = fileTypeLike(source.file.path(), source.info);
    const bool keepsPicture = withVideo && source.video;
    std::string_view lastName = "WAV";
    for (const FileType& type : fileTypes()) {
        if (std::exchange(lastName, type.name) == type.name || (type.holdsPicture && !keepsPicture)) {
            continue;
        }
        const QString extension = QString::fromUtf8(type.extension);
        const QString pattern = type.holdsPicture ? tr("%1 video, with the picture (*.%2)") : tr("%1 (*.%2)");
        const bool comesFirst = type.name == like.name && (type.holdsPicture || !source.info.isLossy);
        choices.insert(comesFirst ? 0 : choices.size(),
                       {pattern.arg(QString::fromUtf8(type.name), extension), extension, own});
    }
    return choices;
}

QString ExportChoices::describe(const FileType& type, std::optional<SampleFormat> format)
{
    const QString name = QString::fromUtf8(type.name);
    return format && !type.holdsPicture ? tr("%1 %2").arg(Text::sampleFormat(*format), name) : name;
}

QString ExportChoices::describe(const FileType* type, const ExportSettings& settings)
{
    QStringList parts;
    if (type != nullptr) {
        parts << QString::fromUtf8(type->name);
    }
    if (settings.format && (type == nullptr || !type->takesBitRate())) {
        parts << Text::sampleFormat(*settings.format);
    }
    if (settings.bitRate && (type == nullptr || type->takesBitRate())) {
        parts << (settings.bitRate->isVariable ? tr("%1 variable") : tr("%1 constant"))
                     .arg(Text::bitRate(settings.bitRate->kilobits));
    }
    if (settings.sampleRate) {
        parts << Text::sampleRate(*settings.sampleRate);
    }
    if (settings.channels) {
        parts << Text::channels(*settings.channels);
    }
    if (settings.longestPauseSeconds) {
        parts << tr("pauses of at most %1 s").arg(Text::number(*settings.longestPauseSeconds, 1));
    }
    if (!settings.tags.empty()) {
        parts << tr("with further tags");
    }
    return parts.isEmpty() ? tr("Like each file") : parts.join(", ");
}

QString ExportChoices::verdictsOn(const std::vector<DeliveredFile>& files)
{
    QStringList lines;
    for (const auto& [path, verdict] : files) {
        if (!verdict || (files.size() > 1 && verdict->passes())) {
            continue;
        }
        QStringList figures;
        for (const Judgement& each : verdict->judgements) {
            const Figure& figure = *each.requirement.figure;
            if (!each.passes()) {
                figures << Feedback::words(each);
            } else if (verdict->passes() && each.value &&
                       (figure.unit.starts_with("dB") || figure.unit == "LUFS")) {
                figures << QStringList{Feedback::fromWording(figure.name),
                                       Text::number(*each.value, figure.decimals),
                                       Feedback::fromWording(figure.unit)}
                               .join(' ');
            }
        }
        lines << (verdict->passes() ? tr("“%1” passes for %2.") : tr("“%1” fails for %2."))
                     .arg(shownPath(path.filename()), Text::fromCore(choiceOf(verdict->destination).name));
        if (!figures.isEmpty()) {
            lines.back() += ' ' + figures.join(verdict->passes() ? ", " : "; ") + '.';
        }
    }
    if (const auto& verdict = files.front().verdict; verdict && lines.isEmpty()) {
        return tr("All pass for %1.").arg(Text::fromCore(choiceOf(verdict->destination).name));
    }
    return lines.join('\n');
}

bool ExportChoices::allPass(const std::vector<DeliveredFile>& files)
{
    return std::ranges::all_of(
        files, [](const DeliveredFile& each) { return !each.verdict || each.verdict->passes(); });
}

} // namespace sordino
