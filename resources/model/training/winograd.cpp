// The loops of winograd.py: 3x3 convolutions by Winograd's F(4x4, 3x3) (Lavin and Gray 2016), which takes a
// quarter of the products. Arrays are [batch][time][position][channel].
#include <array>

namespace {

#ifdef __AVX512F__
constexpr int kLanes = 16;
#else
constexpr int kLanes = 8;
#endif
constexpr int kOutputSide = 4;
constexpr int kSide = 6;
constexpr int kCells = kSide * kSide;
/// Tiles that lie side by side are worked on together, in a strip that stays in the cache.
constexpr int kTiles = 12;
constexpr int kMostChannels = 32;

using Vector = float __attribute__((vector_size(kLanes * sizeof(float)), aligned(alignof(float))));
template <int Size>
using Line = std::array<float __attribute__((vector_size(kLanes * sizeof(float)))), Size>;

/// A transformed strip: [cell][tile][channel].
struct alignas(Line<1>) Cells : std::array<float, kCells * kTiles * kMostChannels> {};

Vector& vectorAt(float* values)
{
    return *reinterpret_cast<Vector*>(values);
}

const Vector& vectorAt(const float* values)
{
    return *reinterpret_cast<const Vector*>(values);
}

/// The paper's B transposed.
[[gnu::always_inline]] inline Line<kSide> transformed(const Line<kSide>& x)
{
    const auto a = x[4] - 4 * x[2];
    const auto b = x[3] - 4 * x[1];
    const auto c = x[4] - x[2];
    const auto d = 2 * (x[3] - x[1]);
    return {4 * x[0] - 5 * x[2] + x[4], a + b, a - b, c + d, c - d, 4 * x[1] - 5 * x[3] + x[5]};
}

/// The paper's A, for the gradient of the outputs.
[[gnu::always_inline]] inline Line<kSide> transformed(const Line<kOutputSide>& x)
{
    const auto a = x[0] + x[2];
    const auto b = x[1] + x[3];
    const auto c = x[0] + 4 * x[2];
    const auto d = 2 * x[1] + 8 * x[3];
    return {x[0], a + b, a - b, c + d, c - d, x[3]};
}

/// The paper's A transposed.
[[gnu::always_inline]] inline Line<kOutputSide> restored(const Line<kSide>& x)
{
    const auto a = x[1] + x[2];
    const auto b = x[1] - x[2];
    const auto c = x[3] + x[4];
    const auto d = x[3] - x[4];
    return {x[0] + a + c, b + 2 * d, a + 4 * c, b + 8 * d + x[5]};
}

struct Shape {
    int batch;
    int frames;
    /// A multiple of kTiles * kOutputSide.
    int positions;
    /// Multiples of 16, up to kMostChannels.
    int inputs;
    int outputs;
    int dilation;
    int rectifies;
};

/// Where a strip's outputs start. Its rows lie `dilation` frames apart.
struct Strip {
    int example;
    int frame;
    int position;

