#include "core/io/codecs/sndfile_stream.h"

#include <cstdio>

namespace sordino {
namespace {

constexpr std::size_t kGatheredBytes = 1 << 17;

SndfileStream& streamAt(void* self)
{
    return *static_cast<SndfileStream*>(self);
}

} // namespace

SNDFILE* SndfileStream::open(int mode, SF_INFO& header)
{
    SF_VIRTUAL_IO calls{
        .get_filelen = [](void* self) { return streamAt(self).size(); },
        .seek = [](sf_count_t offset, int from, void* self) -> sf_count_t {
            SndfileStream& own = streamAt(self);
            const sf_count_t origin = from == SEEK_SET ? 0 : from == SEEK_CUR ? own.position_ : own.size();
            // A damaged header can ask for any offset.
            if (offset < -origin || offset > SF_COUNT_MAX / 2 - origin) {
                return -1;
            }
            return own.position_ = origin + offset;
        },
        .read =
            [](void* bytes, sf_count_t size, void* self) {
                return streamAt(self).read({static_cast<char*>(bytes), static_cast<std::size_t>(size)});
            },
        .write =
            [](const void* bytes, sf_count_t size, void* self) {
                return streamAt(self).write(
                    {static_cast<const char*>(bytes), static_cast<std::size_t>(size)});
            },
        .tell = [](void* self) { return streamAt(self).position_; }};
    return sf_open_virtual(&calls, mode, &header, this);
}

void SndfileStream::flush()
{
    if (!error_ && !unwritten_.empty()) {
        error_ = file_.write(gatheredAt_, unwritten_);
    }
    unwritten_.clear();
}

sf_count_t SndfileStream::size()
{
    flush();
    return file_.stamp().size;
}

sf_count_t SndfileStream::read(std::span<char> bytes)
{
    if (error_) {
        return 0;
    }
    if (position_ < gatheredAt_ || position_ + std::ssize(bytes) > gatheredAt_ + std::ssize(readAhead_)) {
        gatheredAt_ = position_;
        readAhead_.resize(std::max(bytes.size(), kGatheredBytes));
        readAhead_.resize(file_.read(position_, readAhead_, error_));
    }
    const auto count =
        static_cast<sf_count_t>(readAhead_.copy(bytes.data(), bytes.size(), position_ - gatheredAt_));
    position_ += count;
    return count;
}

sf_count_t SndfileStream::write(std::string_view bytes)
{
    if (position_ != gatheredAt_ + std::ssize(unwritten_) || unwritten_.size() >= kGatheredBytes) {
        flush();
        gatheredAt_ = position_;
    }
    unwritten_ += bytes;
    position_ += std::ssize(bytes);
    return error_ ? 0 : std::ssize(bytes);
}

} // namespace sordino
