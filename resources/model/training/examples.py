"""Mixes training examples and stacks them into batches."""
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor

import profiles
from arrays import Array, Random
from features import BAND_MEAN
from layout import BIN_HZ, FRAMES_PER_SECOND, LOW_BINS, SINGLE_BIN_BANDS
from material import Material, apply_decibels, low_pass, rescale
from model import Observation

FRAMES = 144
PAUSE_FRAMES = FRAMES_PER_SECOND
SCENES = {"speech": 0.22, "speech-changing": 0.32, "music": 0.33, "music-changing": 0.015,
          "clean-speech": 0.035, "clean-music": 0.08}
SHARE_OF_STEREO = 0.08
WIDE_BAND_MEAN = BAND_MEAN[SINGLE_BIN_BANDS:, SINGLE_BIN_BANDS:].contiguous()


@dataclass
class Batch:
    seen: Observation
    clean: Tensor  # short spectra [batch, channel, time, LOW_BINS]
    clean_bands: Tensor  # [batch, time, BANDS]
    shared_bands: Tensor  # cross power of clean and noisy [batch, time, BANDS]
    scenes: list[str]


def draw_wanted(random: Random, material: Material, scene: str) -> Array:
    wanted = material.speech(random, FRAMES) if "speech" in scene else material.music(random, FRAMES)
    if "clean" not in scene and random.random() < 0.22:
        audible = np.clip((np.arange(FRAMES) - random.uniform(10, 100)) / random.uniform(1, 5), 0, 1)
        wanted *= audible[:: random.choice([1, -1]), None].astype(np.float32) * (random.random() > 0.06)
    return wanted


def draw_noise(random: Random, material: Material, scene: str, only_speech: bool) -> tuple[Array, Array]:
    """The noise under the wanted sound, and a stretch of it alone from just before or after."""
    frames = FRAMES + PAUSE_FRAMES
    noise = (material.changing_noise if "changing" in scene else material.steady_noise)(random, frames)
    if random.random() < (0.33 if scene.startswith("speech") else 0.08):
        noise += rescale(material.rumble(random, frames, "changing" in scene), random.uniform(-8, 14))
    if only_speech and random.random() < 0.3:
        noise += rescale(material.music(random, frames), random.uniform(-5, 10))
    snr_db = random.uniform(-4, 21) if random.random() < 0.88 else random.uniform(20, 36)
    rescale(noise, -snr_db)
    pause = int(random.integers(16, PAUSE_FRAMES + 1)) if random.random() < 0.4 else PAUSE_FRAMES
    return (noise[:FRAMES], noise[-pause:]) if random.random() < 0.5 else (noise[-FRAMES:], noise[:pause])


def limit_band(random: Random, parts: list[Array]) -> None:
    """Imitates a low sample rate, or a codec's low-pass filter."""
    choice = random.random()
    if choice < 0.38:
        edges_hz = [8000, 4000, 11025, 16000, random.uniform(500, 6000)]
        edge_hz = random.choice(edges_hz, p=[0.6, 0.1, 0.15, 0.1, 0.05])
        for part in parts:
            part[:, int(edge_hz / BIN_HZ):] = 0
    elif choice < 0.48:
        shape = low_pass(random.uniform(3500, 17000), 20)
        for part in parts:
            apply_decibels(part, shape)


def mix(random: Random, material: Material, scene: str, channels: int) -> tuple[Array, ...]:
    """Clean and noisy spectra [channel, time, BINS], the profile at both resolutions, and the hints."""
    is_speech, is_told = "speech" in scene, random.random() < 0.12
    clean = draw_wanted(random, material, scene)
    if "clean" in scene:
        limit_band(random, [clean])
        noise, is_marked = np.zeros_like(clean), False
        profile = profiles.found(random, None, clean, is_speech)
    else:
        noise, pause = (part.copy() for part in draw_noise(random, material, scene, is_speech and is_told))
        limit_band(random, [clean, noise, pause])
        is_marked = random.random() < 0.45
        profile = (profiles.marked(random, pause) if is_marked
                   else profiles.found(random, pause, clean + noise, is_speech))
    if channels == 1:
        clean, noise = clean[None], noise[None]
    else:
        pan = random.uniform(0, np.pi / 2)
        clean = clean * (2**0.5 * np.array([np.cos(pan), np.sin(pan)])).astype(np.float32)[:, None, None]
        noise = np.stack([noise, np.roll(noise, 4, 0)])
    noisy = clean + noise
    if random.random() < 0.15:
        at_start, count = random.random() < 0.5, random.integers(1, 30)
        silent = slice(count) if at_start else slice(-count, None)
        clean[:, silent] = noisy[:, silent] = 0
    return clean, noisy, *profile, np.array([is_marked, is_told and is_speech, is_told and not is_speech])


def band_cross_power(first: Array, second: Array) -> Array:
    """The real part of first * conj(second), [channel, time, BINS], as means over channels and bands."""
    product = first.view(np.float32) * second.view(np.float32)
    product = product[0] if len(product) == 1 else product.mean(0)
    bins = product[:, ::2] + product[:, 1::2]
    wide = torch.from_numpy(bins[:, SINGLE_BIN_BANDS:]) @ WIDE_BAND_MEAN
    return np.concatenate([bins[:, :SINGLE_BIN_BANDS], wide.numpy()], 1)


def observe(noisy: Array, noise: Array, fine_noise: Array, hints: Array) -> list[Array]:
    """The fields of an Observation for one example."""
    noise, fine_noise, hints = (given.astype(np.float32) for given in (noise, fine_noise, hints))
    return [noisy[..., :LOW_BINS], band_cross_power(noisy, noisy), noise[None] @ BAND_MEAN.numpy(),
            fine_noise[None], hints]


def make_batch(random: Random, material: Material, size: int, only_scene: str | None = None) -> Batch:
    channels = 2 if random.random() < SHARE_OF_STEREO else 1
    shares = list(SCENES.values())
    scenes = [only_scene or random.choice(list(SCENES), p=shares) for _ in range(size // channels)]
    rows = []
    for scene in scenes:
        clean, noisy, *given = mix(random, material, scene, channels)
        rows.append([clean[..., :LOW_BINS], band_cross_power(clean, clean), band_cross_power(clean, noisy),
                     *observe(noisy, *given)])
    low, bands, shared, *seen = (torch.from_numpy(np.stack(column)) for column in zip(*rows))
    return Batch(Observation(*seen), low, bands, shared, scenes)
