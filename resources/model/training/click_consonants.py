"""Clicks and ejectives, which no recording in the pool has.

A tick can have the same sound. What makes a consonant is its place: after a closure, and before a vowel.
"""
import numpy as np
from scipy import ndimage, signal

import recipe
from arrays import Array, Random, log_uniform, unit_power
from outbursts import fricative

BLOCKS_PER_SECOND = 200
VOWEL_BLOCKS = 12
LEAST_GAP_SECONDS = 0.17
MARGIN_SECONDS = 0.4


def release(random: Random, rate: float) -> Array:
    """The air that rushes into the mouth, which rings. Its loudest 10 ms have a power of one."""
    hertz, seconds = (each.draw(random) for each in recipe.CLICK_PLACES.draw(random))
    time = np.arange(int(6 * seconds * rate)) / rate
    # A slow release comes in several small breaks.
    grain = np.exp(random.uniform(0, 1) * np.repeat(random.standard_normal(len(time)), 24)[: len(time)])
    source = random.standard_normal(len(time)) * grain * np.exp(-time / seconds)
    source *= -np.expm1(-time / (seconds * log_uniform(random, 0.02, 1)))
    burst = signal.sosfilt(signal.butter(1, min(hertz / 2, rate / 4), "highpass", fs=rate, output="sos"),
                           source) * log_uniform(random, 0.05, 1)
    for ratio in (1, random.uniform(1.4, 3)):
        peak = signal.iirpeak(min(ratio * hertz, 0.45 * rate), log_uniform(random, 1, 12), rate)
        burst += signal.lfilter(*peak, source) * log_uniform(random, 0.2, 1) / ratio
    loudest = ndimage.uniform_filter1d(burst**2, int(rate / 100), mode="constant").max()
    return np.asarray(burst / loudest**0.5)


def vowel_starts(random: Random, talk: Array, murmur: Array, rate: float) -> list[int]:
    """Places that a vowel follows: mostly where one rises out of a consonant, and else inside one."""
    block = int(rate / BLOCKS_PER_SECOND)
    low, high = (np.square(band[: len(band) // block * block]).reshape(-1, block).mean(1) + 1e-9
                 for band in (murmur, talk - murmur))
    ahead = ndimage.minimum_filter1d(ndimage.uniform_filter1d(low, 3), VOWEL_BLOCKS,
                                     origin=-VOWEL_BLOCKS // 2)
    smooth = ndimage.uniform_filter1d(high, 3)
    rise = np.clip(np.roll(smooth, -2) / np.roll(smooth, 3), 1, 8) ** 3
    weights = rise * (ahead > 0.1 * low.mean()) + 1e-9
    margin = int(MARGIN_SECONDS * BLOCKS_PER_SECOND)
    weights[:margin] = weights[-margin:] = 0
    starts: list[int] = []
    for start in block * random.choice(len(weights), int(recipe.CLICK_COUNT.draw(random)),
                                       p=weights / weights.sum(dtype=float)):
        if all(abs(start - other) > LEAST_GAP_SECONDS * rate for other in starts):
            starts.append(start)
    return starts


def add_clicks(random: Random, talk: Array, rate: float) -> None:
    """In place. The voice goes on through a nasal click, and stops for the others."""
    level = talk.std()
    murmur = signal.sosfiltfilt(signal.butter(2, recipe.MURMUR_HZ.draw(random), fs=rate, output="sos"), talk)
    for start in vowel_starts(random, talk.astype(float), murmur, rate):
        manner = recipe.CLICK_MANNERS.draw(random)
        lead = int(recipe.CLICK_LEADS_SECONDS[manner].draw(random) * rate)
        closed = slice(start - lead - int(recipe.CLOSURE_SECONDS.draw(random) * rate), start)
        length = closed.stop - closed.start
        left = murmur[closed] * random.uniform(0.6, 1.2) * (manner == "nasal")
        talk[closed] += (left - talk[closed]) * signal.windows.tukey(length, 0.025 * rate / length)
        if manner == "aspirated":
            breath = fricative(random, rate, lead) * signal.windows.tukey(lead)
            talk[start - lead:start] += unit_power(breath) * level * log_uniform(random, 0.05, 0.4)
        burst = release(random, rate) * level * 10 ** (recipe.CLICK_DB.draw(random) / 20)
        talk[start - lead:][: len(burst)] += burst
