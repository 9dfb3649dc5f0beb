#include "core/base/system/standard_streams.h"

#include "core/base/message.h"
#include "core/base/number_text.h"
#include "core/base/system/pipes.h"
#include "core/base/system/user_folder.h"

namespace sordino {
namespace {

constexpr std::size_t kPipeStepBytes = 1 << 16;

void requireNo(std::error_code error, MessageId failure, const std::filesystem::path& path)
{
    if (error) {
        throw Error(failure, {path.string(), error.message()});
    }
}

} // namespace

void spoolStandardInput(const std::stop_token& stop, std::int64_t mostBytes)
{
    if (kindOfStandardInput() == StreamKind::RegularFile) {
        return;
    }
    if (kindOfStandardInput() == StreamKind::Terminal) {
        throw Error(MessageId::StreamIsTerminal, {std::string(kStandardInput)});
    }
    const std::filesystem::path folder = userCacheFolder();
    std::error_code error;
    create_directories(folder, error);
    File spool = File::scratch(folder, error);
    requireNo(error, MessageId::CacheUnwritable, folder);
    const auto limit =
        static_cast<std::int64_t>(std::min<std::uintmax_t>(mostBytes, space(folder, error).available / 2));
    std::int64_t spooled = 0;
    std::vector<char> bytes(kPipeStepBytes);
    while (const std::size_t count = readStandardInput(bytes, stop, error)) {
        if (spooled + static_cast<std::int64_t>(count) > limit) {
            throw Error(MessageId::PipeTooLong, {numberText(static_cast<double>(limit) / 1e9, 1)});
        }
        requireNo(spool.write(spooled, {bytes.data(), count}), MessageId::CacheUnwritable, folder);
        spooled += static_cast<std::int64_t>(count);
    }
    requireNo(error, MessageId::FileUnreadable, kStandardInput);
    replaceStandardInput(std::move(spool));
}

void sendToStandardOutput(const File& file, const std::stop_token& stop)
{
    std::vector<char> bytes(kPipeStepBytes);
    std::error_code error;
    std::int64_t offset = 0;
    for (std::size_t count = 0; (count = file.read(offset, bytes, error)) > 0;) {
        offset += static_cast<std::int64_t>(count);
        requireNo(writeStandardOutput({bytes.data(), count}, stop), MessageId::TargetUnwritable,
                  kStandardOutput);
    }
    requireNo(error, MessageId::TargetUnwritable, kStandardOutput);
}

} // namespace sordino
