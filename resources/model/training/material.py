"""Draws wanted sound and noise from the pool, as short spectra [time, BINS] with random speed and colour."""
from functools import cache
from pathlib import Path

import numpy as np
from scipy import fft

from arrays import Array, Random, log_uniform
from layout import BIN_HZ, BINS, FRAME_SECONDS
from pool import Pool

KINDS = ("speech", "music", "midi", "singing", "tones", "percussion", "steady", "noise", "event", "hum",
         "clatter", "babble", "white")
MUSIC_SHARES = {"music": 0.56, "midi": 0.28, "singing": 0.08, "tones": 0.035, "percussion": 0.045}
HERTZ = np.maximum(np.arange(BINS), 0.7) * BIN_HZ
OCTAVES = np.log2(HERTZ / 1000)


@cache
def window(length: int) -> Array:
    return np.asarray(np.sin((np.arange(length) + 0.5) * np.pi / length), np.float32)


def mean_power(spectra: Array) -> float:
    return float(np.vdot(spectra, spectra).real) / spectra.size + 1e-20


def rescale(spectra: Array, decibels: float = 0) -> Array:
    """Sets the mean power, in place."""
    spectra.view(np.float32)[:] *= np.float32(10 ** (decibels / 20) / mean_power(spectra) ** 0.5)
    return spectra


def apply_decibels(spectra: Array, decibels: Array) -> Array:
    spectra *= np.exp(decibels.astype(np.float32) * np.float32(np.log(10) / 20))
    return spectra


def curve(random: Random, positions: Array, knots: int) -> Array:
    """A random broken line of about unit size."""
    places = np.linspace(positions[0], positions[-1], knots)
    return np.interp(positions, places, random.standard_normal(knots))


def colour(random: Random, decibels: float) -> Array:
    tilt = random.standard_normal() * OCTAVES / 4
    shape: Array = decibels * (curve(random, OCTAVES, int(random.integers(4, 14))) + tilt)
    return shape


def low_pass(hertz: float, order: float) -> Array:
    return np.asarray(-10 * np.log10(1 + (HERTZ / hertz) ** (2 * order)))


def high_pass(hertz: float, order: float) -> Array:
    return low_pass(hertz, -order)


class Material:
    def __init__(self, folder: Path, held_out: bool) -> None:
        self._pools = {kind: Pool(folder, kind, held_out and kind != "event") for kind in KINDS}

    def draw(self, random: Random, kind: str, frames: int, speeds: tuple[float, float]) -> Array:
        """Reading with another frame length than the model's changes speed and pitch at no cost."""
        recording = self._pools[kind].draw(random)
        hop = fft.next_fast_len(int(recording.rate * FRAME_SECONDS / 2 * log_uniform(random, *speeds)))
        samples = recording.excerpt(random, (frames + 1) * hop)
        cut = np.lib.stride_tricks.sliding_window_view(samples, 2 * hop)[::hop]
        spectra = np.zeros((frames, BINS), np.complex64)
        spectra[:, : min(hop, BINS)] = fft.rfft(cut * window(2 * hop), overwrite_x=True)[:, : min(hop, BINS)]
        if kind == "speech" and recording.rate <= 16000 and random.random() < 0.6:
            invent_treble(random, spectra, int(hop * 0.86))
        return rescale(spectra)

    def speech(self, random: Random, frames: int) -> Array:
        spectra = self.draw(random, "speech", frames, (0.74, 1.2))
        shape = colour(random, random.uniform(1, 4.5))
        if random.random() < 0.3:
            shape += random.uniform(0, 9) * 10 ** (low_pass(random.uniform(120, 300), 2) / 10)
        elif random.random() < 0.15:
            shape += high_pass(log_uniform(random, 80, 350), 2)
        return rescale(apply_decibels(spectra, shape))

    def music(self, random: Random, frames: int) -> Array:
        kind = random.choice(list(MUSIC_SHARES), p=list(MUSIC_SHARES.values()))
        spectra = self.draw(random, kind, frames, (0.8, 1.3))
        shape = colour(random, random.uniform(1, 4))
        if kind == "music" and random.random() < 0.5:
            shape += high_pass(log_uniform(random, 50, 300), 2)
        if kind in ("music", "midi") and random.random() < 0.3:
            voice = self.draw(random, random.choice(["singing", "speech"]), frames, (0.8, 1.2))
            spectra += rescale(voice, random.uniform(-5, 10))
        return rescale(apply_decibels(spectra, shape))

    def steady_noise(self, random: Random, frames: int) -> Array:
        kind = random.choice(["steady", "white", "hum"], p=[0.5, 0.35, 0.15])
        spectra = self.draw(random, kind, frames, (0.6, 1.5) if kind == "steady" else (0.95, 1.05))
        shape = colour(random, random.uniform(0, 7))
        if kind == "white":
            slope_db = random.choice([0, 3, random.uniform(-1, 8)])
            shape -= slope_db * np.maximum(OCTAVES, random.uniform(-6, -3))
        if random.random() < 0.1:
            rumble = low_pass(log_uniform(random, 25, 250), random.uniform(1, 3)) + random.uniform(10, 40)
            shape += np.maximum(rumble, 0)
        return rescale(apply_decibels(spectra, shape))

    def rumble(self, random: Random, frames: int, changing: bool) -> Array:
        """Traffic through walls, ventilation, wind and handling: mostly bass, down to a drifting offset."""
        kind = random.choice(["white", "steady", "hum", "noise" if changing else "white"])
        spectra = self.draw(random, kind, frames, (0.4, 1) if kind != "white" else (0.95, 1.05))
        shape = low_pass(log_uniform(random, 15, 300), random.uniform(1, 4))
        apply_decibels(spectra, shape + colour(random, 3))
        swell = curve(random, np.arange(frames), int(log_uniform(random, 2, 30)))
        return apply_decibels(spectra, swell[:, None] * random.uniform(0, 7 if changing else 1))

    def changing_noise(self, random: Random, frames: int) -> Array:
        """A bed whose level and colour move, often with a crowd or with events on top."""
        spectra, time = self.steady_noise(random, frames), np.arange(frames)
        if random.random() < 0.65:
            swell = curve(random, time, int(log_uniform(random, 2, 14)))[:, None].astype(np.float32)
            depth = (random.uniform(1, 6) + colour(random, 2)).astype(np.float32)
            rescale(apply_decibels(spectra, swell * depth))
        kind = random.choice(["babble", "event", "clatter", "noise"], p=[0.4, 0.13, 0.1, 0.37])
        top = self.draw(random, kind, frames, (0.8, 1.25))
        # What comes from afar, or through a door, is dull.
        dullness = low_pass(log_uniform(random, 400, 4000), random.uniform(0.5, 1.5))
        apply_decibels(top, colour(random, 4) + dullness * (random.random() < 0.35))
        apply_decibels(top, random.uniform(0, 5) * curve(random, time, int(random.integers(2, 8)))[:, None])
        # Loud single strikes are left to mean percussion.
        over_bed_db = random.uniform(-6, 14) if kind in ("babble", "noise") else random.uniform(-12, 3)
        spectra += rescale(top, over_bed_db)
        return rescale(spectra)


def invent_treble(random: Random, spectra: Array, edge: int) -> None:
    """Copies the top of wide-band speech upwards, fading, so that sibilants reach the full band."""
    span, fade = edge // 3, np.float32(random.uniform(0.25, 0.7))
    for start in range(edge, BINS, span):
        count = min(span, BINS - start)
        spectra[:, start:start + count] = spectra[:, start - span:start - span + count] * fade
