"""Noise profiles as the product comes by them: marked or found, and sometimes wrong."""
import numpy as np
import torch
from scipy import ndimage

import recipe
from arrays import Array, Random, log_uniform
from layout import BINS, FINE_BINS, FINE_PER_BIN, LOW_BINS
from spectra import colour, squared
from transforms import long_spectra, low_signal, power

Profile = tuple[Array, Array]  # power at the short frame's bins, and at the long frame's


def to_fine(values: Array) -> Array:
    return np.interp(np.arange(FINE_BINS) / FINE_PER_BIN, np.arange(BINS), values)


def measured(random: Random, spectra: Array) -> Profile:
    """The mean over a stretch, at one of the resolutions that a stored profile may have."""
    coarse = squared(spectra).mean(0)
    if recipe.COARSE_PROFILE.happens(random):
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
    if recipe.STALE_PROFILE.happens(random):
        return shifted(profile, random.normal(0, recipe.STALE_DB) + colour(random, 2))
    return profile


def found_under_voice(random: Random, pause: Array | None, noisy: Array) -> Profile:
    source = recipe.FOUND_UNDER_VOICE.draw(random)
    if source == "pause" and pause is not None:
        return marked(random, pause)
    if source == "quietest":
        return quietest_frames(random, noisy)
    doubts_db = recipe.CLEAN_VOICE_DOUBTS_DB if pause is None else recipe.DOUBTS_UNDER_VOICE_DB
    return shifted(smooth_floor(random, noisy), -doubts_db.draw(random).draw(random))


def floor_of(random: Random, pause: Array) -> Array:
    """The noise as the floor network finds it: smoothed, and mostly a little low."""
    noise: Array = ndimage.gaussian_filter1d(squared(pause).mean(0), random.uniform(0.3, 2))
    return np.asarray(noise * 10 ** ((recipe.FLOOR_ERROR_DB.draw(random) + colour(random, 1.2)) / 10))


def found_through_dynamics(random: Random, pause: Array) -> Profile:
    floor = floor_of(random, pause)
    return floor, to_fine(floor)


def false_floor(random: Random, wanted: Array) -> Profile:
    """What a finder may take for noise in sound that has none."""
    return shifted(smooth_floor(random, wanted), -recipe.FALSE_FLOOR_DOUBTS_DB.draw(random).draw(random))


def found_under_sounds(random: Random, pause: Array, wanted: Array) -> Profile:
    """Never far too low: All sounds may not remove more than its profile holds, so it need not learn to."""
    if recipe.FOUND_IN_PAUSES.happens(random):
        return marked(random, pause)
    floor = floor_of(random, pause) + false_floor(random, wanted)[0]
    return floor, to_fine(floor)
