"""Trains the network that judges how much of a recording's floor is noise."""
from collections import deque
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

import recipe
from arrays import Array, Random
from floor_features import CELL_ROWS, FLOOR_BINS, cells_of, floor_features
from material import Material, limit_band
from network import FloorNetwork
from replay import Replay
from scenes import background
from spectra import Framing, apply_decibels, curve, low_pass, rescale, squared

BATCH_SIZE = 16
FRESH_EXAMPLES = 4
# Harm is rare, and clipping the gradient cuts it down to the size of any other batch's. So examples that were
# harmed come back in every batch.
HARMED_EXAMPLES = 1
KEPT_HARMED = 500
LEAST_HARMED = 20
NOISY_HARM_DB = -0.5
CLEAN_HARM_DB = 30
VALIDATION_EXAMPLES = 256
JUDGED_ROWS = 20
HANN = Framing(sine_power=2, seconds=0.0464)  # as in core/noise/level_map.cpp
FRAMES_PER_SECOND = 2 / HANN.seconds

MOST_OVER_FLOOR = 1.5
EXACT = 1e-6  # an error this far below the signal counts as none
OCTAVE_BANDS = functional.one_hot(torch.log2(torch.arange(FLOOR_BINS) / 2 + 1).long()).float()
HARM_WEIGHT = 14.0
CLEAN_WEIGHT = 0.2
CLEAN_ENOUGH_DB = 38
BAND_WEIGHT = 0.3
LEVEL_WEIGHT = 0.15


def surges(random: Random, frames: int) -> Array:
    """A gain in dB for each frame [time, 1]."""
    turns = 2 + recipe.SURGE_TURNS_PER_SECOND.draw(random) * frames / FRAMES_PER_SECOND
    return recipe.SURGE_DB.draw(random) * curve(random, np.arange(frames), turns)[:, None]


def wanted_sound(random: Random, material: Material, kind: str, frames: int) -> Array:
    sound = material.sound_or_song(random, kind, frames, recipe.FLOOR_SPEED)
    if kind in recipe.MUSIC_KINDS.of and recipe.WASHED.happens(random):
        sound += rescale(material.wash(random, sound), recipe.WASH_DB.draw(random))
    if kind in recipe.MUSIC_KINDS.of and recipe.SWEPT.happens(random):
        sound += rescale(material.sweep(random, frames), recipe.SWEEP_DB.draw(random))
    if kind in recipe.MUSIC_KINDS.of and recipe.AMBIENCE.happens(random):
        sound = rescale(sound) + rescale(material.ambience(random, frames), recipe.AMBIENCE_DB.draw(random))
    if kind != "speech" and recipe.OWN_BASS.happens(random):
        bass = material.draw(random, recipe.OWN_BASS_KINDS.draw(random), frames, recipe.RUMBLE_SPEED)
        apply_decibels(bass, low_pass(recipe.OWN_BASS_HZ.draw(random), random.uniform(1.5, 4)))
        apply_decibels(bass, surges(random, frames))
        sound = rescale(sound) + rescale(bass, recipe.OWN_BASS_DB.draw(random))
    if kind in recipe.ROARING_KINDS and recipe.SURGING.happens(random):
        apply_decibels(sound, surges(random, frames))
    return rescale(sound)


