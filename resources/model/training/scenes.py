"""Mixes one example for either mode: what is wanted, what is not, and what the network is told."""
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

import profiles
import recipe
from arrays import Array, Random
from layout import FRAMES_PER_SECOND
from material import Material, limit_band
from profiles import Profile
from recipe import FRAMES
from spectra import apply_decibels, rescale, squared

NOISE_FRAMES = FRAMES + FRAMES_PER_SECOND  # with a pause to measure the profile in


@dataclass
class Example:
    wanted: Array
    unwanted: Array
    profile: Profile
    is_marked: bool = False
    less_room: float = 0
    is_clean: bool = False


def silence_partly(random: Random, parts: list[Array]) -> None:
    if recipe.PARTLY_SILENT.happens(random):
        frames = len(parts[0])
        start = random.uniform(0.07, 0.7) * frames
        audible = np.clip((np.arange(frames) - start) / random.uniform(1, 5), 0, 1)
        audible = audible[:: random.choice([1, -1])] * (not recipe.WHOLLY_SILENT.happens(random))
        for part in parts:
            part *= audible[:, None].astype(np.float32)


def split_off_pause(random: Random, noise: Array) -> tuple[Array, Array]:
    """The noise under the wanted sound, and a stretch of it alone from just before or after."""
    is_short = recipe.SHORT_PAUSE.happens(random)
    pause = int(random.integers(16, FRAMES_PER_SECOND)) if is_short else FRAMES_PER_SECOND
    if random.random() < 0.5:
        return noise[:FRAMES], noise[-pause:]
    return noise[-FRAMES:], noise[:pause]


def background(random: Random, material: Material, scene: str, with_rumble: bool, frames: int) -> Array:
    noise = (material.changing_noise if scene == "changing" else material.steady_noise)(random, frames)
    if with_rumble:
        noise += rescale(material.rumble(random, frames, scene == "changing"), recipe.RUMBLE_DB.draw(random))
    return rescale(noise)


def noise_under_voice(random: Random, material: Material, scene: str) -> tuple[Array, Array]:
    noise = background(random, material, scene, recipe.VOICE_RUMBLE.happens(random), NOISE_FRAMES)
    level_db = -recipe.SCENE_SNRS_DB.get(scene, recipe.VOICE_SNRS_DB.draw(random)).draw(random)
    if scene not in recipe.OVER_A_BED:
        return split_off_pause(random, rescale(noise, level_db))
    bed, pause = split_off_pause(random, rescale(noise, level_db + recipe.CLATTER_BED_DB.draw(random)))
    sounds = material.foreground_sounds(random, recipe.OVER_A_BED[scene], FRAMES)
    return bed + rescale(sounds, level_db), pause


def dynamics_db(random: Random, voice: Array, noise: Array) -> Array | None:
    """The gain of each frame, if the recording went through a noise gate or automatic gain."""
    if recipe.GATED.happens(random):
        is_loud = squared(voice).mean(1) > 10 ** (recipe.GATE_THRESHOLD_DB.draw(random) / 10)
        is_open = ndimage.maximum_filter1d(is_loud.astype(float), int(random.integers(3, 16)))
        closed = 10 ** (-recipe.GATE_DEPTH_DB.draw(random) / 20)
        return np.asarray(20 * np.log10(closed + ndimage.uniform_filter1d(is_open, 2)))[:, None]
    if recipe.AUTOMATIC_GAIN.happens(random):
        level = 10 * np.log10(squared(voice + noise).mean(1) + 1e-12)
        release = np.arange(len(level)) * random.uniform(0.3, 1.2)
        held = np.maximum.accumulate(level + release) - release
        return np.asarray(np.minimum(-held, recipe.AUTOMATIC_GAIN_RANGE_DB.draw(random)))[:, None]
    return None


def other_voices(random: Random, scene: str) -> list[tuple[str, float]]:
    """The kind of each, and its level over the first voice in decibels."""
    if scene == "laughter":
        return [(recipe.LAUGHTER_KINDS.draw(random), recipe.LAUGHER_DB.draw(random))
                for _ in range(int(recipe.LAUGHERS.draw(random)))]
    second = recipe.SECOND_VOICE_WHEN_CLEAN if scene == "clean" else recipe.SECOND_VOICE
    count = recipe.CHATTER_OTHERS.draw(random) if scene == "chatter" else second.happens(random)
    return [(recipe.VOICE_KINDS.draw(random), recipe.SECOND_VOICE_DB.draw(random)) for _ in range(count)]


def voice_example(random: Random, material: Material, scene: str, kind: str | None = None) -> Example:
    asks_for_less = scene == "room" or recipe.LESS_ROOM_BESIDES.happens(random)
    less_room = recipe.LESS_ROOM.draw(random).draw(random) if asks_for_less else 0
    is_lively = scene in ("clean", "chatter", "laughter")
    room_chance = recipe.ROOM_WHEN_LIVELY if is_lively else recipe.ROOM_BESIDES
    room = less_room if scene == "room" or room_chance.happens(random) else None
    outbursts = recipe.OUTBURSTS_WHEN_LIVELY if is_lively else recipe.OUTBURSTS
    heard, wanted = material.voice(random, kind or recipe.VOICE_KINDS.draw(random), FRAMES, room,
                                   outbursts.happens(random))
    for other_kind, level_db in other_voices(random, scene):
        other = material.voice(random, other_kind, FRAMES, room)
        if scene == "laughter":
            silence_partly(random, other)
        gain = np.float32(10 ** (level_db / 20))
        heard, wanted = heard + gain * other[0], wanted + gain * other[1]
    if scene == "clean":
        limit_band(random, [heard, wanted])
        profile = profiles.found_under_voice(random, None, heard)
        return Example(wanted, heard - wanted, profile, less_room=less_room, is_clean=not room)

    if room is None and scene != "radio":
        silence_partly(random, [heard, wanted])
    noise, pause = noise_under_voice(random, material, scene)
    limit_band(random, [heard, wanted, noise, pause])
    if (gain_db := dynamics_db(random, heard, noise)) is not None:
        for part in (heard, wanted, noise):
            apply_decibels(part, gain_db)
    noisy = heard + noise
    is_marked = recipe.VOICE_MARKED.happens(random)
    if is_marked:
        profile = profiles.marked(random, pause)
    elif gain_db is not None and recipe.DYNAMICS_SEEN_THROUGH.happens(random):
        profile = profiles.found_through_dynamics(random, pause)
    else:
        profile = profiles.found_under_voice(random, pause, noisy)
    return Example(wanted, noisy - wanted, profile, is_marked, less_room)


def sound_example(random: Random, material: Material, scene: str, kind: str | None = None) -> Example:
    wanted = material.sound_or_song(random, kind or recipe.SOUND_KINDS.draw(random), FRAMES)
    if scene == "clean":
        limit_band(random, [wanted])
        return Example(wanted, np.zeros_like(wanted), profiles.false_floor(random, wanted), is_clean=True)
    silence_partly(random, [wanted])
    noise = background(random, material, scene, recipe.SOUND_RUMBLE.happens(random), NOISE_FRAMES)
    rescale(noise, -recipe.SOUND_SNRS_DB.draw(random).draw(random))
    limit_band(random, [wanted, noise])
    under, pause = split_off_pause(random, noise)
    if recipe.SOUND_MARKED.happens(random):
        return Example(wanted, under, profiles.marked(random, pause), is_marked=True)
    return Example(wanted, under, profiles.found_under_sounds(random, pause, wanted))
