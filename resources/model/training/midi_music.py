"""Random solos and small ensembles, played by FluidSynth: games' music has few exposed instruments."""
import struct
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from arrays import Array, Random, log_uniform
from rooms import reverberate

RATE = 44100
PIECE_SECONDS = 16
TICKS_PER_SECOND = 1000
SCALES = ((0, 2, 4, 5, 7, 9, 11), (0, 2, 3, 5, 7, 8, 11), (0, 3, 5, 7, 10))
# General MIDI programs: pianos and guitars count double, and the sound effects are left out.
PROGRAMS = (*range(80), *range(104, 112), 0, 0, 0, 1, 4, 24, 24, 25, 25, 26, *range(40, 44), 48, 49, 52, 53,
            56, 57, 60, 64, 65, 66, 68, 71, 73)
DRUM_CHANNEL = 9

Event = tuple[float, bytes]


def play_part(random: Random, channel: int, scale: list[int], beat: float) -> Iterator[Event]:
    yield 0, bytes([0xC0 + channel, random.choice(PROGRAMS)])
    yield 0, bytes([0xB0 + channel, 1, random.choice([0, 0, 30, 70])])
    centre = random.uniform(0.2, 0.85) * len(scale)
    voices, hold = random.choice([1, 1, 1, 2, 3, 4]), random.choice([0.5, 0.95, 1, 1.03, 2])
    time, degree = 0.0, centre
    while time < PIECE_SECONDS - 0.3:
        length = beat * random.choice([0.5, 0.5, 1, 1, 1, 2, 4])
        degree += random.normal(0.2 * (centre - degree), 2)
        for voice in range(voices if random.random() < 0.93 else 0):
            note = scale[int(np.clip(degree - 2 * voice, 0, len(scale) - 1))]
            start = time + random.uniform(0.005, 0.03)
            yield start, bytes([0x90 + channel, note, random.integers(50, 115)])
            yield min(time + length * hold, PIECE_SECONDS - 0.2), bytes([0x80 + channel, note, 0])
        yield time, bytes([0xB0 + channel, 11, random.integers(100, 128)])
        time += length


def play_drums(random: Random, beat: float) -> Iterator[Event]:
    for note in random.choice([36, 38, 42, 42, 46, 51, 54, 37, 62, 70, 75, 76], 4):
        pattern = random.random(8) < random.uniform(0.2, 0.8)
        for step in range(int(2 * (PIECE_SECONDS - 0.3) / beat)):
            if pattern[step % 8]:
                yield step * beat / 2, bytes([0x90 + DRUM_CHANNEL, note, random.integers(50, 110)])


def compose(random: Random) -> Iterator[Event]:
    key, steps = random.integers(12), SCALES[random.integers(len(SCALES))]
    scale = [note for note in range(36, 92) if (note - key) % 12 in steps]
    beat = log_uniform(random, 0.18, 0.9)
    for channel in range(random.choice([1, 1, 1, 2, 3, 4])):
        yield from play_part(random, channel, scale, beat)
    if random.random() < 0.2:
        yield from play_drums(random, beat)
    for channel in range(16):
        yield PIECE_SECONDS - 0.01, bytes([0xB0 + channel, 120, 0])


def midi_file(events: list[Event]) -> bytes:
    track, previous = bytearray(), 0
    for time, message in sorted(events, key=lambda event: event[0]):
        tick = round(time * TICKS_PER_SECOND)
        delta, previous = tick - previous, tick
        track += bytes([0x80 | delta >> 14, 0x80 | delta >> 7 & 0x7F, delta & 0x7F]) + message
    track += b"\x00\xff\x2f\x00"
    header = struct.pack(">4sIHHH", b"MThd", 6, 0, 1, TICKS_PER_SECOND // 2)
    return header + struct.pack(">4sI", b"MTrk", len(track)) + track


def render_pieces(sound_font: Path, count: int, random: Random) -> Iterator[Array]:
    events = [(piece * PIECE_SECONDS + time, message)
              for piece in range(count) for time, message in compose(random)]
    with tempfile.TemporaryDirectory() as folder:
        score, audio = Path(folder, "score.mid"), Path(folder, "audio.raw")
        score.write_bytes(midi_file(events))
        subprocess.run(["fluidsynth", "-niq", "-R0", "-C0", f"-r{RATE}", "-Traw", "-Ofloat", "-F", audio,
                        sound_font, score], check=True, capture_output=True)
        left = np.fromfile(audio, np.float32)[::2]
    for piece in left[: count * PIECE_SECONDS * RATE].reshape(count, -1):
        if piece.any():
            yield reverberate(piece, RATE, random, 2.2, (-2, 18)) if random.random() < 0.75 else piece