def example(random: Random, material: Material, scene: str, kind: str) -> list[Array]:
    """Features, floor, the true noise's mean, and some cells of the mix, the wanted sound and the noise."""
    frames = int(recipe.FLOOR_SECONDS.draw(random) * FRAMES_PER_SECOND)
    wanted = wanted_sound(random, material, kind, frames)
    noise = np.zeros_like(wanted)
    if scene != "clean":
        noise = background(random, material, scene, recipe.FLOOR_RUMBLE.happens(random), frames)
        rescale(noise, -recipe.FLOOR_SNR_DB.draw(random))
        if recipe.FLOOR_PAUSES.happens(random):
            pause = min(int(recipe.FLOOR_PAUSE_SECONDS.draw(random) * FRAMES_PER_SECOND), frames // 4)
            wanted[:pause] = wanted[-pause:] = 0
    limit_band(random, [wanted, noise], HANN.seconds)
    mix, wanted, noise = (squared(each)[:, :FLOOR_BINS] for each in (wanted + noise, wanted, noise))
    # The product leaves out digital silence too.
    sounding = mix.any(1)
    if sounding.sum() < FRAMES_PER_SECOND:
        return example(random, material, scene, kind)
    mix, wanted, noise = mix[sounding], wanted[sounding], noise[sounding]
    floor, features = floor_features(mix)
    rows = np.arange(CELL_ROWS)[:, None] + np.linspace(0, len(mix) - CELL_ROWS, JUDGED_ROWS).astype(int)
    judged = [cells_of(power[rows])[0] for power in (mix, wanted, noise)]
    return [features, floor.astype(np.float32), noise.mean(0), wanted.mean(0), *judged]


def noise_from(floor: Tensor, logits: Tensor) -> Tensor:
    return MOST_OVER_FLOOR * floor * torch.exp(2 * functional.logsigmoid(logits + 1))


def decibels(ratio: Tensor) -> Tensor:
    return 10 * ratio.log10()


class FloorTask:
    largest_gradient = 2.0

    def __init__(self, pool: Path, dtype: torch.dtype) -> None:
        self.network = FloorNetwork()
        self._dtype = dtype
        self._material, self._held_out = (Material(pool, side, HANN) for side in (False, True))
        self._replay: Replay[list[Array]] = Replay()
        self._harmed: deque[list[Array]] = deque(maxlen=KEPT_HARMED)

    def _judged(self, examples: list[list[Array]]) -> tuple[Tensor, Tensor]:
        """The loss, and the gain in SNR (the SNR itself for clean sound) of a filter like Wiener's."""
        features, floor, true_noise, signal, mix, wanted, noise = (
            torch.from_numpy(np.stack(column)) for column in zip(*examples))
        found = noise_from(floor, self.network(features.to(self._dtype)).float())
        share = (found[:, None] / (mix + 1e-20)).clamp_max(30)
        gain = 1 / (1 + share + (2 * share) ** 3)
        error, before = (((1 - gain).square() * wanted + gain.square() * noise).mean(1), noise.mean(1))
        exact = EXACT * signal.sum(1, True) + 1e-12
        gain_db = decibels((before.sum(1) + exact[:, 0]) / (error.sum(1) + exact[:, 0]))
        # Hiss is heard though it has little of the power, so every octave also counts by itself.
        masked = 3e-3 * signal @ OCTAVE_BANDS + exact
        by_band_db = decibels((before @ OCTAVE_BANDS + masked) / (error @ OCTAVE_BANDS + masked)).mean(1)
        level_error_db = decibels((found + 1e-3 * floor) / (true_noise + 1e-3 * floor)).abs()
        level_error_db = (level_error_db * (true_noise > floor / 2)).mean(1)

        is_clean = true_noise.sum(1) == 0
        snr_db = gain_db - decibels(torch.tensor(EXACT))
        if_clean = CLEAN_WEIGHT * (HARM_WEIGHT * (CLEAN_ENOUGH_DB - snr_db).relu() - gain_db)
        if_noisy = HARM_WEIGHT * (-gain_db).relu() - gain_db + LEVEL_WEIGHT * level_error_db
        loss = torch.where(is_clean, if_clean, if_noisy) - BAND_WEIGHT * by_band_db
        return loss / 4, torch.where(is_clean, snr_db, gain_db)

    def losses(self, random: Random) -> Iterator[Tensor]:
        fresh, limits_db = [], []
        for _ in range(FRESH_EXAMPLES):
            kind = recipe.FLOOR_KINDS.draw(random)
            scenes = recipe.FLOOR_SCENES_UNDER_TALK if kind in recipe.TALK_KINDS.of else recipe.FLOOR_SCENES
            scene = scenes.draw(random)
            fresh.append(example(random, self._material, scene, kind))
            limits_db.append(CLEAN_HARM_DB if scene == "clean" else NOISY_HARM_DB)
        batch = self._replay.batch(random, fresh, BATCH_SIZE)
        if len(self._harmed) > LEAST_HARMED:
            batch[-HARMED_EXAMPLES:] = [self._harmed[index]
                                        for index in random.integers(len(self._harmed), size=HARMED_EXAMPLES)]
        losses, results_db = self._judged(batch)
        self._harmed.extend(each for each, result_db, limit_db in zip(fresh, results_db, limits_db)
                            if result_db < limit_db)
        yield losses.mean()

    def validate(self) -> str:
        """The mean and the worst result, and the share of examples that are harmed."""
        lines = []
        for scene, harm_db in (("steady", -1), ("clean", 20)):
            for kind in ("music", "midi", "sound", "noise", "speech"):
                random = np.random.default_rng(0)
                _, gains = self._judged([example(random, self._held_out, scene, kind)
                                         for _ in range(VALIDATION_EXAMPLES)])
                lines.append(f"{kind}, {scene}: {gains.mean():.2f} dB, worst {gains.min():.1f}, "
                             f"harmed {(gains < harm_db).float().mean():.1%}")
        return "\n".join(lines)
