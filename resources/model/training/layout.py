"""The model's grid in time and frequency. core/dsp/learned/layout.h holds the same numbers."""
import numpy as np

from arrays import Array

FRAME_SECONDS = 0.04
FRAMES_PER_SECOND = 50
BIN_HZ = 25
BINS = 800
BANDS = 192
SINGLE_BIN_BANDS = 104

# The lowest bins also make a signal of their own, at 12.8 kHz, which is analysed with long frames.
LOW_BINS = 257
LOW_FRAME = 512
LONG_FRAME = 2048
LONG_HOP = 512
FINE_PER_BIN = LONG_FRAME // LOW_FRAME
FINE_BINS = 768

# What the content network gives for each frame: these labels, then a figure for each octave between these
# bands, from 150 Hz to 10 kHz.
LABELS = ("talk", "music", "audience", "interference")
OCTAVE_EDGES = (6, 12, 24, 48, 96, 144, 168)
OCTAVES = len(OCTAVE_EDGES) - 1


def band_edges() -> Array:
    """The first bin of each band, then BINS. Bands are one bin wide at first, then widen as a cube."""
    bands = np.arange(BANDS + 1)
    beyond = np.maximum(bands - SINGLE_BIN_BANDS, 0)
    edges: Array = bands + (BINS - BANDS) * beyond**3 // (BANDS - SINGLE_BIN_BANDS) ** 3
    return edges


EDGES = band_edges()
WIDTHS = np.diff(EDGES)
BAND_OF_BIN = np.repeat(np.arange(BANDS), WIDTHS)
WIDE_BAND_MEAN = ((BAND_OF_BIN[SINGLE_BIN_BANDS:, None] == np.arange(SINGLE_BIN_BANDS, BANDS))
                  / WIDTHS[SINGLE_BIN_BANDS:]).astype(np.float32)


def band_means(bins: Array) -> Array:
    """[rows, BINS] to [rows, BANDS]."""
    return np.concatenate([bins[:, :SINGLE_BIN_BANDS], bins[:, SINGLE_BIN_BANDS:] @ WIDE_BAND_MEAN], 1)


def octave_sums(bands: Array) -> Array:
    """Powers [rows, BANDS] to [rows, OCTAVES]."""
    return np.add.reduceat(bands * WIDTHS.astype(np.float32), OCTAVE_EDGES, 1)[:, :OCTAVES]
