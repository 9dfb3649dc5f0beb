"""Runs the training code on generated input, for the tests of the program's own inference."""
from pathlib import Path

import numpy as np
import soundfile
import torch
from torch import nn
from torch.nn import functional

import made_sounds
from arrays import Array, unit_power
from examples import observe
from features import content_features
from floor_features import FLOOR_BINS, floor_features
from floor_task import noise_from
from layout import BAND_OF_BIN, BINS, FINE_BINS, FINE_PER_BIN, LABELS, LOW_BINS, band_means, octave_sums
from model import Model, Observation
from spectra import Framing, squared
from transforms import analyse, short_spectra, sine_window, synthesise

RATE = 48000
HOP = 960
LENGTH = 24000
MARGIN = 80 * HOP  # more than the model reaches
# The tests build the same profile: a power for each sample that falls in a straight line over frequency.
NOISE_AT_ZERO = 1.2e-4
NOISE_AT_TOP = 0.8e-4
HINTS = {"voice": {"found": [0, 0], "marked-less-room": [1, 1]}, "sounds": {"marked": [1, 0]}}
FORMANTS = ((1, 600), (0.4, 1300), (0.15, 2600))
FLOOR_ROWS = 120


def denoise(model: Model, samples: Array, hints: list[int]) -> Array:
    """Samples [channel, time] to the same, with no floor."""
    window = sine_window(2 * HOP)
    padded = functional.pad(torch.from_numpy(samples), (MARGIN, MARGIN + -samples.shape[1] % (2 * HOP)))
    spectra = analyse(padded, window, HOP, HOP + 1)
    # The sine window halves the power, which the program makes up for. In digital silence that shows.
    fine_noise = np.linspace(NOISE_AT_ZERO, NOISE_AT_TOP, HOP * FINE_PER_BIN + 1)
    noise, fine_noise = fine_noise[::FINE_PER_BIN][:BINS], fine_noise[:FINE_BINS]
    fields = observe((2**0.5 * spectra[..., :BINS]).numpy(), noise, fine_noise, np.array(hints))
    estimate = model(Observation(*(torch.from_numpy(field)[None] for field in fields)))
    spectra = spectra * estimate.gains[..., BAND_OF_BIN[np.minimum(np.arange(HOP + 1), BINS - 1)]]
    spectra[..., :LOW_BINS] += short_spectra(estimate.correction[0], LOW_BINS) / 2**0.5
    result: Array = synthesise(spectra, window, HOP)[:, MARGIN:MARGIN + samples.shape[1]].numpy()
    return result


def content_of(network: nn.Module, samples: Array) -> Array:
    """For each moment, the labels' probabilities, then the background's power in each octave."""
    padded = np.pad(samples, ((0, 0), (2 * MARGIN, 2 * MARGIN)))
    # The program's transform gives white noise its own power in every bin.
    power = np.mean([squared(Framing(step=2).analyse(channel, HOP)) for channel in padded], 0) / HOP
    bands = band_means(power)
    outputs = network(content_features(torch.from_numpy(bands)[None], torch.float32))[0]
    logits, bels = outputs.tensor_split([len(LABELS)], 1)
    values = np.hstack([logits.sigmoid(), octave_sums(bands) * 10 ** bels.numpy().clip(None, 0)])
    return np.asarray(values[MARGIN // HOP:][: samples.shape[1] // (2 * HOP)])


def noise_under_notes(network: nn.Module) -> Array:
    """For powers that the tests can make too, since std::mt19937 gives the same numbers."""
    numbers = np.random.RandomState(1).randint(2**32, size=(FLOOR_ROWS, FLOOR_BINS), dtype=np.uint32)
    rows, bins = np.ogrid[:FLOOR_ROWS, :FLOOR_BINS]
    level = 1 / (1 + bins / 40) + 100 * ((bins + rows // 30) % 20 == 0)
    floor, features = floor_features((-np.log((numbers + 1.0) / (2**32 + 1)) * level).astype(np.float32))
    return np.asarray(noise_from(torch.from_numpy(floor), network(torch.from_numpy(features)[None])[0]))


def stored_input(folder: Path) -> Array:
    random = np.random.default_rng(1)
    # Two syllables with a gliding pitch, which both modes keep.
    time = np.arange(LENGTH) / RATE
    orders = np.arange(1, 24)
    formants = sum(weight / np.hypot(1, (150 * orders - hertz) / 110) for weight, hertz in FORMANTS)
    voice = made_sounds.harmonics(140 + 25 * np.sin(9 * time), np.asarray(formants))
    voice = unit_power(voice * np.sin(4 * np.pi * time) ** 2)
    noisy = np.outer([0.04, 0.02], voice) + 0.01 * random.standard_normal((2, LENGTH))
    soundfile.write(folder / "input.flac", noisy.T, RATE, "PCM_16")
    samples: Array = soundfile.read(folder / "input.flac", dtype="float32")[0].T
    return samples


def write(name: str, network: nn.Module, folder: Path) -> None:
    samples = stored_input(folder)
    if isinstance(network, Model):
        for case, hints in HINTS[name].items():
            soundfile.write(folder / f"{name}-{case}.flac", denoise(network, samples, hints).T, RATE,
                            "PCM_24")
    else:
        values = content_of(network, samples) if name == "content" else noise_under_notes(network)
        np.savetxt(folder / f"{name}.txt", values.reshape(-1, 2), "%.6g")
