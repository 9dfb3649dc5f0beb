#include "core/io/codecs/sndfile_stream.h"

#include <cstdio>

namespace sordino {

SNDFILE* SndfileStream::open(int mode, SF_INFO& header)
{
    SF_VIRTUAL_IO calls{
        .get_filelen = [](void* self) -> sf_count_t {
            return static_cast<SndfileStream*>(self)->file_.stamp().size;
        },
        .seek = [](sf_count_t offset, int from, void* self) -> sf_count_t {
            auto& own = *static_cast<SndfileStream*>(self);
            const sf_count_t origin = from == SEEK_SET   ? 0
                                      : from == SEEK_CUR ? own.position_
                                                         : own.file_.stamp().size;
            // A damaged header can ask for any offset.
            if (offset < -origin || offset > SF_COUNT_MAX / 2 - origin) {
                return -1;
            }
            return own.position_ = origin + offset;
        },
        .read =
            [](void* bytes, sf_count_t size, void* self) {
                auto& own = *static_cast<SndfileStream*>(self);
                const auto count =
                    own.error_
                        ? 0
                        : static_cast<sf_count_t>(own.file_.read(
                              own.position_, {static_cast<char*>(bytes), static_cast<std::size_t>(size)},
                              own.error_));
                own.position_ += count;
                return count;
            },
        .write = [](const void* bytes, sf_count_t size, void* self) -> sf_count_t {
            auto& own = *static_cast<SndfileStream*>(self);
            own.error_ = own.error_ ? own.error_
                                    : own.file_.write(own.position_, {static_cast<const char*>(bytes),
                                                                      static_cast<std::size_t>(size)});
            own.position_ += size;
            return own.error_ ? 0 : size;
        },
        .tell = [](void* self) { return static_cast<SndfileStream*>(self)->position_; }};
    return sf_open_virtual(&calls, mode, &header, this);
}

} // namespace sordino
