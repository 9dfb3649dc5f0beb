"""Stacks examples into the batches that the networks and the loss take."""
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor

import recipe
from arrays import Array, Random
from layout import LOW_BINS, band_means
from model import Observation
from scenes import Example
from spectra import silence_end


@dataclass
class Batch:
    seen: Observation
    clean: Tensor  # short spectra [batch, channel, time, LOW_BINS]
    clean_bands: Tensor  # [batch, time, BANDS]
    shared_bands: Tensor  # cross power of clean and noisy [batch, time, BANDS]
    is_clean: Tensor  # [batch]: nothing is to be removed


def as_channels(random: Random, example: Example, channels: int) -> tuple[Array, Array]:
    """Clean and noisy spectra [channel, time, BINS]."""
    clean, noise = example.wanted[None], example.unwanted[None]
    if channels == 2:
        pan = random.uniform(0, np.pi / 2)
        gains = (2**0.5 * np.array([np.cos(pan), np.sin(pan)])).astype(np.float32)[:, None, None]
        clean = clean * gains
        # A room's tail must stay in step with its voice.
        noise = noise * gains if example.less_room else np.concatenate([noise, np.roll(noise, 4, 1)])
    noisy = clean + noise
    if recipe.BREAKS_OFF.happens(random):
        hops, at_start = recipe.BROKEN_OFF_HOPS.draw(random), random.random() < 0.5
        for spectra in (clean, noisy):
            silence_end(spectra, hops, at_start)
    return clean, noisy


def band_cross_power(first: Array, second: Array) -> Array:
    """The real part of first * conj(second), [channel, time, BINS], as means over channels and bands."""
    product = first.view(np.float32) * second.view(np.float32)
    product = product[0] if len(product) == 1 else product.mean(0)
    return band_means(product[:, ::2] + product[:, 1::2])


def observe(noisy: Array, noise: Array, fine_noise: Array, hints: Array) -> list[Array]:
    """The fields of an Observation for one example."""
    noise, fine_noise, hints = (given.astype(np.float32) for given in (noise, fine_noise, hints))
    return [noisy[..., :LOW_BINS], band_cross_power(noisy, noisy), band_means(noise[None]), fine_noise[None],
            hints]


def make_batch(random: Random, examples: list[Example], channels: int = 1) -> Batch:
    rows = []
    for example in examples:
        clean, noisy = as_channels(random, example, channels)
        hints = np.array([example.is_marked, example.less_room])
        rows.append([clean[..., :LOW_BINS], band_cross_power(clean, clean), band_cross_power(clean, noisy),
                     *observe(noisy, *example.profile, hints)])
    low, bands, shared, *seen = (torch.from_numpy(np.stack(column)) for column in zip(*rows))
    return Batch(Observation(*seen), low, bands, shared, torch.tensor([each.is_clean for each in examples]))
