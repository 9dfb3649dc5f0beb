#include "core/base/system/spill_file.h"

#include "core/base/message.h"

#include <thread>

namespace sordino {

SpillFile::SpillFile(std::filesystem::path folder) : folder_(std::move(folder))
{
    std::error_code error;
    std::filesystem::create_directories(folder_, error);
    if (!error) {
        file_ = File::scratch(folder_, error);
    }
    if (error) {
        fail(error);
    }
}

SpillFile::~SpillFile()
{
    // Freeing gigabytes takes a while, and the last block may be dropped by a thread that must not wait.
    try {
        std::thread([](File /*closed*/) {}, std::move(file_)).detach();
    } catch (const std::system_error&) {
        return; // the file is closed on this thread then
    }
}

SpillFile::Extent SpillFile::write(std::span<const std::byte> bytes)
{
    const Extent extent = reserve(bytes.size());
    if (const std::error_code error =
            file_.write(extent.offset, {reinterpret_cast<const char*>(bytes.data()), bytes.size()})) {
        release(extent);
        fail(error);
    }
    return extent;
}

void SpillFile::read(std::int64_t offset, std::span<std::byte> bytes) const
{
    if (std::error_code error;
        file_.read(offset, {reinterpret_cast<char*>(bytes.data()), bytes.size()}, error) < bytes.size()) {
        fail(error ? error : std::make_error_code(std::errc::io_error));
    }
}

void SpillFile::release(Extent extent)
{
    const std::scoped_lock lock(mutex_);
    freeBySize_.emplace(extent.size, extent.offset);
}

SpillFile::Extent SpillFile::reserve(std::size_t size)
{
    const std::scoped_lock lock(mutex_);
    if (const auto gap = freeBySize_.lower_bound(size); gap != freeBySize_.end()) {
        const Extent extent{gap->second, gap->first};
        freeBySize_.erase(gap);
        return extent;
    }
    const Extent extent{end_, size};
    end_ += static_cast<std::int64_t>(size);
    return extent;
}

void SpillFile::fail(std::error_code error) const
{
    throw Error(MessageId::CacheUnwritable, {folder_.string(), error.message()});
}

} // namespace sordino
