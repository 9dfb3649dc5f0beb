"""Draws voices, other sounds and noise from the pool, as short spectra with random speed and colour."""
from pathlib import Path

import numpy as np
from scipy import fft, signal

import recipe
from arrays import Array, Random
from click_consonants import add_clicks
from layout import BINS, FRAME_SECONDS, FRAMES_PER_SECOND
from odds import Between, Shares
from outbursts import interrupt
from pool import Pool, Recording
from rooms import artificial_tail, hall_tail, with_direct_sound
from spectra import (OCTAVES, Framing, apply_decibels, colour, curve, high_pass, low_pass, mean_power,
                     rescale, squared)

UNBROKEN_KINDS = ("steady", "noise", "white", "hum", "babble", "music", "song", "wind", "audience",
                  "machine", "radio")
TOO_FEW_TO_SPLIT = ("song",)


class Material:
    """Every result has a mean power of one."""

    def __init__(self, folder: Path, held_out: bool, framing: Framing = Framing()) -> None:
        kinds = [path.name for path in folder.iterdir()]
        self._pools = {kind: Pool(folder, kind, held_out and kind not in TOO_FEW_TO_SPLIT) for kind in kinds}
        self._framing = framing

    def _choose(self, random: Random, kind: str, speeds: Between) -> tuple[Recording, int]:
        """A recording and a hop. Another hop than the model's changes speed and pitch at no cost."""
        recording = self._pools[kind].draw(random)
        hop = recording.rate * self._framing.seconds / 2 * speeds.draw(random)
        return recording, fft.next_fast_len(int(hop), True)

    def draw(self, random: Random, kind: str, frames: int, speeds: Between) -> Array:
        recording, hop = self._choose(random, kind, speeds)
        rest = 0 if kind in UNBROKEN_KINDS else int(recipe.REST_SECONDS.draw(random) * recording.rate)
        samples = recording.excerpt(random, self._framing.samples_under(frames, hop), rest)
        return rescale(self._framing.analyse(samples, hop))

    def voice(self, random: Random, kind: str, frames: int, less_room: float | None = None,
              has_outbursts: bool = False) -> list[Array]:
        """The voice as it is heard, then as it is wanted. It is in a room unless `less_room` is None."""
        speeds = recipe.SMALL_VOICE_SPEED if recipe.SMALL_VOICE.happens(random) else recipe.VOICE_SPEED
        is_clicking = kind == "clicking"
        kind = recipe.CLICKING_KINDS.draw(random) if is_clicking else kind
        recording, hop = self._choose(random, kind, speeds)
        length = self._framing.samples_under(frames, hop)
        rate = 2 * hop / FRAME_SECONDS
        responses = [] if less_room is None else self._responses(random, rate, less_room)
        size = fft.next_fast_len(length + len(responses[0]), True) if responses else length
        dry = recording.excerpt(random, size)
        if is_clicking:
            add_clicks(random, dry[-length:], rate)
        elif has_outbursts:
            if recipe.BACKWARDS.happens(random):
                dry = dry[::-1].copy()
            interrupt(random, dry[-length:], rate, self._pools["vocal"])
        versions = convolved(dry, responses, length) if responses else [dry]
        parts = [self._framing.analyse(samples, hop) for samples in versions]
        shape = microphone_colour(random)
        treble_fade = random.uniform(0.25, 0.7) * recipe.INVENTED_TREBLE.happens(random)
        for part in parts:
            if recording.rate <= 16000 and treble_fade:
                invent_treble(part, int(hop * 0.86), treble_fade)
            apply_decibels(part, shape)
        scale = np.float32(mean_power(parts[0]) ** -0.5)
        return [parts[0] * scale, parts[-1] * scale]

    def _room_response(self, random: Random, rate: float) -> Array:
        room = self._pools[recipe.ROOM_KINDS.draw(random)].draw(random)
        response = room.samples[: int(1.3 * room.rate)].astype(np.float32)
        if (skip := round(room.rate / rate)) > 1:
            response = np.add.reduceat(response, np.arange(0, len(response), skip))
        time = np.arange(len(response), dtype=np.float32) / np.float32(rate)
        if recipe.SHORTENED_ROOM.happens(random):
            response *= np.exp(time * np.float32(np.log(1e-3) / recipe.SHORTENED_SECONDS.draw(random)))
        if recipe.NEARER_TALKER.happens(random):
            response[0] += np.linalg.norm(response) * 10 ** (recipe.NEARER_DIRECT_DB.draw(random) / 20)
        return response

    def _responses(self, random: Random, rate: float, less_room: float) -> list[Array]:
        """The room as it is and then, if less of it is asked for, as it is wanted."""
        if not less_room and recipe.HALL.happens(random):
            tail = artificial_tail if recipe.ARTIFICIAL_HALL.happens(random) else hall_tail
            response = with_direct_sound(tail(random, rate, recipe.HALL_SECONDS.draw(random)),
                                         recipe.HALL_DIRECT_DB.draw(random))
        else:
            response = self._room_response(random, rate)
        responses = [response]
        if less_room:
            responses.append(np.where(np.arange(len(response)) < recipe.EARLY_SECONDS * rate, response,
                                      response * np.float32(1 - less_room)))
        return responses

    def sound(self, random: Random, kinds: Shares[str], frames: int,
              speeds: Between = recipe.SOUND_SPEED) -> Array:
        spectra = self.draw(random, kinds.draw(random), frames, speeds)
        shape = colour(random, recipe.SOUND_COLOUR_DB.draw(random))
        if recipe.THIN_SOUND.happens(random):
            shape += high_pass(recipe.THIN_SOUND_HZ.draw(random), 2)
        return rescale(apply_decibels(spectra, shape))

    def sound_or_song(self, random: Random, kind: str, frames: int,
                      speeds: Between = recipe.SOUND_SPEED) -> Array:
        """Most of the music is instrumental, so some of it gets a voice."""
        spectra = self.sound(random, Shares({kind: 1}), frames, speeds)
        if kind in ("music", "midi") and recipe.VOICE_OVER_MUSIC.happens(random):
            voice = self.draw(random, recipe.VOICE_OVER_MUSIC_KINDS.draw(random), frames, recipe.VOICE_SPEED)
            spectra += rescale(voice, recipe.VOICE_OVER_MUSIC_DB.draw(random))
        return rescale(spectra)

    def wash(self, random: Random, dry: Array) -> Array:
        """The late reverberation of `dry`: noise that follows its power slowly."""
        decay = 1e-6 ** (1 / (FRAMES_PER_SECOND * recipe.WASH_SECONDS.draw(random)))
        power = squared(dry)
        tail, _ = signal.lfilter([1 - decay], [1, -decay], power, 0, zi=decay * power.mean(0, keepdims=True))
        spectra = self.draw(random, "white", len(dry), recipe.MADE_NOISE_SPEED) * np.sqrt(tail, dtype="f")
        return rescale(apply_decibels(spectra, low_pass(recipe.WASH_HZ.draw(random), random.uniform(1, 3))))

    def sweep(self, random: Random, frames: int) -> Array:
        path = curve(random, np.arange(frames), random.uniform(3, 9))[:, None]
        centre = recipe.SWEEP_OCTAVES.draw(random) + recipe.SWEEP_RANGE_OCTAVES.draw(random) * path
        resonance = -10 * np.log10(1 + ((OCTAVES - centre) / recipe.SWEEP_WIDTH_OCTAVES.draw(random)) ** 4)
        spectra = self.draw(random, "white", frames, recipe.MADE_NOISE_SPEED)
        return rescale(apply_decibels(spectra, resonance + 2 * swell(random, frames)))

    def ambience(self, random: Random, frames: int) -> Array:
        spectra = self.sound(random, recipe.AMBIENCE_KINDS, frames)
        apply_decibels(spectra, low_pass(recipe.AMBIENCE_TOP_HZ.draw(random), random.uniform(1, 5)))
        return rescale(apply_decibels(spectra, swell(random, frames) * recipe.AMBIENCE_SWELL_DB.draw(random)))

    def steady_noise(self, random: Random, frames: int) -> Array:
        kind = recipe.STEADY_KINDS.draw(random)
        speeds = recipe.STEADY_SPEED if kind == "steady" else recipe.MADE_NOISE_SPEED
        spectra = self.draw(random, kind, frames, speeds)
        shape = colour(random, recipe.STEADY_COLOUR_DB.draw(random))
        if kind == "white":
            shape -= recipe.HISS_SLOPES.draw(random).draw(random) * np.maximum(OCTAVES,
                                                                               random.uniform(-6, -3))
        if recipe.BASS_HEAVY.happens(random):
            bass = low_pass(recipe.BASS_HEAVY_HZ.draw(random), random.uniform(1, 3))
            shape += np.maximum(bass + recipe.BASS_HEAVY_DB.draw(random), 0)
        return rescale(apply_decibels(spectra, shape))

    def rumble(self, random: Random, frames: int, changing: bool) -> Array:
        """Traffic through walls, ventilation, wind and handling: mostly bass, down to a drifting offset."""
        kind = recipe.RUMBLE_KINDS.draw(random) if changing else recipe.STEADY_KINDS.draw(random)
        spectra = self.draw(random, kind, frames, recipe.RUMBLE_SPEED)
        apply_decibels(spectra,
                       low_pass(recipe.RUMBLE_HZ.draw(random), random.uniform(1, 4)) + colour(random, 3))
        if changing:
            apply_decibels(spectra, swell(random, frames) * recipe.RUMBLE_SWELL_DB.draw(random))
        return rescale(spectra)

    def changing_noise(self, random: Random, frames: int) -> Array:
        spectra = self.steady_noise(random, frames)
        if recipe.BED_SWELLS.happens(random):
            rescale(apply_decibels(spectra, swell(random, frames) * recipe.SWELL_DB.draw(random)))
        foreground = self._foreground(random, recipe.FOREGROUND_KINDS, frames)
        apply_decibels(foreground, swell(random, frames) * recipe.SWELL_DB.draw(random) / 2)
        spectra += rescale(foreground, recipe.FOREGROUND_DB.draw(random))
        return rescale(spectra)

    def foreground_sounds(self, random: Random, kinds: Shares[str], frames: int) -> Array:
        spectra = self._foreground(random, kinds, frames)
        if recipe.SECOND_CLATTER.happens(random):
            spectra += self._foreground(random, kinds, frames)
        return rescale(spectra)

    def _foreground(self, random: Random, kinds: Shares[str], frames: int) -> Array:
        spectra = self.draw(random, kinds.draw(random), frames, recipe.FOREGROUND_SPEED)
        shape = colour(random, 3)
        if recipe.DISTANT.happens(random):
            shape += low_pass(recipe.DISTANT_HZ.draw(random), random.uniform(0.5, 1.5))
        return rescale(apply_decibels(spectra, shape))


