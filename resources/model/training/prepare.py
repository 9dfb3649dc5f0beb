"""Fills the pool that the training programs mix their examples from."""
import argparse
import zlib
from collections.abc import Callable
from pathlib import Path

import numpy as np

import altered_voices
import made_audiences
import made_nuisances
import made_sounds
import made_voices
import midi_music
import recipe
import rooms
from arrays import Array, Random
from decoding import SONG_FILE_SECONDS, is_steady, join_sounds, join_speech, room_response
from downloads import AUDIO_SUFFIXES, files_of
from pool import Pool, Recording, store
from sources import SOUND_FONTS, SOURCES, find_groups
from synthetic_voices import synthetic_talk

SPOKEN = ("speech", "child", "words", "acted")


def seeded(name: str) -> Random:
    return np.random.default_rng(zlib.crc32(name.encode()))


def add_group(pool: Path, kind: str, name: str, paths: list[Path]) -> None:
    if kind == "room":
        store(pool, kind, room_response(name, paths[0]))
    elif kind in SPOKEN:
        if speech := join_speech(name, paths, seeded(name)):
            store(pool, kind, speech)
    elif sound := join_sounds(name, paths, SONG_FILE_SECONDS) if kind == "song" else join_sounds(name, paths):
        store(pool, "steady" if kind in ("noise", "sound", "event") and is_steady(sound) else kind, sound)


def add_sources(pool: Path, work: Path) -> None:
    for source in SOURCES:
        for name, paths in find_groups(source, work).items():
            add_group(pool, source.kind, name, paths)


def add_noise_folder(pool: Path, folder: Path) -> None:
    for path in sorted(folder.iterdir()):
        if path.suffix in AUDIO_SUFFIXES:
            add_group(pool, "noise", path.stem, [path])


def add_midi(pool: Path, work: Path) -> None:
    for package, path in SOUND_FONTS:
        font = files_of(package, work) / path
        pieces = midi_music.render_pieces(font, recipe.PIECES_PER_SOUND_FONT, seeded(path))
        for index, piece in enumerate(pieces):
            store(pool, "midi", Recording(f"{package}_{index}", midi_music.RATE, piece))


def add_made_sounds(pool: Path) -> None:
    speech, laughter, music = (Pool(pool, kind, held_out=False) for kind in ("speech", "laughter", "music"))
    makers: dict[str, Callable[[Random], Array]] = {
        "made-singing": made_sounds.singing, "tones": made_sounds.tones, "chirps": made_sounds.chirps,
        "effects": made_sounds.effects, "percussion": made_sounds.percussion, "hum": made_sounds.hum,
        "clatter": made_sounds.clatter, "horns": made_sounds.horns, "wind": made_nuisances.wind,
        "handling": made_nuisances.handling, "buzz": made_nuisances.buzz, "siren": made_nuisances.siren,
        "crying": made_nuisances.crying, "audience": lambda random: made_audiences.audience(random, laughter),
        "machine": made_nuisances.machine, "ticks": made_nuisances.ticks,
        "made-laughter": made_voices.laughing, "made-breathing": made_voices.breathing,
        "radio": lambda random: made_nuisances.radio(random, speech, music),
        "babble": lambda random: made_sounds.babble(random, speech), "made-room": rooms.simulated_response,
        "white": lambda random: random.standard_normal(made_sounds.LENGTH)}
    for kind, make in makers.items():
        for name in (f"{kind}_{index}" for index in range(recipe.MADE_COUNTS[kind])):
            store(pool, kind, Recording(name, made_sounds.RATE, make(seeded(name))))


def add_synthetic_voices(pool: Path) -> None:
    for name in (f"synthetic_{index}" for index in range(recipe.MADE_COUNTS["synthetic"])):
        store(pool, "synthetic", synthetic_talk(name, seeded(name)))


def add_altered_voices(pool: Path) -> None:
    alterations = {"repitched": altered_voices.repitched, "whispered": altered_voices.whispered,
                   "coded": altered_voices.coded, "slurred": altered_voices.slurred}
    for held_out in (False, True):
        speakers = Pool(pool, "speech", held_out)
        for kind, alter in alterations.items():
            for index in range(recipe.MADE_COUNTS[kind] // (8 if held_out else 1)):
                random = seeded(f"{kind}_{index}")
                speaker = speakers.draw(random)
                excerpt = speaker.excerpt(random, recipe.ALTERED_SECONDS * speaker.rate)
                altered = alter(excerpt, speaker.rate, random)
                store(pool, kind, Recording(f"{speaker.name}~{index}", speaker.rate, altered))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--work", type=Path, required=True,
                        help="for the downloads, the pool and checkpoints")
    parser.add_argument("--noise", type=Path, required=True, help="a folder of further noise recordings")
    arguments = parser.parse_args()
    pool = arguments.work / "pool"
    add_sources(pool, arguments.work)
    add_noise_folder(pool, arguments.noise)
    add_midi(pool, arguments.work)
    add_made_sounds(pool)
    add_synthetic_voices(pool)
    add_altered_voices(pool)


if __name__ == "__main__":
    main()
