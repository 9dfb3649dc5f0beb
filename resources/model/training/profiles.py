"""Noise profiles as the product comes by them: marked or found, and sometimes wrong."""
import numpy as np
import torch
from scipy import ndimage

from arrays import Array, Random, log_uniform
from layout import BINS, FINE_BINS, FINE_PER_BIN, LOW_BINS
from material import colour
from transforms import long_spectra, low_signal, power

Profile = tuple[Array, Array]  # power at the short frame's bins, and at the long frame's


def squared(spectra: Array) -> Array:
    result: Array = spectra.real**2 + spectra.imag**2
    return result


def to_fine(values: Array) -> Array:
    return np.interp(np.arange(FINE_BINS) / FINE_PER_BIN, np.arange(BINS), values)


def measured(random: Random, spectra: Array) -> Profile:
    """The mean over a stretch, at one of the resolutions that a stored profile may have."""
    coarse = squared(spectra).mean(0)
    if random.random() < 0.1:
        return coarse, to_fine(coarse)
    long = long_spectra(low_signal(torch.from_numpy(spectra[: len(spectra) // 2 * 2, :LOW_BINS])))
    fine = power(long[2:-1]).mean(0).numpy()
    return coarse, ndimage.gaussian_filter1d(fine, random.uniform(0.2, 1.5))


def smooth_floor(random: Random, spectra: Array) -> Profile:
    """What is left to find without a pause: a low quantile over time, with the peaks over frequency cut."""
    blocks = squared(spectra)[: len(spectra) // 8 * 8].reshape(-1, 8, BINS).mean(1) + 1e-20
    ranked = np.log(np.sort(blocks, 0))
    low = ranked[random.integers(1, 5)] + 0.5
    width = int(log_uniform(random, 3, 30))
    floor = ndimage.percentile_filter(low, random.uniform(15, 50), width)
    floor = ndimage.uniform_filter1d(floor, width // 2 + 1)
    if random.random() < 0.5:
        # A careful finder lowers the floor wherever the quiet moments differ more than those of noise do.
        unsteadiness = ndimage.uniform_filter1d(ranked[6] - ranked[0], 2 * width + 1) - 0.8
        floor -= np.clip(unsteadiness * random.uniform(1, 8), 0, random.uniform(2, 10))
    if random.random() < 0.3:
        floor = np.where(ranked[-5] - ranked[1] < 0.4, np.maximum(low - 0.4, floor), floor)  # hum is kept
    return np.exp(floor), to_fine(np.exp(floor))


def quietest_frames(random: Random, spectra: Array) -> Profile:
    """What a finder makes of the quietest moments when it mistakes them for pauses."""
    frames = squared(spectra)
    coarse = frames[np.argsort(np.log(frames[:, :300] + 1e-12).sum(1))[: random.integers(8, 25)]].mean(0)
    return coarse, to_fine(coarse)


def shifted(profile: Profile, decibels: Array | float) -> Profile:
    factor = 10 ** (decibels / 10) * np.ones(BINS)
    return profile[0] * factor, profile[1] * to_fine(factor)


def marked(random: Random, pause: Array) -> Profile:
    profile = measured(random, pause)
    return shifted(profile, random.normal(0, 3) + colour(random, 2)) if random.random() < 0.12 else profile


def found(random: Random, pause: Array | None, noisy: Array, is_speech: bool) -> Profile:
    choice = random.random()
    if pause is not None and choice < 0.35:
        return marked(random, pause)
    # Plucked notes die away as words do, so a finder can take their tails for pauses.
    if choice < (0.6 if is_speech else 0.3 if pause is None else 0.4):
        return quietest_frames(random, noisy)
    # A floor far too low is usual for clean sound. Under music it mostly means that there is no noise.
    odds = [0.35, 0.25, 0.4] if pause is None else [0.54, 0.28, 0.18] if is_speech else [0.76, 0.22, 0.02]
    doubt_db = random.choice([0, random.uniform(0, 10), random.uniform(10, 50)], p=odds)
    return shifted(smooth_floor(random, noisy), -doubt_db)
