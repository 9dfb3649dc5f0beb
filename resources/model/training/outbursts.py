"""What a talker does between words: laughs, sneezes, hushes, spits and blows. All of it is wanted."""
import numpy as np
from scipy import fft, signal

import recipe
from arrays import Array, Random, log_uniform, unit_power
from pool import Pool

FORMANTS_HZ = ((300, 900), (1000, 2200), (2300, 3400), (3500, 5000), (5000, 9000))


def fricative(random: Random, rate: float, length: int) -> Array:
    """Turbulence in a vocal tract, from a breathy "h" to a sharp "s"."""
    size = fft.next_fast_len(length, True)
    hertz = fft.rfftfreq(size, 1 / rate) + 1
    shape = np.full(len(hertz), log_uniform(random, 0.005, 0.08))
    for low, high in FORMANTS_HZ:
        centre = log_uniform(random, low, high)
        shape += log_uniform(random, 0.1, 1) / (1 + ((hertz / centre - 1) * log_uniform(random, 4, 18)) ** 2)
    shape /= np.hypot(1, (log_uniform(random, 200, 4000) / hertz) ** 2)
    shape /= np.hypot(1, (hertz / log_uniform(random, 4000, 14000)) ** 2)
    return unit_power(fft.irfft(fft.rfft(random.standard_normal(size)) * shape, size)[:length])


def blast(random: Random, rate: float, length: int) -> Array:
    """The air of a plosive, as it strikes the microphone."""
    rumble = signal.sosfilt(signal.butter(2, recipe.BLAST_HZ.draw(random), fs=rate, output="sos"),
                            random.standard_normal(length))
    return unit_power(rumble * np.exp(-np.arange(length) / (rate * recipe.BLAST_SECONDS.draw(random))))


def made_outburst(random: Random, rate: float) -> Array:
    """The mouth moves from one fricative to another, and the lips or the uvula may trill."""
    length = int(recipe.OUTBURST_SECONDS.draw(random) * rate)
    progress = np.linspace(0, 1, length)
    burst = fricative(random, rate, length) * (1 - progress) + fricative(random, rate, length) * progress
    if recipe.TRILLED_OUTBURST.happens(random):
        phase = 2 * np.pi * recipe.TRILL_HZ.draw(random) * np.arange(length) / rate
        burst *= 1 + random.uniform(0.3, 0.9) * np.sin(phase)
    # Breath holds for a while, where a knock dies away at once.
    rise, fall = random.uniform(0.1, 0.5, 2)
    if recipe.PLOSIVE_OUTBURST.happens(random):
        burst += blast(random, rate, length) * 10 ** (recipe.BLAST_DB.draw(random) / 20)
        rise /= 4
    envelope = np.interp(progress, [0, rise, 1 - fall, 1], [0, 1, random.uniform(0.6, 1), 0])
    return unit_power(burst * envelope**2)


def recorded_outburst(random: Random, rate: float, vocal: Pool) -> Array:
    recording = vocal.draw(random)
    samples = recording.excerpt(random, int(recipe.RECORDED_OUTBURST_SECONDS.draw(random) * recording.rate))
    samples = signal.resample_poly(samples, round(32 * rate / recording.rate), 32)
    return unit_power(samples * signal.windows.tukey(len(samples), 0.15))


def interrupt(random: Random, talk: Array, rate: float, vocal: Pool) -> None:
    """In place. The talk stops for each outburst, since both come from one mouth."""
    level = talk.std()
    for _ in range(recipe.OUTBURST_COUNTS.draw(random)):
        is_recorded = recipe.RECORDED_OUTBURST.happens(random)
        burst = recorded_outburst(random, rate, vocal) if is_recorded else made_outburst(random, rate)
        start = random.integers(len(talk) - len(burst))
        stretch = talk[start:start + len(burst)]
        stretch *= 1 - signal.windows.tukey(len(burst), 0.04 * rate / len(burst))
        stretch += burst * level * 10 ** (recipe.OUTBURST_DB.draw(random) / 20)
