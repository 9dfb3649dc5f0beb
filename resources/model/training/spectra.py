"""Operations on short spectra [time, BINS], in which all examples are mixed."""
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy import fft

from arrays import Array, Random
from layout import BIN_HZ, BINS, FRAME_SECONDS

HERTZ = np.maximum(np.arange(BINS), 0.7) * BIN_HZ
OCTAVES = np.log2(HERTZ / 1000)


@dataclass(frozen=True)
class Framing:
    """Frames are two hops long."""

    step: int = 1  # hops from one frame to the next
    sine_power: int = 1  # 1 is the sine window, and 2 is Hann's
    seconds: float = FRAME_SECONDS  # with longer frames, the filters below act at lower frequencies

    def samples_under(self, frames: int, hop: int) -> int:
        return ((frames - 1) * self.step + 2) * hop

    def analyse(self, samples: Array, hop: int) -> Array:
        cut = np.lib.stride_tricks.sliding_window_view(samples, 2 * hop)[:: self.step * hop]
        whole = fft.rfft(cut * window(2 * hop, self.sine_power), overwrite_x=True)
        spectra = np.zeros((len(cut), BINS), np.complex64)
        spectra[:, : min(hop, BINS)] = whole[:, : min(hop, BINS)]
        return spectra


@cache
def window(length: int, sine_power: int) -> Array:
    return np.asarray(np.sin((np.arange(length) + 0.5) * np.pi / length) ** sine_power, np.float32)


def squared(spectra: Array) -> Array:
    parts = np.square(spectra.view(np.float32))
    result: Array = parts[..., ::2] + parts[..., 1::2]
    return result


def mean_power(spectra: Array) -> float:
    return float(np.vdot(spectra, spectra).real) / spectra.size + 1e-20


def rescale(spectra: Array, decibels: float = 0) -> Array:
    """Sets the mean power, in place."""
    spectra.view(np.float32)[:] *= np.float32(10 ** (decibels / 20) / mean_power(spectra) ** 0.5)
    return spectra


def apply_decibels(spectra: Array, decibels: Array) -> Array:
    """In place. `decibels` has a value for each bin, for each frame [time, 1], or for each cell."""
    gains = np.exp(decibels.astype(np.float32) * np.float32(np.log(10) / 20))
    spectra.view(np.float32)[:] *= gains if gains.shape[-1] == 1 else np.repeat(gains, 2, -1)
    return spectra


def silence_end(spectra: Array, hops: float, at_start: bool) -> None:
    """Silences so many hops at one end of [channel, time, BINS], in place and to the sample.

    The frames that hold the cut get its click, as they do at the ends of a file.
    """
    whole = int(hops)
    inward = slice(None, None, 1 if at_start else -1)
    frames = spectra[:, inward]
    frames[:, : whole - 1] = 0
    for frame in (whole - 1, whole):
        sounding = (frame + np.arange(2 * BINS) / BINS >= hops)[inward]
        cut = fft.rfft(fft.irfft(frames[:, frame], 2 * BINS) * sounding)[:, :BINS]
        frames[:, frame] = cut * (frames[:, frame] != 0)  # a low sample rate has no treble to click in


def curve(random: Random, positions: Array, knots: float) -> Array:
    """A random broken line of about unit size."""
    places = np.linspace(positions[0], positions[-1], int(knots))
    return np.interp(positions, places, random.standard_normal(len(places)))


def colour(random: Random, decibels: float) -> Array:
    tilt = random.standard_normal() * OCTAVES / 4
    shape: Array = decibels * (curve(random, OCTAVES, random.uniform(4, 14)) + tilt)
    return shape


def low_pass(hertz: float, order: float) -> Array:
    return np.asarray(-10 * np.log10(1 + (HERTZ / hertz) ** (2 * order)))


def high_pass(hertz: float, order: float) -> Array:
    return low_pass(hertz, -order)
