"""Synthetic reverberation."""
import numpy as np
from scipy import signal

from arrays import Array, Random


def reverberate(samples: Array, rate: int, random: Random, longest_seconds: float,
                direct_db: tuple[float, float]) -> Array:
    """Adds a decaying tail that lies below the direct sound by an amount drawn from `direct_db`."""
    seconds = random.uniform(0.25, 1) * longest_seconds
    time = np.arange(int(seconds * rate)) / rate
    bright = random.standard_normal(len(time))
    dull = signal.lfilter([0.4], [1, -0.8], random.standard_normal(len(time)))
    response = (dull * 1e-3 ** (time / seconds) + bright * 1e-6 ** (time / seconds)) * (time > 0.003)
    response *= 10 ** (-random.uniform(*direct_db) / 20) / np.linalg.norm(response)
    response[0] = 1
    wet: Array = signal.oaconvolve(samples.astype(np.float32), response.astype(np.float32))[: len(samples)]
    return wet
