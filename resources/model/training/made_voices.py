"""Generated sounds of one person that are no words: shouts, breathing and laughter."""
import numpy as np
from scipy import signal

from arrays import Array, Random, log_uniform, unit_power
from made_sounds import LENGTH, RATE, SECONDS, VOWEL_FORMANTS_HZ, harmonics, resonated, wander
from outbursts import fricative, made_outburst


def shout(random: Random, is_whistled: bool = False) -> Array:
    """A long vowel that rises and sinks."""
    length = int(RATE * log_uniform(random, 0.4, 2.5))
    arch = np.sin(np.pi * np.linspace(0, 1, length) ** random.uniform(0.4, 0.9)).clip(0) ** 0.5
    octaves = random.uniform(0.2, 0.8) * (arch - 1) + 0.02 * wander(random, 3, length)
    if is_whistled:
        whistle = harmonics(log_uniform(random, 1800, 3200) * 2**octaves, np.ones(1))
        return np.asarray(unit_power(whistle) * arch)
    pitch = log_uniform(random, 200, 800) * 2**octaves
    source = harmonics(pitch, np.arange(1, 24) ** -random.uniform(0.7, 2))
    breath = 0.1 * random.standard_normal(length)
    return np.asarray(resonated(random, unit_power(source) + breath, VOWEL_FORMANTS_HZ) * arch)


def breathing(random: Random) -> Array:
    """In and out, never twice alike as a machine is, and now and then with a shout or a sneeze."""
    ways = [fricative(random, RATE, LENGTH) * log_uniform(random, 0.3, 1) for _ in range(2)]
    seconds, outbursts = log_uniform(random, 0.2, 1.3), random.choice([0, 0.3, 0.8])
    parts: list[Array] = []
    while sum(map(len, parts)) < LENGTH:
        length = int(RATE * seconds * log_uniform(random, 0.7, 1.4))
        swell = np.sin(np.pi * np.linspace(0, 1, length) ** log_uniform(random, 0.4, 1.6)).clip(0)
        sound = np.roll(ways[len(parts) // 2 % 2], random.integers(LENGTH))[:length] * swell
        if random.random() < outbursts:
            sound = 2 * (shout(random) if random.random() < 0.4 else made_outburst(random, RATE))
        parts += [sound * log_uniform(random, 0.5, 1), np.zeros(int(length * log_uniform(random, 0.05, 0.8)))]
    return np.concatenate(parts)[:LENGTH]


def laughing(random: Random) -> Array:
    """One person's bouts of "ha ha", each of which sinks in pitch and fades."""
    wave, start = np.zeros(LENGTH + 4 * RATE), int(RATE * random.random())
    pitch, pace = log_uniform(random, 150, 550), log_uniform(random, 0.14, 0.26)
    while start < LENGTH:
        calls, breathiness = random.integers(2, 13), log_uniform(random, 0.05, 1.5)
        length = int(RATE * pace * calls)
        progress = np.linspace(0, 1, length)
        phase = (calls * progress + 0.15 * wander(random, calls / SECONDS, length)) % 1
        voiced = np.sin(np.pi * np.minimum(phase / random.uniform(0.35, 0.8), 1)).clip(0)
        octaves = (random.uniform(0, 0.8) * (0.5 - progress) + random.uniform(0, 0.35) * voiced
                   + 0.1 * wander(random, calls / SECONDS, length) + 0.02 * wander(random, 6 * calls, length))
        source = unit_power(harmonics(pitch * 2**octaves, np.arange(1, 18) ** -random.uniform(1, 2.5)))
        breath = signal.lfilter([0.3], [1, -0.8], random.standard_normal(length)) * (1.2 - voiced)
        bout = resonated(random, source * voiced + breathiness * breath, VOWEL_FORMANTS_HZ)
        fading = signal.windows.tukey(length, 0.1) * log_uniform(random, 0.15, 1) ** progress
        wave[start:start + length] = bout * fading * random.uniform(0.4, 1)
        start += length + int(RATE * log_uniform(random, 0.15, 1))
    return wave[:LENGTH]
