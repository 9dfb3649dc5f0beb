"""Trains the network that tells talk and music from other sound, by which Automatic chooses its job."""
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from scipy import ndimage
from torch import Tensor
from torch.nn import functional

import recipe
from arrays import Array, Random
from features import content_features
from layout import band_means
from material import Material, limit_band
from network import ContentNetwork
from recipe import CONTENT_FRAMES
from replay import Replay
from scenes import background, dynamics_db, silence_partly
from spectra import Framing, apply_decibels, rescale, squared

BATCH_SIZE = 20
FRESH_EXAMPLES = 9
VALIDATION_EXAMPLES = 96
EVERY_OTHER_FRAME = Framing(step=2)
TALK_HOLD_FRAMES = 5  # bridges the closures within a word
MUSIC_HOLD_FRAMES = 25  # bridges the rests between notes
KINDS_WITHOUT_TALK = {"music": recipe.BED_KINDS, "singing": recipe.SINGING_KINDS,
                      "instrument": recipe.INSTRUMENT_KINDS, "other": recipe.OTHER_KINDS}


def audible(spectra: Array, hold: int) -> Array:
    """For spectra that had a mean power of one."""
    return np.asarray(ndimage.maximum_filter1d(squared(spectra).mean(1) > 10 ** (recipe.AUDIBLE_DB / 10),
                                               hold))


def noise_for(random: Random, material: Material, scene: str) -> Array:
    is_talk = scene == "talk"
    kind = (recipe.NOISE_UNDER_TALK if is_talk else recipe.NOISE_UNDER_OTHERS).draw(random)
    snr_db = (recipe.VOICE_SNRS_DB.draw(random) if is_talk else recipe.OTHERS_SNR_DB).draw(random)
    noise = background(random, material, kind, recipe.VOICE_RUMBLE.happens(random), CONTENT_FRAMES)
    if kind == "clatter":
        noise = material.clatter(random, CONTENT_FRAMES) + rescale(noise, recipe.CLATTER_BED_DB.draw(random))
    return rescale(noise, -200 if kind == "clean" else -snr_db)


def example(random: Random, material: Material, scene: str) -> tuple[Array, Array]:
    """Band powers [time, BANDS], and whether each frame holds talk and music [time, 2]."""
    labels = np.zeros((CONTENT_FRAMES, 2), np.float32)
    noise = noise_for(random, material, scene)
    if scene in KINDS_WITHOUT_TALK:
        lead = material.sound(random, KINDS_WITHOUT_TALK[scene], CONTENT_FRAMES, recipe.WIDE_SPEED)
        silence_partly(random, [lead])
        labels[:, 1] = audible(lead, MUSIC_HOLD_FRAMES) * (scene != "other")
    else:
        room = 0 if recipe.TALK_IN_ROOM.happens(random) else None
        lead = material.voice(random, recipe.TALK_KINDS.draw(random), CONTENT_FRAMES, room)[0]
        silence_partly(random, [lead])
        labels[:, 0] = audible(lead, TALK_HOLD_FRAMES)
    if scene == "talk over music":
        bed = material.sound(random, recipe.BED_KINDS, CONTENT_FRAMES)
        labels[:, 1] = audible(bed, MUSIC_HOLD_FRAMES)
        noise = rescale(noise + bed, recipe.BED_DB.draw(random))
    mix = lead + noise
    if (gain_db := dynamics_db(random, lead, noise)) is not None:
        apply_decibels(mix, gain_db)
    if recipe.SHORT_CLIP.happens(random):
        length = int(recipe.SHORT_CLIP_FRAMES.draw(random))
        silent = np.roll(np.arange(CONTENT_FRAMES) >= length, random.integers(CONTENT_FRAMES - length))
        mix[silent] = labels[silent] = 0
    limit_band(random, [mix])
    return band_means(squared(mix)), labels


class ContentTask:
    largest_gradient = 2.0

    def __init__(self, pool: Path, dtype: torch.dtype) -> None:
        self.network = ContentNetwork()
        self._dtype = dtype
        self._material, self._held_out = (Material(pool, side, EVERY_OTHER_FRAME) for side in (False, True))
        self._replay: Replay[tuple[Array, Array]] = Replay()

    def _run(self, examples: list[tuple[Array, Array]]) -> tuple[Tensor, Tensor]:
        bands, labels = (torch.from_numpy(np.stack(column)) for column in zip(*examples))
        return self.network(content_features(bands, self._dtype)).float(), labels

    def losses(self, random: Random) -> Iterator[Tensor]:
        fresh = [example(random, self._material,
                         recipe.CONTENT_SCENES.draw(random)) for _ in range(FRESH_EXAMPLES)]
        logits, labels = self._run(self._replay.batch(random, fresh, BATCH_SIZE))
        yield functional.binary_cross_entropy_with_logits(logits, labels)

    def validate(self) -> str:
        """The share of examples in which over a quarter of the frames are called talk, or a half music."""
        lines = []
        for scene in recipe.CONTENT_SCENES.of:
            random = np.random.default_rng(0)
            logits, _ = self._run([example(random, self._held_out,
                                           scene) for _ in range(VALIDATION_EXAMPLES)])
            talk, music = (logits.sigmoid().mean(1) > torch.tensor([0.25, 0.5])).float().mean(0)
            lines.append(f"{scene}: talk {talk:.2f}, music {music:.2f}")
        return "\n".join(lines)
