"""Generated audiences: applause, cheers and laughter."""
from collections.abc import Callable

import numpy as np
from scipy import signal

from arrays import Array, Random, log_uniform, unit_power
from made_sounds import LENGTH, RATE, SECONDS, crowd_of
from made_voices import shout
from pool import Pool
from rooms import reverberate

CLAP_LENGTH = RATE // 40


def clapping(random: Random) -> Array:
    """Each pair of hands has a pace and a resonance of its own."""
    wave = np.zeros(LENGTH + CLAP_LENGTH)
    for _ in range(int(log_uniform(random, 3, 70))):
        peak = signal.iirpeak(log_uniform(random, 700, 2800), random.uniform(1, 4), RATE)
        decay = np.exp(-np.arange(CLAP_LENGTH) / (RATE * log_uniform(random, 0.001, 0.004)))
        gaps = random.uniform(0.17, 0.33) * random.uniform(0.88, 1.12, 7 * SECONDS)
        times = np.cumsum(gaps) - random.random()
        claps = random.standard_normal((len(times), CLAP_LENGTH)) * decay
        claps = (signal.lfilter(*peak, claps) + 0.1 * claps) * np.exp(0.6 * random.standard_normal())
        for time, clap in zip(times, claps):
            if 0 <= (start := int(time * RATE)) < LENGTH:
                wave[start:start + CLAP_LENGTH] += clap
    return unit_power(wave[:LENGTH])


def shouting(random: Random) -> Array:
    """Now and then with a whistle."""
    wave = np.zeros(LENGTH + 3 * RATE)
    for start in random.integers(-RATE, LENGTH, int(log_uniform(random, 15, 120))):
        sound = shout(random, is_whistled=random.random() < 0.06)
        wave[max(start, 0):][: len(sound)] += sound * np.exp(0.5 * random.standard_normal())
    return unit_power(wave[:LENGTH])


def audience(random: Random, laughter: Pool) -> Array:
    parts: list[Callable[[Random], Array]] = [
        clapping, shouting, lambda random: crowd_of(random, laughter, int(log_uniform(random, 2, 20)))]
    lead = random.integers(len(parts))
    wave = np.zeros(LENGTH)
    for index, part in enumerate(parts):
        if index == lead or random.random() < 0.35:
            wave += unit_power(part(random)) * (1 if index == lead else log_uniform(random, 0.2, 1))
    return reverberate(wave, RATE, random, 1.8, (-8, 12))
