"""Decoded recordings on disk: one memory-mapped file for each speaker, piece or noise."""
import zlib
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from arrays import Array, Random

VALIDATION_ONE_IN = 11


@dataclass(frozen=True)
class Recording:
    name: str
    rate: int
    samples: Array

    def excerpt(self, random: Random, length: int) -> Array:
        """A random stretch, looped if the recording is shorter."""
        if len(self.samples) <= length:
            start = int(random.integers(len(self.samples)))
            return np.resize(np.roll(self.samples, start), length).astype(np.float32)
        start = int(random.integers(len(self.samples) - length))
        return self.samples[start:start + length].astype(np.float32)


def store(folder: Path, kind: str, recording: Recording) -> None:
    (folder / kind).mkdir(parents=True, exist_ok=True)
    samples = np.rint(recording.samples * (32000 / np.abs(recording.samples).max())).astype(np.int16)
    np.save(folder / kind / f"{recording.name}@{recording.rate}.npy", samples)


def is_held_out(name: str) -> bool:
    return zlib.crc32(name.encode()) % VALIDATION_ONE_IN == 0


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
        weights = np.array([(len(each.samples) / each.rate) ** 0.6 for each in self.recordings])
        self._cumulative = np.cumsum(weights / weights.sum())[:-1]

    def draw(self, random: Random) -> Recording:
        return self.recordings[int(np.searchsorted(self._cumulative, random.random()))]
