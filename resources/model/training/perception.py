"""Differentiable stand-ins for the measures of speech quality. They take powers [batch, time, bin]."""
import numpy as np
import torch
from torch import Tensor

from layout import BIN_HZ, EDGES, LOW_BINS

FIRST_HIGH_BAND = int(np.searchsorted(EDGES, LOW_BINS - 1, side="right")) - 1
JUDGED_BINS = int(EDGES[FIRST_HIGH_BAND])
HERTZ = np.maximum(np.arange(JUDGED_BINS), 1) * BIN_HZ

THIRD_OCTAVES = torch.from_numpy(np.floor(3 * np.log2(HERTZ / 150) + 0.5)[:, None] == np.arange(15)).float()
SEGMENT_FRAMES = 20

# Bands of half a Bark (Zwicker and Terhardt 1980) from 100 Hz up, on the scale of levels that PESQ uses.
BAND_BARKS = 0.5
BARKS = 13 * np.arctan(0.00076 * HERTZ) + 3.5 * np.arctan((HERTZ / 7500) ** 2)
BARK_BANDS = torch.from_numpy((BARKS // BAND_BARKS)[:, None] == np.arange(2, BARKS[-1] // BAND_BARKS)).float()
VOICE_BINS = slice(350 // BIN_HZ, 3250 // BIN_HZ)
VOICE_POWER = 1.3e8
THRESHOLD = 1.0
LOUDNESS_EXPONENT = 0.23
LOUDNESS_SCALE = 0.19
WORST_DISTURBANCE = 45
SYLLABLE_FRAMES = 16


def total(values: Tensor) -> Tensor:
    return values.flatten(1).sum(1)


def envelope_mismatch(output: Tensor, clean: Tensor) -> Tensor:
    """One minus the correlation of third-octave envelopes, after STOI (Taal et al. 2011)."""
    ours, theirs = (((powers @ THIRD_OCTAVES) + 1e-6).sqrt().unfold(1, SEGMENT_FRAMES, 4)
                    for powers in (output, clean))
    loudness = theirs.square().sum(2, keepdim=True)
    active = (loudness > 1e-4 * loudness.amax((1, 3), keepdim=True) + 1e-3).float()
    count = active.sum(3, True) + 1e-6
    ours, theirs = (active * (x - (active * x).sum(3, True) / count) for x in (ours, theirs))
    correlation = (ours * theirs).sum(3) / ((ours.square().sum(3) * theirs.square().sum(3)) + 1e-8).sqrt()
    weight = active.mean(3).square().expand_as(correlation)
    return total(weight * (1 - correlation)) / (total(weight) + 20)


def over_time(frames: Tensor) -> Tensor:
    """A bad moment spoils its whole syllable."""
    syllables = (frames.clamp_max(WORST_DISTURBANCE) + 1e-2).pow(6).unfold(1, SYLLABLE_FRAMES, 8).mean(2)
    return syllables.pow(1 / 3).mean(1).sqrt()


def disturbance(output: Tensor, clean: Tensor) -> Tensor:
    """The audible difference in loudness, in which added sound counts more: after PESQ (Rix et al. 2001)."""
    scale = VOICE_POWER / (clean[..., VOICE_BINS].sum(2).mean(1) + 10)[:, None, None]
    ours, theirs = ((powers @ BARK_BANDS) * scale for powers in (output, clean))
    loud, aim = (LOUDNESS_SCALE * (0.5 + 0.5 * x / THRESHOLD).clamp_min(1) ** LOUDNESS_EXPONENT
                 for x in (ours, theirs))
    audible = ((loud - aim).abs() - 0.25 * torch.minimum(loud, aim)).relu() * BAND_BARKS
    added = ((ours.detach() + 50) / (theirs + 50)).pow(1.2).clamp_max(12)
    barks = BAND_BARKS * audible.shape[2]
    either_way = (audible.square().sum(2) * barks + 1e-6).sqrt()
    return 0.1 * over_time(either_way) + 0.0309 * over_time((audible * added * (added > 3)).sum(2))
