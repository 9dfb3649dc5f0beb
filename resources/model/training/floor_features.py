"""What the floor network sees of a stretch of sound. core/noise/floor_statistics.cpp computes the same."""
import numpy as np
from scipy import ndimage

from arrays import Array

FLOOR_BINS = 768
CELL_ROWS = 7
QUANTILES = (0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.8)
NEAR_FLOOR = 2.3  # most of the cells of steady noise lie under this many times their tenth percentile
QUIET_SHARE = 0.08
QUARTERS = 4
NEIGHBOURS = 17
RANGE = 1e-9  # how far below the mean power a bin still counts
MOST_ROWS = 700


def cells_of(power: Array) -> Array:
    """Powers [row, ..., bin] to their means over CELL_ROWS rows and three bins."""
    wide = np.concatenate([power[..., 1:2], power, power[..., -2:-1]], -1)
    wide = (wide[..., :-2] + wide[..., 1:-1] + wide[..., 2:]) / np.float32(3 * CELL_ROWS)
    return np.asarray(sum(wide[shift:len(wide) - CELL_ROWS + 1 + shift] for shift in range(CELL_ROWS)))


def squash(log_ratio: Array) -> Array:
    return np.asarray(4 * log_ratio / (2 + np.abs(log_ratio)))


def floor_features(power: Array) -> tuple[Array, Array]:
    """Powers [row, FLOOR_BINS] to each bin's floor, and its features [FLOOR_BINS, FLOOR_FEATURES]."""
    level = power.mean()
    power = power + np.float32(RANGE * level)
    cells = cells_of(power)
    own = power[CELL_ROWS // 2:CELL_ROWS // 2 + len(cells)]
    ranked = np.sort(np.ascontiguousarray(cells.T), 1)
    quantiles = [ranked[:, int(share * (len(cells) - 1))] for share in QUANTILES]
    tenth = quantiles.pop(2)
    near = cells <= NEAR_FLOOR * tenth
    floor = (own * near).sum(0) / near.sum(0)
    scatter = (np.square(own / floor) * near).sum(0) / near.sum(0)
    quietest = np.argsort(np.log(cells[:, ::8] / tenth[::8]).sum(1))[: int(QUIET_SHARE * len(cells)) + 1]
    ends = np.arange(QUARTERS) * len(cells) // QUARTERS
    highest_low = np.minimum.reduceat(cells, ends).max(0)

    over_tenth = [*quantiles, floor, power.mean(0), cells[quietest].mean(0), highest_low]
    height = np.log(floor / level)
    features = [*(squash(np.log(each / tenth)) for each in over_tenth), np.log(scatter / 2),
                0.2 * height + 1.5,
                squash(height - ndimage.uniform_filter1d(height, NEIGHBOURS, mode="nearest")),
                0.5 * np.log(np.arange(FLOOR_BINS) + 1) - 2.5,
                np.full(FLOOR_BINS, np.log(min(len(power), MOST_ROWS) / 250)),
                np.full(FLOOR_BINS, 0.3 * np.log(floor.mean() / level) + 1)]
    return floor, np.stack(features, 1).astype(np.float32)