    long offsetOf(const Shape& shape, int frameOfRow) const
    {
        return (static_cast<long>(example) * shape.frames + frameOfRow) * shape.positions + position;
    }
};

template <typename Work>
void forEachStrip(const Shape& shape, const Work& work)
{
    for (int example = 0; example < shape.batch; ++example) {
        for (int frame = 0; frame < shape.frames; ++frame) {
            const bool startsStrips = frame / shape.dilation % kOutputSide == 0;
            for (int position = 0; startsStrips && position < shape.positions;
                 position += kTiles * kOutputSide) {
                work(Strip{example, frame, position});
            }
        }
    }
}

/// Transforms tiles of `Side` by `Side` values into `cells`.
template <int Side>
void transformStrip(const Shape& shape, Strip strip, const float* values, int channels, bool rectifies,
                    float* cells)
{
    constexpr int kBorder = (Side - kOutputSide) / 2;
    constexpr int kColumns = kTiles * kOutputSide + 2 * kBorder;
    const int vectors = channels / kLanes;
    // First along time, in the order of memory. Rows and positions beyond the edges count as zero.
    static const std::array<float, kColumns * kMostChannels> kZeros{};
    std::array<const float*, Side> rows;
    for (int row = 0; row < Side; ++row) {
        const int frame = strip.frame + (row - kBorder) * shape.dilation;
        const bool isInside = frame >= 0 && frame < shape.frames;
        rows[row] = isInside ? values + strip.offsetOf(shape, frame) * channels : &kZeros[kBorder * channels];
    }
    std::array<Line<kSide>, kColumns * kMostChannels / kLanes> columns;
    for (int index = -kBorder * vectors; index < (kColumns - kBorder) * vectors; ++index) {
        const int inRow = strip.position * vectors + index;
        Line<Side> line{};
        for (int row = 0; row < Side && inRow >= 0 && inRow < shape.positions * vectors; ++row) {
            const Vector value = vectorAt(rows[row] + index * kLanes);
            line[row] = rectifies ? (value > 0 ? value : 0) : value;
        }
        columns[index + kBorder * vectors] = transformed(line);
    }
    for (int row = 0; row < kSide; ++row) {
        for (int tile = 0; tile < kTiles; ++tile) {
            for (int vector = 0; vector < vectors; ++vector) {
                Line<Side> line;
                for (int column = 0; column < Side; ++column) {
                    line[column] = columns[(tile * kOutputSide + column) * vectors + vector][row];
                }
                const Line<kSide> result = transformed(line);
                for (int column = 0; column < kSide; ++column) {
                    vectorAt(cells + ((row * kSide + column) * kTiles + tile) * channels + vector * kLanes) =
                        result[column];
                }
            }
        }
    }
}

/// A matrix whose rows and columns may both be spread out.
struct Strided {
    const float* values;
    int rowStride;
    int columnStride;
};

/// Sets a block of `sums` to left * right, or adds that. `right` and `sums` are `width` wide.
template <int Rows, int Vectors, bool Adds>
void multiplyBlock(Strided left, const float* right, int depth, int width, float* sums)
{
    Line<Rows * Vectors> block{};
    for (int k = 0; k < depth; ++k) {
#pragma GCC unroll 16
        for (int cell = 0; cell < Rows * Vectors; ++cell) {
            block[cell] += left.values[cell / Vectors * left.rowStride + k * left.columnStride] *
                           vectorAt(right + k * width + cell % Vectors * kLanes);
        }
    }
#pragma GCC unroll 16
    for (int cell = 0; cell < Rows * Vectors; ++cell) {
        Vector& target = vectorAt(sums + cell / Vectors * width + cell % Vectors * kLanes);
        target = Adds ? target + block[cell] : block[cell];
    }
}

/// The same for `Rows` whole rows, in blocks of `Rows` vectors, which the registers must hold.
template <int Rows, bool Adds>
void multiply(Strided left, const float* right, int depth, int width, float* sums)
{
    if (width == kLanes) {
        return multiplyBlock<Rows, 1, Adds>(left, right, depth, width, sums);
    }
    for (const int row : {0, Rows / 2}) {
        const Strided half{left.values + row * left.rowStride, left.rowStride, left.columnStride};
        for (int column = 0; column < width; column += 2 * kLanes) {
            multiplyBlock<Rows / 2, 2, Adds>(half, right + column, depth, width, sums + row * width + column);
        }
    }
}

/// Calls `store` with the offset and the value of each vector of a strip's outputs.
template <typename Store>
void restoreStrip(const Shape& shape, Strip strip, const float* cells, const Store& store)
{
    for (int tile = 0; tile < kTiles; ++tile) {
        for (int channel = 0; channel < shape.outputs; channel += kLanes) {
            std::array<Line<kSide>, kOutputSide> rows;
            for (int column = 0; column < kSide; ++column) {
                Line<kSide> line;
                for (int row = 0; row < kSide; ++row) {
                    line[row] =
                        vectorAt(cells + ((row * kSide + column) * kTiles + tile) * shape.outputs + channel);
                }
                const Line<kOutputSide> result = restored(line);
                for (int row = 0; row < kOutputSide; ++row) {
                    rows[row][column] = result[row];
                }
            }
            for (int row = 0; row < kOutputSide && strip.frame + row * shape.dilation < shape.frames; ++row) {
                const long first =
                    strip.offsetOf(shape, strip.frame + row * shape.dilation) + tile * kOutputSide;
                const Line<kOutputSide> result = restored(rows[row]);
                for (int column = 0; column < kOutputSide; ++column) {
                    store((first + column) * shape.outputs + channel, channel, result[column]);
                }
            }
        }
    }
}

} // namespace

/// output = (convolution + bias) where `mask` is positive, + residual. Those three may be null. `weights` is
/// [cell][input][output].
extern "C" void convolve(const Shape* given, const float* input, const float* weights, const float* bias,
                         const float* mask, const float* residual, float* output)
{
    const Shape shape = *given;
    Cells cells;
    Cells products;
    forEachStrip(shape, [&](Strip strip) {
        transformStrip<kSide>(shape, strip, input, shape.inputs, shape.rectifies != 0, cells.data());
        for (int cell = 0; cell < kCells; ++cell) {
            multiply<kTiles, false>({&cells[cell * kTiles * shape.inputs], shape.inputs, 1},
                                    weights + cell * shape.inputs * shape.outputs, shape.inputs,
                                    shape.outputs, &products[cell * kTiles * shape.outputs]);
        }
        restoreStrip(shape, strip, products.data(), [&](long offset, int channel, Vector value) {
            value = bias != nullptr ? value + vectorAt(bias + channel) : value;
            value = mask != nullptr ? (vectorAt(mask + offset) > 0 ? value : 0) : value;
            vectorAt(output + offset) = residual != nullptr ? value + vectorAt(residual + offset) : value;
        });
    });
}

/// Adds to the gradient of the weights, [cell][input][output].
extern "C" void addWeightGradient(const Shape* given, const float* input, const float* outputGradient,
                                  float* sums)
{
    constexpr int kRows = 8;
    const Shape shape = *given;
    Cells cells;
    Cells gradients;
    forEachStrip(shape, [&](Strip strip) {
        transformStrip<kSide>(shape, strip, input, shape.inputs, shape.rectifies != 0, cells.data());
        transformStrip<kOutputSide>(shape, strip, outputGradient, shape.outputs, false, gradients.data());
        for (int cell = 0; cell < kCells; ++cell) {
            for (int row = 0; row < shape.inputs; row += kRows) {
                multiply<kRows, true>({&cells[cell * kTiles * shape.inputs + row], 1, shape.inputs},
                                      &gradients[cell * kTiles * shape.outputs], kTiles, shape.outputs,
                                      sums + (cell * shape.inputs + row) * shape.outputs);
            }
        }
    });
}
