#include "core/io/take_writer.h"

#include "core/base/message.h"

#include <algorithm>
#include <cmath>

namespace sordino {
namespace {

void appendBigEndian(std::string& bytes, std::int64_t value, int size)
{
    for (int shift = 8 * (size - 1); shift >= 0; shift -= 8) {
        bytes += static_cast<char>(value >> shift);
    }
}

} // namespace

TakeWriter::TakeWriter(std::filesystem::path path, int sampleRate, int channels) : path_(std::move(path))
{
    std::error_code error;
    file_ = File::create(path_, error);
    require(error);

    constexpr int kHeaderBytes = 32;
    constexpr int kUnknownSize = -1;
    constexpr int kLinear24Bits = 4;
    std::string header = ".snd";
    for (const int field : {kHeaderBytes, kUnknownSize, kLinear24Bits, sampleRate, channels}) {
        appendBigEndian(header, field, 4);
    }
    header.resize(kHeaderBytes);
    write(header);
}

void TakeWriter::append(std::span<const float> interleaved)
{
    constexpr std::int64_t kFullScale = 1 << 23;
    std::string bytes;
    for (const float sample : interleaved) {
        const float bounded = std::isnan(sample) ? 0 : std::clamp(sample, -1.0F, 1.0F);
        appendBigEndian(bytes, std::min<std::int64_t>(std::llround(bounded * kFullScale), kFullScale - 1), 3);
    }
    write(bytes);
}

void TakeWriter::write(const std::string& bytes)
{
    require(file_.write(size_, bytes));
    size_ += std::ssize(bytes);
}

void TakeWriter::require(std::error_code error) const
{
    if (error) {
        throw Error(MessageId::TargetUnwritable, {path_.string(), error.message()});
    }
}

} // namespace sordino
