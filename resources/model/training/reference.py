"""Runs the training code on a generated recording, for the tests of the program's own inference."""
from pathlib import Path

import numpy as np
import soundfile
import torch
from torch.nn import functional

import made_sounds
from arrays import Array, unit_power
from examples import observe
from layout import BAND_OF_BIN, BINS, FINE_BINS, FINE_PER_BIN, LOW_BINS
from model import Model, Observation
from transforms import analyse, short_spectra, sine_window, synthesise

RATE = 48000
HOP = 960
LENGTH = 24000
MARGIN = 80 * HOP  # more than the model reaches
# The tests build the same profile: a power for each sample that falls in a straight line over frequency.
NOISE_AT_ZERO = 1.2e-4
NOISE_AT_TOP = 0.8e-4
HINTS = {"found": [0, 0, 0], "marked-speech": [1, 1, 0], "found-music": [0, 0, 1]}


def denoise(model: Model, samples: Array, hints: list[int]) -> Array:
    """Samples [channel, time] to the same, with no floor."""
    window = sine_window(2 * HOP)
    padded = functional.pad(torch.from_numpy(samples), (MARGIN, MARGIN + -samples.shape[1] % (2 * HOP)))
    spectra = analyse(padded, window, HOP, HOP + 1)
    # The sine window halves the power.
    fine_noise = np.linspace(NOISE_AT_ZERO, NOISE_AT_TOP, HOP * FINE_PER_BIN + 1) / 2
    noise, fine_noise = fine_noise[::FINE_PER_BIN][:BINS], fine_noise[:FINE_BINS]
    fields = observe(spectra[..., :BINS].contiguous().numpy(), noise, fine_noise, np.array(hints))
    with torch.no_grad():
        estimate = model(Observation(*(torch.from_numpy(field)[None] for field in fields)))
    spectra = spectra * estimate.gains[..., BAND_OF_BIN[np.minimum(np.arange(HOP + 1), BINS - 1)]]
    spectra[..., :LOW_BINS] += short_spectra(estimate.correction[0], LOW_BINS)
    result: Array = synthesise(spectra, window, HOP)[:, MARGIN:MARGIN + samples.shape[1]].numpy()
    return result


def write_reference(model: Model, folder: Path) -> None:
    random = np.random.default_rng(1)
    voice = unit_power(made_sounds.singing(random)[RATE:RATE + LENGTH])
    noisy = np.outer([0.04, 0.02], voice) + 0.01 * random.standard_normal((2, LENGTH))
    folder.mkdir(parents=True, exist_ok=True)
    soundfile.write(folder / "input.flac", noisy.T, RATE, "PCM_16")
    stored = soundfile.read(folder / "input.flac", dtype="float32")[0].T
    for name, hints in HINTS.items():
        soundfile.write(folder / f"{name}.flac", denoise(model, stored, hints).T, RATE, "PCM_24")
