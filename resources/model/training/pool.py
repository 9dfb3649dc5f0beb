"""Decoded recordings on disk: one memory-mapped file for each speaker, piece or noise."""
import zlib
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from arrays import Array, Random

VALIDATION_ONE_IN = 11
# The lot fell on two women alone among the readers, so two men join them.
ALSO_HELD_OUT = ("zhangrui0712_Voice_Age_7367", "zhangrui0712_Voice_Age_8629")
# These do not say who speaks, so a speaker could end up on both sides.
NEVER_HELD_OUT = ("Picovoice", "tofugu")
LONGEST_WEIGHED_SECONDS = 1200
PEAK = 32000
FAINT_PEAK = PEAK // 25


@dataclass(frozen=True)
class Recording:
    name: str
    rate: int
    samples: Array

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.rate

    def excerpt(self, random: Random, length: int, rest: int = 0) -> Array:
        """A random stretch that is not all faint. A short recording loops, after `rest` samples."""
        if len(self.samples) <= length:
            loop = np.pad(self.samples, (0, min(rest, length - len(self.samples))))
            return np.resize(np.roll(loop, int(random.integers(len(loop)))), length).astype(np.float32)
        for start in random.integers(len(self.samples) - length, size=4):
            stretch = self.samples[start:start + length]
            if stretch.max() > FAINT_PEAK:
                break
        return stretch.astype(np.float32)


def store(folder: Path, kind: str, recording: Recording) -> None:
    (folder / kind).mkdir(parents=True, exist_ok=True)
    samples = np.rint(recording.samples * (PEAK / np.abs(recording.samples).max())).astype(np.int16)
    np.save(folder / kind / f"{recording.name}@{recording.rate}.npy", samples)


def is_held_out(name: str) -> bool:
    """What follows a ~ names a variant, which stays on the side of the recording that it was made from."""
    origin = name.split("~")[0]
    is_drawn = zlib.crc32(origin.encode()) % VALIDATION_ONE_IN == 0
    return (is_drawn and not origin.startswith(NEVER_HELD_OUT)) or origin in ALSO_HELD_OUT


class Pool:
    """The recordings of one kind, on one side of the validation split."""

    def __init__(self, folder: Path, kind: str, held_out: bool) -> None:
        self.recordings = []
        for path in sorted((folder / kind).glob("*.npy")):
            name, rate = path.stem.split("@")
            if is_held_out(name) == held_out:
                self.recordings.append(Recording(name, int(rate), np.asarray(np.load(path, mmap_mode="r"))))
        if not self.recordings:
            raise FileNotFoundError(f"too few {kind} recordings in {folder}: run prepare.py first")
        # Long recordings are drawn more often, but not so much that a few voices become the whole of speech.
        weights = np.array([min(each.seconds, LONGEST_WEIGHED_SECONDS) ** 0.6 for each in self.recordings])
        self._cumulative = np.cumsum(weights / weights.sum())[:-1]

    def draw(self, random: Random) -> Recording:
        return self.recordings[int(np.searchsorted(self._cumulative, random.random()))]
