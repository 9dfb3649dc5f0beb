"""Differentiable stand-ins for the measures of speech quality. They take powers [batch, time, bin]."""
import numpy as np
import torch
from torch import Tensor

from features import repeat_edges
from layout import BIN_HZ, EDGES, LOW_BINS

FIRST_HIGH_BAND = int(np.searchsorted(EDGES, LOW_BINS - 1, side="right")) - 1
JUDGED_BINS = int(EDGES[FIRST_HIGH_BAND])
HERTZ = np.maximum(np.arange(JUDGED_BINS), 1) * BIN_HZ

THIRD_OCTAVES = torch.from_numpy(np.floor(3 * np.log2(HERTZ / 150) + 0.5)[:, None] == np.arange(15)).float()
SEGMENT_FRAMES = 20

# Bands of half a Bark (Zwicker and Terhardt 1980) from 100 Hz to 8 kHz, on PESQ's scale of levels.
# They are made of the bins up to JUDGED_BINS, and of the network's bands from there up.
BAND_BARKS = 0.5
LAST_HEARD_BAND = int(np.searchsorted(EDGES, 8000 // BIN_HZ))
HIGH_EDGES = EDGES[FIRST_HIGH_BAND:LAST_HEARD_BAND + 1]
CELL_HERTZ = np.concatenate([HERTZ, (HIGH_EDGES[:-1] + HIGH_EDGES[1:]) / 2 * BIN_HZ])
CELL_BARKS = 13 * np.arctan(0.00076 * CELL_HERTZ) + 3.5 * np.arctan((CELL_HERTZ / 7500) ** 2)
BARKS = np.arange(2, CELL_BARKS[-1] // BAND_BARKS) * BAND_BARKS
BARK_BANDS = torch.from_numpy((CELL_BARKS // BAND_BARKS * BAND_BARKS)[:, None] == BARKS).float()
# The threshold of hearing (Terhardt 1979). Loudness grows faster over it in the lowest bands.
KILOHERTZ = np.interp(BARKS + BAND_BARKS / 2, CELL_BARKS, CELL_HERTZ) / 1000
THRESHOLD_DB = 3.64 * KILOHERTZ**-0.8 - 6.5 * np.exp(-0.6 * (KILOHERTZ - 3.3) ** 2) - 3
THRESHOLDS = torch.from_numpy(10 ** (THRESHOLD_DB / 10)).float()
LOUDNESS_EXPONENTS = torch.from_numpy(0.23 * np.clip(6 / (BARKS + 2), 1, 2) ** 0.15).float()
VOICE_BINS = slice(350 // BIN_HZ, 3250 // BIN_HZ)
VOICE_POWER = 1e9
FAINT_POWER = 5e3  # the level of frames under this is left as it is
LEVEL_MEMORY = 0.2  # the share that the frame before has in a frame's correction
LEVEL_CORRECTION_LIMITS = (3e-4, 5)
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


def loudness(bands: Tensor) -> Tensor:
    """In sone, after Zwicker."""
    growth = ((0.5 + 0.5 * bands / THRESHOLDS).clamp_min(1).log() * LOUDNESS_EXPONENTS).exp() - 1
    return LOUDNESS_SCALE * (2 * THRESHOLDS).pow(LOUDNESS_EXPONENTS) * growth


def level_correction(ours: Tensor, theirs: Tensor) -> Tensor:
    """The gain of each frame that evens out a difference in level, which is heard less than one in colour."""
    ratio = (theirs.sum(2, keepdim=True) + FAINT_POWER) / (ours.sum(2, keepdim=True) + FAINT_POWER)
    return ratio.lerp(repeat_edges(ratio, 1)[:, :-2], LEVEL_MEMORY).clamp(*LEVEL_CORRECTION_LIMITS)


def disturbance(output: Tensor, clean: Tensor) -> Tensor:
    """The audible difference in loudness, in which added sound counts more: after PESQ (Rix et al. 2001).

    The powers are those of the judged bins, followed by the totals of the bands above them.
    """
    scale = VOICE_POWER / (clean[..., VOICE_BINS].sum(2).mean(1) + 10)[:, None, None]
    ours, theirs = ((powers[..., :len(BARK_BANDS)] @ BARK_BANDS) * scale for powers in (output, clean))
    ours = ours * level_correction(ours, theirs)
    loud, aim = loudness(ours), loudness(theirs)
    audible = ((loud - aim).abs() - 0.25 * torch.minimum(loud, aim)).relu() * BAND_BARKS
    added = ((ours + 50) / (theirs + 50)).pow(1.2).clamp_max(12)
    added = added * (added - 2.5).clamp(0, 1)
    barks = BAND_BARKS * audible.shape[2]
    emphasis = ((theirs.sum(2) + 1e5) / 1e7) ** -0.04
    either_way = (audible.square().sum(2) * barks + 1e-6).sqrt()
    return 0.1 * over_time(emphasis * either_way) + 0.0309 * over_time(emphasis * (audible * added).sum(2))
