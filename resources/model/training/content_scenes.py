"""Mixes one example for the content network, and labels each of its frames."""
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

import recipe
from arrays import Array, Random
from layout import LABELS, band_means, octave_sums
from material import Material, limit_band
from recipe import CONTENT_FRAMES
from scenes import background, dynamics_db
from spectra import apply_decibels, rescale, squared

# A label holds through the closures within a word, and through the rests between notes.
HOLD_FRAMES = {"talk": 5, "music": 25, "audience": 9, "interference": 15}
LOWEST_SHARE_DB = -40


@dataclass(frozen=True)
class ContentExample:
    bands: Array  # powers [time, BANDS]
    labels: Array  # [time, LABELS]
    background_db: Array  # [time, OCTAVES]: the share of each octave's power that is not talk


def interval(random: Random) -> Array:
    """A gain [time] that is one for a while, which may reach beyond an end of the example."""
    length = recipe.INTERVAL_FRAMES.draw(random)
    position = np.arange(CONTENT_FRAMES) - random.uniform(-length / 3, CONTENT_FRAMES - 2 * length / 3)
    gain = np.minimum(position / random.uniform(1, 3), (length - position) / random.uniform(1, 8))
    return np.asarray(gain.clip(0, 1), np.float32)


def presence(random: Random) -> Array:
    """A gain [time] for a sound that goes on throughout, comes for a while, or leaves for a while."""
    if not recipe.COMES_AND_GOES.happens(random):
        return np.ones(CONTENT_FRAMES, np.float32)
    return interval(random) if random.random() < 0.5 else 1 - interval(random)


class Scene:
    """Levels are in dB over the talk's, or over that which the talk would have."""

    def __init__(self, random: Random, material: Material) -> None:
        self._random, self._material = random, material
        self.labels = np.zeros((CONTENT_FRAMES, len(LABELS)), np.float32)
        self.talk: Array | None = None
        self.rest: list[Array] = []

    def _place(self, spectra: Array, label: str, gain: Array, level_db: float) -> Array:
        """For spectra with a mean power of one."""
        if label in LABELS:
            is_audible = squared(spectra).mean(1) > 10 ** (recipe.AUDIBLE_DB / 10)
            heard = ndimage.maximum_filter1d(is_audible, HOLD_FRAMES[label]) & (gain > 0.2)
            self.labels[heard, LABELS.index(label)] = 1
        return apply_decibels(spectra, 20 * np.log10(gain[:, None] + 1e-9) + level_db)

    def add_talk(self, gain: Array) -> None:
        random = self._random
        room = 0 if recipe.TALK_IN_ROOM.happens(random) else None
        talk = self._material.voice(random, recipe.TALK_KINDS.draw(random), CONTENT_FRAMES, room)[0]
        if recipe.SECOND_VOICE.happens(random):
            talk += self._material.voice(random, recipe.TALK_KINDS.draw(random), CONTENT_FRAMES, room)[0]
        self.talk = self._place(rescale(talk), "talk", gain, 0)

    def add(self, sound: str, gain: Array, level_db: float) -> None:
        label, kinds, speeds = recipe.CONTENT_SOUNDS[sound]
        spectra = self._material.sound(self._random, kinds, CONTENT_FRAMES, speeds)
        self.rest.append(self._place(spectra, label, gain, level_db))

    def add_noise(self, kind: str, level_db: float) -> None:
        if kind == "clean":
            return
        random = self._random
        noise = background(random, self._material, kind, recipe.VOICE_RUMBLE.happens(random), CONTENT_FRAMES)
        if kind in recipe.CONTENT_SOUNDS:
            self.add(kind, presence(random), level_db)
            level_db += recipe.BED_UNDER_EVENTS_DB.draw(random)
        self.rest.append(rescale(noise, level_db))


def compose(random: Random, material: Material, name: str) -> Scene:
    scene = Scene(random, material)
    if name in ("talk", "pause"):
        noise = recipe.NOISE_UNDER_TALK.draw(random)
        if name == "talk" or noise == "clean":
            scene.add_talk(presence(random))
        scene.add_noise(noise, -recipe.TALK_SNRS_DB.draw(random).draw(random))
        return scene
    level_db = 0.0
    if name == "talk over music":
        level_db = recipe.BED_DB.draw(random)
        scene.add_talk(presence(random))
        scene.add("music", presence(random), level_db)
    elif name == "interlude":
        level_db, gain = recipe.INTERLUDE_DB.draw(random), interval(random)
        scene.add_talk(1 - ndimage.maximum_filter1d(gain, random.integers(1, 20)))
        scene.add(recipe.INTERLUDES.draw(random), gain, level_db)
    else:
        scene.add(name, presence(random), 0)
        if name == "singing" and recipe.ACCOMPANIED.happens(random):
            scene.add("music", presence(random), recipe.ACCOMPANIMENT_DB.draw(random))
    scene.add_noise(recipe.NOISE_UNDER_OTHERS.draw(random), level_db - recipe.OTHERS_SNR_DB.draw(random))
    return scene


def content_example(random: Random, material: Material, name: str) -> ContentExample:
    scene = compose(random, material, name)
    parts = scene.rest if scene.talk is None else [scene.talk, *scene.rest]
    rest = sum(scene.rest, np.zeros_like(parts[0]))
    mix = rest.copy() if scene.talk is None else scene.talk + rest
    if (gain_db := dynamics_db(random, parts[0], mix - parts[0])) is not None:
        apply_decibels(mix, gain_db)
        apply_decibels(rest, gain_db)
    if recipe.SHORT_CLIP.happens(random):
        silent = interval(random) == 0
        mix[silent] = rest[silent] = scene.labels[silent] = 0
    limit_band(random, [mix, rest])
    bands = band_means(squared(mix))
    share = (octave_sums(band_means(squared(rest))) + 1e-12) / (octave_sums(bands) + 1e-12)
    return ContentExample(bands, scene.labels, (10 * np.log10(share)).clip(LOWEST_SHARE_DB, 0))
