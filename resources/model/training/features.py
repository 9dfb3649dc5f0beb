"""What the networks see. Every feature is a ratio of powers, so the recording's level does not matter."""
import torch
from torch import Tensor
from torch.nn import functional

from layout import BAND_OF_BIN, BANDS, FINE_BINS, FINE_PER_BIN, WIDTHS
from transforms import cross_power, power

REACH = 12  # frames on each side that set the local level and the local floor
RANGE = 1e-8  # how far below the local level a power still counts
SILENCE = 1e-24

BAND_MEAN = (functional.one_hot(torch.from_numpy(BAND_OF_BIN), BANDS) / torch.from_numpy(WIDTHS)).float()


def repeat_edges(values: Tensor, reach: int) -> Tensor:
    return torch.cat([values[:, :1]] * reach + [values] + [values[:, -1:]] * reach, 1)


def least_audible(bands: Tensor) -> Tensor:
    """The power [batch, time, 1] that is added before any logarithm, which also stands for the level."""
    weights = (REACH + 1 - torch.arange(-REACH, REACH + 1).abs()) / (REACH + 1) ** 2
    level: Tensor = repeat_edges(bands.mean(2), REACH).unfold(1, 2 * REACH + 1, 1) @ weights
    return RANGE * level[..., None] + SILENCE


def local_floor(bands: Tensor) -> Tensor:
    """The least, within REACH frames, of each band's mean over five frames: it follows changing noise."""
    padded = repeat_edges(bands, REACH)
    floor = torch.stack([padded[:, shift:shift + padded.shape[1] - 4] for shift in range(5)]).mean(0)
    for shift in (1, 2, 4, 8, 5):
        floor = torch.minimum(floor[:, shift:], floor[:, :-shift])
    return floor


def fine_ratios(fine: Tensor, fine_noise: Tensor, least: Tensor) -> list[Tensor]:
    """The highest and the mean log of long-frame power over noise around each of the first BANDS bins."""
    ratio = ((fine + least[:, ::2]) / (fine_noise + least[:, ::2])).log()
    around = functional.pad(ratio, (FINE_PER_BIN // 2, 0))[..., :FINE_BINS]
    first, second, third, fourth = (around[..., start::FINE_PER_BIN] for start in range(FINE_PER_BIN))
    highest = torch.maximum(torch.maximum(first, second), torch.maximum(third, fourth))
    ratios = []
    for values in (highest, (first + second + third + fourth) / FINE_PER_BIN):
        values = values @ BAND_MEAN[: values.shape[-1]]
        between = (values + repeat_edges(values, 1)[:, 2:]) / 2
        ratios.append(torch.stack([values, between], 2).flatten(1, 2))
    return ratios


def band_features(bands: Tensor, noise: Tensor, fine: list[Tensor], least: Tensor,
                  dtype: torch.dtype) -> Tensor:
    """From powers [batch, time, band], the profile, and the results of fine_ratios and least_audible."""
    own, profile, floor = (((values + least) / least).log() for values in (bands, noise, local_floor(bands)))
    over_noise = own - profile
    features = [squash(over_noise), 0.15 * own - 2, 0.15 * profile - 1.5, squash(own - floor) - 0.4,
                *map(squash, fine)]
    return fold(features, dtype)


def fine_features(noisy: Tensor, estimate: Tensor, noise: Tensor, least: Tensor,
                  dtype: torch.dtype) -> Tensor:
    """From long spectra [batch, channel, time, bin] of the input and of the first estimate."""
    own, kept = power(noisy).mean(1) + least, power(estimate).mean(1) + least
    shared = cross_power(noisy, estimate).mean(1) + least
    noise = noise + least
    removed = (own + kept - 2 * shared).clamp_min(0)
    features = [squash((own / noise).log()), squash((kept / noise + 1e-3).log()),
                squash((removed / noise + 1e-2).log()), 2 * (shared / own).clamp(-0.5, 1.5) - 1]
    return fold(features, dtype)


def content_features(bands: Tensor, dtype: torch.dtype) -> Tensor:
    """From the powers [batch, time, band] of every other frame. The content network knows no profile."""
    least = least_audible(bands)
    own, floor = (((values + least) / least).log() for values in (bands, local_floor(bands)))
    return fold([0.25 * own - 3.5, squash(own - floor) - 0.4], dtype)


def squash(log_ratio: Tensor) -> Tensor:
    """Keeps detail near a ratio of one, where the gain is decided, and bounds the rest."""
    return 3 * log_ratio / (6 + log_ratio.abs())


def fold(features: list[Tensor], dtype: torch.dtype) -> Tensor:
    """To [batch, time, position, feature * 4 + neighbour]. Four neighbours move as one wide element."""
    wide = torch.int64 if dtype == torch.bfloat16 else torch.complex128
    return torch.stack([feature.to(dtype).view(wide) for feature in features], -1).view(dtype)
