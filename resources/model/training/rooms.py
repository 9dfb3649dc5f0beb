"""Simulated rooms."""
import numpy as np
from scipy import signal

from arrays import Array, Random, log_uniform

ROOM_RATE = 44100


def reverberate(samples: Array, rate: int, random: Random, longest_seconds: float,
                direct_db: tuple[float, float]) -> Array:
    """Adds a decaying tail that lies below the direct sound by an amount drawn from `direct_db`."""
    seconds = random.uniform(0.25, 1) * longest_seconds
    time = np.arange(int(seconds * rate)) / rate
    bright = random.standard_normal(len(time))
    dull = signal.lfilter([0.4], [1, -0.8], random.standard_normal(len(time)))
    tail = (dull * 1e-3 ** (time / seconds) + bright * 1e-6 ** (time / seconds)) * (time > 0.003)
    response = with_direct_sound(tail, random.uniform(*direct_db))
    wet: Array = signal.oaconvolve(samples.astype(np.float32), response)[: len(samples)]
    return wet


def simulated_response(random: Random) -> Array:
    """A shoebox room by the image method (Allen and Berkley 1979), dying sooner in the treble."""
    size = np.array([log_uniform(random, 2, 12), log_uniform(random, 2, 8), random.uniform(2.3, 4)])
    talker, microphone = size * random.uniform(0.1, 0.9, (2, 3))
    microphone = talker + (microphone - talker) * log_uniform(random, 0.15, 1)
    cells = np.arange(-14, 15)
    offsets = [side * (cells + cells % 2) + at * (1 - 2 * (cells % 2)) - heard
               for side, at, heard in zip(size, talker, microphone)]
    metres = np.sqrt(sum(np.ix_(*(offset**2 for offset in offsets)))).ravel()
    seconds = log_uniform(random, 0.2, 1.2)
    time = np.arange(int(1.2 * seconds * ROOM_RATE)) / ROOM_RATE
    delays = ((metres - metres.min()) / 343 * ROOM_RATE).astype(int)
    signs = np.where(delays > 0, random.choice([-1, 1], len(delays)), 1)
    echoes = np.bincount(delays, signs / metres, len(time))[: len(time)]
    # The images run out after 80 ms. By then the echoes are as dense as noise.
    late = ROOM_RATE * 8 // 100
    echoes[late:] = echoes[late // 2:late].std() * random.standard_normal(len(time) - late)
    bass = signal.sosfiltfilt(signal.butter(1, log_uniform(random, 800, 5000), fs=ROOM_RATE, output="sos"),
                              echoes, padlen=0)
    treble_seconds = seconds * random.uniform(0.4, 1)
    response: Array = bass * 1e-3 ** (time / seconds) + (echoes - bass) * 1e-3 ** (time / treble_seconds)
    return response


def hall_tail(random: Random, rate: float, seconds: float) -> Array:
    """Reverberation that falls by 60 dB in `seconds`, and sooner in the treble."""
    time = np.arange(int(0.7 * seconds * rate)) / rate
    bright = random.standard_normal(len(time))
    dull = signal.lfilter([0.4], [1, -random.uniform(0.6, 0.95)], random.standard_normal(len(time)))
    tail = dull * 1e-3 ** (time / seconds) + bright * 1e-3 ** (time / seconds * random.uniform(1, 3))
    return np.asarray(tail * (time > random.uniform(0.005, 0.06)))


def artificial_tail(random: Random, rate: float, seconds: float) -> Array:
    """Bright and ringing, as from a few comb filters in parallel (Schroeder 1962)."""
    length = int(0.7 * seconds * rate)
    tail = np.zeros(length)
    for _ in range(random.integers(2, 9)):
        delay = int(log_uniform(random, 0.015, 0.11) * rate)
        tail[delay::delay] += random.choice([-1, 1])
    diffusion = random.standard_normal(int(log_uniform(random, 0.002, 0.04) * rate))
    diffused = signal.oaconvolve(tail, diffusion * np.linspace(1, 0, len(diffusion)) ** 2)[:length]
    return np.asarray(diffused * 1e-3 ** (np.arange(length) / (rate * seconds)))


def with_direct_sound(tail: Array, direct_db: float) -> Array:
    """A response in which `tail` lies `direct_db` under the direct sound."""
    response: Array = (tail * 10 ** (-direct_db / 20) / np.linalg.norm(tail)).astype(np.float32)
    response[0] = 1
    return response
