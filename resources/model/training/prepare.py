"""Fills the pool that train.py mixes its examples from."""
import argparse
import zlib
from collections.abc import Callable
from pathlib import Path

import numpy as np

import made_sounds
import midi_music
from arrays import Array, Random
from decoding import is_steady, join_sounds, join_speech
from pool import Pool, Recording, store
from sources import AUDIO_SUFFIXES, SOUND_FONTS, SOURCES, find_groups, unpack

PIECES_PER_SOUND_FONT = 130


def seeded(name: str) -> Random:
    return np.random.default_rng(zlib.crc32(name.encode()))


def add_group(pool: Path, kind: str, name: str, paths: list[Path]) -> None:
    recording = join_speech(name, paths, seeded(name)) if kind == "speech" else join_sounds(name, paths)
    if recording:
        store(pool, "steady" if kind == "noise" and is_steady(recording) else kind, recording)


def add_packages(pool: Path, packages: Path) -> None:
    for source in SOURCES:
        for name, paths in find_groups(source, packages).items():
            add_group(pool, source.kind, name, paths)


def add_noise_folder(pool: Path, folder: Path) -> None:
    for path in sorted(folder.iterdir()):
        if path.suffix in AUDIO_SUFFIXES:
            add_group(pool, "noise", path.stem, [path])


def add_midi(pool: Path, packages: Path) -> None:
    for package, path in SOUND_FONTS:
        font = unpack(package, packages) / path
        for index, piece in enumerate(midi_music.render_pieces(font, PIECES_PER_SOUND_FONT, seeded(path))):
            store(pool, "midi", Recording(f"{package}_{index}", midi_music.RATE, piece))


def add_made(pool: Path, kind: str, count: int, make: Callable[[Random], Array]) -> None:
    for name in (f"{kind}_{index}" for index in range(count)):
        store(pool, kind, Recording(name, made_sounds.RATE, make(seeded(name))))


def add_made_sounds(pool: Path) -> None:
    speech = Pool(pool, "speech", held_out=False)
    add_made(pool, "singing", 120, made_sounds.singing)
    add_made(pool, "tones", 100, made_sounds.tones)
    add_made(pool, "percussion", 100, made_sounds.percussion)
    add_made(pool, "hum", 120, made_sounds.hum)
    add_made(pool, "clatter", 60, made_sounds.clatter)
    add_made(pool, "babble", 90, lambda random: made_sounds.babble(random, speech))
    add_made(pool, "white", 30, lambda random: random.standard_normal(made_sounds.LENGTH))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--noise", type=Path, required=True, help="a folder of noise recordings")
    parser.add_argument("--packages", type=Path, required=True, help="where packages are unpacked")
    parser.add_argument("--pool", type=Path, required=True, help="where the pool is written")
    arguments = parser.parse_args()
    add_packages(arguments.pool, arguments.packages)
    add_noise_folder(arguments.pool, arguments.noise)
    add_midi(arguments.pool, arguments.packages)
    add_made_sounds(arguments.pool)


if __name__ == "__main__":
    main()