def convolved(dry: Array, responses: list[Array], length: int) -> list[Array]:
    """The last `length` samples through each response, which must fit into the samples before those."""
    spectrum = fft.rfft(dry)
    return [fft.irfft(spectrum * fft.rfft(each, len(dry)), len(dry))[-length:] for each in responses]


def swell(random: Random, frames: int) -> Array:
    return curve(random, np.arange(frames), recipe.SWELL_TURNS.draw(random))[:, None]


def microphone_colour(random: Random) -> Array:
    shape = colour(random, recipe.VOICE_COLOUR_DB.draw(random))
    if recipe.CLOSE_MICROPHONE.happens(random):
        bass = 10 ** (low_pass(recipe.CLOSE_BASS_HZ.draw(random), 2) / 10)
        shape += recipe.CLOSE_BASS_DB.draw(random) * bass
    elif recipe.THIN_MICROPHONE.happens(random):
        shape += high_pass(recipe.THIN_BASS_HZ.draw(random), 2)
    if recipe.SHARP_MICROPHONE.happens(random):
        treble = 10 ** (high_pass(recipe.SHARP_TREBLE_HZ.draw(random), 2) / 10)
        shape += recipe.SHARP_TREBLE_DB.draw(random) * treble
    return shape


def invent_treble(spectra: Array, edge: int, fade: float) -> None:
    """Copies the top of wide-band speech upwards, fading, so that sibilants reach the full band."""
    span = edge // 3
    for start in range(edge, BINS, span):
        count = min(span, BINS - start)
        spectra[:, start:start + count] = spectra[:, start - span:start - span + count] * np.float32(fade)


def limit_band(random: Random, parts: list[Array], frame_seconds: float = FRAME_SECONDS) -> None:
    """Imitates a low sample rate, or a codec's low-pass filter, on all parts alike."""
    edge = int(recipe.BANDWIDTHS_HZ.draw(random).draw(random) * frame_seconds)
    shape = low_pass(recipe.CODEC_LOW_PASS_HZ.draw(random),
                     20) if recipe.CODEC_LOW_PASS.happens(random) else None
    for part in parts:
        part[:, edge:] = 0
        if shape is not None:
            apply_decibels(part, np.maximum(shape, -100))
