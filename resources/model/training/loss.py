"""The training objective, measured on the output as the product mixes it by default."""
import torch
from torch import Tensor

from examples import Batch
from layout import WIDTHS
from model import Estimate
from perception import FIRST_HIGH_BAND, JUDGED_BINS, disturbance, envelope_mismatch, total
from transforms import power, short_spectra

FLOOR = 0.1
HIGH_WIDTHS = torch.from_numpy(WIDTHS[FIRST_HIGH_BAND:]).float()
EXACT = 1e-6  # an error this far below the signal counts as none

COMPRESSED_WEIGHT = 0.5
VOICE_TAKEN_WEIGHT = 2.0  # on the compressed error, where a voice comes out too quiet
ENVELOPE_WEIGHT = 7.0
DISTURBANCE_WEIGHT = 2.5
HARM_WEIGHT = 0.7  # added to the error's own weight where a voice comes out worse than it went in
CLEAN_WEIGHT = 0.5
PAUSE_WEIGHT = 0.5
PAUSE_SHARE = 1e-3  # in a pause, the wanted sound has less than this share of the power
LARGEST_PAUSE_EXCESS = 4.0  # as a ratio of powers


def compress(powers: Tensor) -> Tensor:
    """Amplitude to the power 3/8, by square roots because they are fast."""
    root = (powers + 1e-7).sqrt().sqrt().sqrt()
    return root * root.sqrt()


def weighed_error(output: Tensor, aim: Tensor, shortfall_weight: Tensor) -> Tensor:
    difference = output - aim
    return difference.square() + (shortfall_weight - 1) * (-difference).relu().square()


def pause_excess(output: Tensor, noisy: Tensor, clean: Tensor) -> Tensor:
    """The mean log of how far the pauses stay over the floor, from the frames' powers [batch, time].

    A frame that is far over it may have been taken for a voice, and is left to the other terms.
    """
    is_pause = clean < PAUSE_SHARE * noisy
    excess = (output / (FLOOR**2 * noisy + 1e-9)).clamp(1, LARGEST_PAUSE_EXCESS).log()
    return (excess * is_pause).sum(1) / is_pause.sum(1).clamp_min(1)


def judge(batch: Batch, estimate: Estimate, is_speech: bool) -> dict[str, Tensor]:
    """For each example: the loss, the gain in SNR (the SNR itself for clean input) and speech's terms."""
    noisy, clean = batch.seen.low[..., :JUDGED_BINS], batch.clean[..., :JUDGED_BINS]
    output = FLOOR * noisy + (1 - FLOOR) * short_spectra(estimate.low + estimate.correction, JUDGED_BINS)
    # The outer frames have no neighbour to overlap with.
    noisy, clean, output = (spectra[:, :, 4:-4] for spectra in (noisy, clean, output))
    high_noisy, high_clean, high_shared, gains = (
        bands[:, 4:-4, FIRST_HIGH_BAND:]
        for bands in (batch.seen.bands, batch.clean_bands, batch.shared_bands, estimate.gains))
    gains = FLOOR + (1 - FLOOR) * gains
    high_output = gains**2 * high_noisy
    high_noise = (high_noisy - 2 * high_shared + high_clean).clamp_min(0)
    # Written around a gain of one, so that rounding does not swamp a tiny error.
    high_error = high_noise + (gains - 1) * ((gains - 1) * high_noisy + 2 * (high_noisy - high_shared))

    output_power, noisy_power, clean_power, noise_power = (
        power(spectra).mean(1) for spectra in (output, noisy, clean, noisy - clean))
    exact = EXACT * (total(clean_power) + total(high_clean * HIGH_WIDTHS)) + 1e-6
    error = total(power(output - clean).mean(1)) + total(high_error.clamp_min(0) * HIGH_WIDTHS) + exact
    before = total(noise_power) + total(high_noise * HIGH_WIDTHS)

    # Quiet cells count for more here. The aim is the same noise, quieter: nothing is won by gating it.
    aim = compress(power(clean + FLOOR * (noisy - clean)).mean(1))
    high_aim = compress((1 - FLOOR) ** 2 * high_clean + 2 * FLOOR * (1 - FLOOR) * high_shared
                        + FLOOR**2 * high_noisy)
    # Where the room is to go, that would only leave more of it.
    weight = 1 + is_speech * (VOICE_TAKEN_WEIGHT - 1) * (1 - batch.seen.hints[:, 1, None, None])
    compressed = (total(weighed_error(compress(output_power), aim, weight))
                  + total(weighed_error(compress(high_output), high_aim, weight) * HIGH_WIDTHS) / 2)
    slack = 3e-4 * total(aim.square()) + 0.02 * total((compress(noisy_power) - aim).square()) + 1e-3

    figures = {"gain": 10 * (torch.where(batch.is_clean, exact / EXACT, before + exact) / error).log10()}
    loss = error.log() + COMPRESSED_WEIGHT * (compressed + slack).log()
    if is_speech:
        figures["envelope"] = envelope_mismatch(output_power, clean_power)
        whole_output, whole_noisy, whole_clean = (
            torch.cat([low, high * HIGH_WIDTHS], 2)
            for low, high in ((output_power, high_output), (noisy_power, high_noisy),
                              (clean_power, high_clean)))
        figures["disturbance"] = disturbance(whole_output, whole_clean)
        loss = loss + PAUSE_WEIGHT * pause_excess(whole_output.sum(2), whole_noisy.sum(2), whole_clean.sum(2))
        loss = loss + ENVELOPE_WEIGHT * figures["envelope"] + DISTURBANCE_WEIGHT * figures["disturbance"]
        loss = loss + HARM_WEIGHT * (error / (before + exact)).log().relu() * ~batch.is_clean
    return figures | {"loss": torch.where(batch.is_clean, CLEAN_WEIGHT * loss, loss)}
