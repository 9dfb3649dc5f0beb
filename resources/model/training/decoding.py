"""Turns a group of audio files into one recording for the pool."""
import subprocess
from pathlib import Path

import numpy as np
import soundfile
from scipy import ndimage, signal

from arrays import Array, Random, unit_power
from pool import Recording
from rooms import ROOM_RATE

SOUND_FILE_SECONDS = 100
SONG_FILE_SECONDS = 300
SPEAKER_SECONDS = 2400
LEAST_SPEECH_RANGE_DB = 38
LONGEST_SILENCE_SECONDS = 0.4


def decode(path: Path, most_seconds: int) -> tuple[Array, int]:
    """The first channel from the start of a file, or no samples if it cannot be read."""
    if path.suffix == ".g722":
        return decode_g722([path])[: most_seconds * 16000], 16000
    try:
        with soundfile.SoundFile(path) as file:
            return file.read(most_seconds * file.samplerate, "float32", always_2d=True)[:, 0], file.samplerate
    except soundfile.LibsndfileError:
        return np.zeros(0, np.float32), 1


def decode_g722(paths: list[Path]) -> Array:
    command = ["ffmpeg", "-v", "error", "-f", "g722", "-i", "-", "-f", "f32le", "-"]
    stream = b"".join(path.read_bytes() for path in paths)
    decoded = subprocess.run(command, input=stream, capture_output=True, check=True).stdout
    return np.frombuffer(decoded, np.float32)


def decode_all(paths: list[Path], most_seconds: int) -> tuple[list[Array], int]:
    """The files at the sample rate that most of them have."""
    clips = [clip for clip in (decode(path, most_seconds) for path in paths) if clip[0].any()]
    if not clips:
        return [], 1
    rate = int(np.bincount([own for _, own in clips]).argmax())
    return [x if own == rate else signal.resample_poly(x, rate, own) for x, own in clips], rate


def trim_clean_speech(clip: Array, rate: int) -> Array | None:
    """The clip without its outer pauses, or None if its own noise would teach the network to keep noise."""
    block = rate // 50
    if len(clip) < 12 * block:
        return None
    clip = signal.sosfilt(signal.butter(3, 55, "highpass", fs=rate, output="sos"), clip)
    levels = 10 * np.log10(np.mean(clip[: len(clip) // block * block].reshape(-1, block) ** 2, 1) + 1e-12)
    if levels.max() - np.quantile(levels, 0.04) < LEAST_SPEECH_RANGE_DB:
        return None
    active = np.flatnonzero(levels > levels.max() - 36)
    kept = clip[max(active[0] - 2, 0) * block:(active[-1] + 4) * block].copy()
    fade = np.linspace(0, 1, block // 2)
    kept[: len(fade)] *= fade
    kept[-len(fade):] *= fade[::-1]
    return unit_power(kept)


def join_speech(name: str, paths: list[Path], random: Random) -> Recording | None:
    if paths[0].suffix == ".g722":
        whole, rate = decode_g722(paths), 16000
        clips = np.split(whole, np.cumsum([2 * path.stat().st_size for path in paths])[:-1])
    else:
        clips, rate = decode_all(paths, 60)
    parts = []
    for index in random.permutation(len(clips)):
        clip = trim_clean_speech(clips[index], rate)
        if clip is not None:
            parts += [clip * random.uniform(0.7, 1), np.zeros(int(rate * random.exponential(0.1)))]
    if sum(map(len, parts)) < 12 * rate:
        return None
    joined = np.concatenate(parts)[: SPEAKER_SECONDS * rate]
    return Recording(name, rate, joined)


def shorten_silences(clip: Array, rate: int) -> Array:
    """Many clips are padded with digital silence, and an excerpt of that would teach nothing."""
    block = rate // 50
    blocks = np.pad(clip, (0, -len(clip) % block)).reshape(-1, block)
    peaks = np.abs(blocks).max(1)
    near_sound = ndimage.maximum_filter1d(peaks, int(50 * LONGEST_SILENCE_SECONDS))
    kept: Array = blocks[near_sound > 1e-3 * peaks.max()].ravel()
    return kept


def join_sounds(name: str, paths: list[Path], most_seconds: int = SOUND_FILE_SECONDS) -> Recording | None:
    clips, rate = decode_all(paths, most_seconds)
    if not clips or rate < 16000:
        return None
    if all(len(clip) == rate for clip in clips):  # one recording, published in pieces of a second
        clips = [np.concatenate(clips)]
    joined = np.concatenate([unit_power(shorten_silences(clip - clip.mean(), rate)) for clip in clips])
    return Recording(name, rate, joined) if len(joined) > rate // 2 else None


def room_response(name: str, path: Path) -> Recording:
    """Starts at the direct sound."""
    samples, rate = decode(path, 3)
    samples = signal.resample_poly(samples, ROOM_RATE, rate)
    return Recording(name, ROOM_RATE, samples[int(np.argmax(np.abs(samples) > np.abs(samples).max() / 10)):])


def is_steady(noise: Recording) -> bool:
    """True if the level holds, within a few decibels over three seconds, in most of the spectrum."""
    samples = noise.samples.astype(np.float32)
    if len(samples) < 3 * noise.rate:
        return False
    hertz, _, power = signal.spectrogram(samples, noise.rate, nperseg=noise.rate // 8)
    edges = np.searchsorted(hertz, [100, 300, 700, 1500, 3000, 7000])
    levels = 10 * np.log10(np.add.reduceat(power, edges)[:-1] + 1e-20)
    spread = np.std(levels - ndimage.uniform_filter1d(levels, 24), 1)
    return bool(np.sort(spread)[-2] < 2.5)
