"""The training objective, measured on the output as the product mixes it by default."""
import numpy as np
import torch
from torch import Tensor

from examples import Batch
from layout import BIN_HZ, EDGES, LOW_BINS, WIDTHS
from model import Estimate
from transforms import power, short_spectra

FLOOR = 0.1
FIRST_HIGH_BAND = int(np.searchsorted(EDGES, LOW_BINS - 1, side="right")) - 1
JUDGED_BINS = int(EDGES[FIRST_HIGH_BAND])
HIGH_WIDTHS = torch.from_numpy(WIDTHS[FIRST_HIGH_BAND:]).float()
THIRD_OCTAVE = np.floor(3 * np.log2(np.maximum(np.arange(JUDGED_BINS), 1) * BIN_HZ / 150) + 0.5)
THIRD_OCTAVES = torch.from_numpy(THIRD_OCTAVE[:, None] == np.arange(15)).float()
SEGMENT_FRAMES = 20
EXACT = 3e-6  # an error this far below the signal counts as none

COMPRESSED_WEIGHT = 0.6
ENVELOPE_WEIGHT = 5.0
CLEAN_WEIGHT = 0.35


def total(values: Tensor) -> Tensor:
    return values.flatten(1).sum(1)


def compress(powers: Tensor) -> Tensor:
    """Amplitude to the power 3/8, by square roots because they are fast."""
    root = (powers + 1e-7).sqrt().sqrt().sqrt()
    return root * root.sqrt()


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


def judge(batch: Batch, estimate: Estimate) -> dict[str, Tensor]:
    """For each example: the loss, the gain in SNR (the SNR itself for clean input) and the envelope term."""
    noisy, clean = batch.seen.low[..., :JUDGED_BINS], batch.clean[..., :JUDGED_BINS]
    output = FLOOR * noisy + (1 - FLOOR) * short_spectra(estimate.low + estimate.correction, JUDGED_BINS)
    # The outer frames have no neighbour to overlap with.
    noisy, clean, output = (spectra[:, :, 4:-4] for spectra in (noisy, clean, output))
    high_noisy, high_clean, high_shared, gains = (
        bands[:, 4:-4, FIRST_HIGH_BAND:]
        for bands in (batch.seen.bands, batch.clean_bands, batch.shared_bands, estimate.gains))
    gains = FLOOR + (1 - FLOOR) * gains
    high_noise = (high_noisy - 2 * high_shared + high_clean).clamp_min(0)
    # Written around a gain of one, so that rounding does not swamp a tiny error.
    high_error = high_noise + (gains - 1) * ((gains - 1) * high_noisy + 2 * (high_noisy - high_shared))

    output_power, clean_power, noise_power = (power(x).mean(1) for x in (output, clean, noisy - clean))
    exact = EXACT * (total(clean_power) + total(high_clean * HIGH_WIDTHS)) + 1e-6
    error = total(power(output - clean).mean(1)) + total(high_error.clamp_min(0) * HIGH_WIDTHS) + exact
    before = total(noise_power) + total(high_noise * HIGH_WIDTHS)

    # Quiet cells count for more here. The aim is the same noise, quieter: nothing is won by gating it.
    aim = compress(power(clean + FLOOR * (noisy - clean)).mean(1))
    high_aim = compress((1 - FLOOR) ** 2 * high_clean + 2 * FLOOR * (1 - FLOOR) * high_shared
                        + FLOOR**2 * high_noisy)
    compressed = total((compress(output_power) - aim).square())
    compressed = compressed + total((compress(gains**2 * high_noisy) - high_aim).square() * HIGH_WIDTHS) / 2
    slack = 3e-4 * total(aim.square()) + 0.02 * total((compress(power(noisy).mean(1)) - aim).square()) + 1e-3

    is_clean = torch.tensor(["clean" in scene for scene in batch.scenes])
    is_speech = torch.tensor([scene.startswith("speech") for scene in batch.scenes])
    envelope = envelope_mismatch(output_power, clean_power)
    loss = error.log() + COMPRESSED_WEIGHT * (compressed + slack).log()
    loss = loss + ENVELOPE_WEIGHT * is_speech * envelope
    gain = 10 * (torch.where(is_clean, exact / EXACT, before + exact) / error).log10()
    return {"loss": torch.where(is_clean, CLEAN_WEIGHT * loss, loss), "gain": gain, "envelope": envelope}
