"""Names for the array types that the training code passes around."""
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Random = np.random.Generator


def log_uniform(random: Random, low: float, high: float) -> float:
    return float(np.exp(random.uniform(np.log(low), np.log(high))))


def unit_power(samples: Array) -> Array:
    scaled: Array = samples / (np.sqrt(np.mean(samples**2)) + 1e-12)
    return scaled
