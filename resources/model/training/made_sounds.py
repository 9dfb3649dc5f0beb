"""Generated material for what the packages lack: singing, tones, effects, horns, hum, clatter and crowds."""
from collections.abc import Sequence

import numpy as np
from scipy import ndimage, signal

from arrays import Array, Random, log_uniform, unit_power
from pool import Pool
from rooms import reverberate

RATE = 44100
SECONDS = 10
LENGTH = RATE * SECONDS
CONTROL_RATE = 200
VOWEL_FORMANTS_HZ = ((300, 900), (900, 2300), (2400, 3200), (3200, 4500))


def wander(random: Random, hertz: float, length: int = LENGTH) -> Array:
    """A random curve of about unit size that turns `hertz` times a second."""
    knots = random.standard_normal(int(SECONDS * hertz) + 2)
    return np.interp(np.linspace(0, len(knots) - 1, length), np.arange(len(knots)), knots)


def to_audio_rate(control: Array) -> Array:
    return np.interp(np.linspace(0, len(control) - 1, LENGTH), np.arange(len(control)), control)


def harmonics(pitch: Array, amplitudes: Array) -> Array:
    """A periodic wave that follows `pitch` in hertz."""
    table = np.fft.irfft(np.concatenate([[0], amplitudes]), 1 << 16)
    wave: Array = table[(np.cumsum(pitch / RATE) % 1 * len(table)).astype(int)]
    return wave


def resonated(random: Random, source: Array, formants_hz: Sequence[tuple[float, float]]) -> Array:
    """Through a vocal tract with a resonance in each of the ranges."""
    for low, high in formants_hz:
        peak = signal.iirpeak(random.uniform(low, high), random.uniform(4, 14), RATE)
        source = source + random.uniform(1, 7) * signal.lfilter(*peak, source)
    return unit_power(source)


def singing(random: Random) -> Array:
    """Legato notes with glides and vibrato through moving resonances, as voices and bowed strings make."""
    steps = SECONDS * CONTROL_RATE
    note = np.cumsum(random.random(steps) < log_uniform(random, 0.7, 4) / CONTROL_RATE)
    semitones = ndimage.gaussian_filter1d(random.integers(-6, 7, steps)[note] * 1.0, random.uniform(1, 9))
    depth = random.uniform(0, 0.6) * np.abs(1 + 0.5 * wander(random, 1, steps))
    semitones += depth * np.sin(np.arange(steps) * 2 * np.pi * random.uniform(4.5, 7) / CONTROL_RATE)
    semitones += 0.08 * wander(random, 5, steps) + 0.03 * wander(random, 60, steps)
    pitch = log_uniform(random, 100, 650) * 2 ** (to_audio_rate(semitones) / 12)
    orders = np.arange(1, int(18000 / pitch.max()))
    source = unit_power(harmonics(pitch, orders ** -random.uniform(0.8, 2.2)))
    source += random.standard_normal(LENGTH) * log_uniform(random, 0.001, 0.02)
    voice = np.zeros(LENGTH)
    for _ in range(3):
        voice += resonated(random, source, VOWEL_FORMANTS_HZ) * np.exp(wander(random, 1.5))
    sounding = ndimage.gaussian_filter1d((random.random(steps)[note] > 0.12) * 1.0, random.uniform(2, 8))
    return reverberate(voice * to_audio_rate(sounding), RATE, random, 1.8, (2, 25))


def tones(random: Random) -> Array:
    """Steady tones, chords, sweeps and bursts: wanted sound, unless the profile holds them."""
    time = np.arange(LENGTH) / RATE
    glide = 2 ** (wander(random, 0.3) * random.choice([0, 0, 0, 1]))
    wave = np.zeros(LENGTH)
    for _ in range(random.choice([1, 1, 2, 3, 5])):
        phase = np.cumsum(np.minimum(log_uniform(random, 150, 5000) * glide, 20000)) * 2 * np.pi / RATE
        wave += random.uniform(0.3, 1) * np.sin(phase)
    if random.random() < 0.4:
        cycle = time % random.uniform(0.2, 1.2)
        wave *= np.exp(-cycle * log_uniform(random, 2, 60)) if random.random() < 0.5 else cycle < 0.15
    return wave


def chirps(random: Random) -> Array:
    """Short sweeps and trills, as birds, insects and squeaks make."""
    wave, start = np.zeros(LENGTH + RATE), 0
    centre, seconds = log_uniform(random, 800, 12000), log_uniform(random, 0.015, 0.4)
    while (start := start + int(RATE * seconds * log_uniform(random, 1, 10))) < LENGTH:
        length = int(RATE * seconds * random.uniform(0.5, 1.5))
        octaves = 0.3 * wander(random, random.uniform(0, 0.6), length)
        pitch = np.minimum(centre * 2**octaves, 0.48 * RATE)
        wave[start:start + length] += np.sin(2 * np.pi * np.cumsum(pitch) / RATE) * np.hanning(length)
    return reverberate(wave[:LENGTH], RATE, random, 1, (5, 50))


def effects(random: Random) -> Array:
    """Sirens, lasers, growls and squeaks: pitch that glides as a voice's does, with no mouth to shape it."""
    octaves = wander(random, log_uniform(random, 0.5, 12)) * log_uniform(random, 0.1, 1)
    if random.random() < 0.5:
        octaves += random.uniform(-3, 3) * (np.arange(LENGTH) / RATE * log_uniform(random, 0.5, 8) % 1)
    pitch = np.clip(log_uniform(random, 50, 1500) * 2**octaves, 20, 8000)
    orders = np.arange(1, log_uniform(random, 2, 60))
    wave = unit_power(harmonics(pitch, orders ** -random.uniform(0, 2) * random.random(len(orders))))
    wave += random.standard_normal(LENGTH) * log_uniform(random, 0.003, 1)
    peak = signal.iirpeak(log_uniform(random, 300, 4000), random.uniform(1, 8), RATE)
    wave += random.uniform(0, 6) * signal.lfilter(*peak, wave)
    envelope = np.maximum(wander(random, log_uniform(random, 1, 10)) + random.uniform(-0.3, 1.5), 0)
    return reverberate(wave * envelope, RATE, random, 1, (5, 40))


def horns(random: Random) -> Array:
    """Car horns, brakes and beepers: held pitches that come and go with no tune or beat."""
    steps = SECONDS * CONTROL_RATE
    wave = np.zeros(LENGTH)
    for _ in range(random.integers(1, 5)):
        is_horn = random.random() < 0.65
        pitch = log_uniform(random, 220, 620) if is_horn else log_uniform(random, 800, 6000)
        drift = 1 + wander(random, log_uniform(random, 0.5, 6)) * log_uniform(random, 5e-4, 1.2e-2)
        source = np.zeros(LENGTH)
        for ratio in (1, random.uniform(1.12, 1.35))[: random.integers(1, 3)]:
            orders = np.arange(1, log_uniform(random, 7000, 15000) / (ratio * pitch) + 0.5)
            source += harmonics(ratio * pitch * drift, orders ** -random.uniform(0, 1.5)
                                * np.exp(0.7 * random.standard_normal(len(orders))))
        peak = signal.iirpeak(log_uniform(random, 1200, 4000), random.uniform(1, 6), RATE)
        source += random.uniform(0, 6) * signal.lfilter(*peak, source)
        sounding = np.zeros(steps)
        for start in random.integers(steps - CONTROL_RATE // 2, size=random.integers(1, 6)):
            sounding[start:start + int(CONTROL_RATE * log_uniform(random, 0.12, 3))] = 1
        sounding = ndimage.gaussian_filter1d(sounding, log_uniform(random, 1, 4 if is_horn else 40))
        wave += unit_power(source) * to_audio_rate(sounding) * log_uniform(random, 0.2, 1)
    return reverberate(wave, RATE, random, 1.5, (-5, 20))


def hum(random: Random) -> Array:
    """Mains hum or a motor, with a whine or two, over a bed of hiss."""
    base = random.choice([50, 60, 100, 120, log_uniform(random, 25, 300)])
    orders = np.arange(1, int(log_uniform(random, 700, 14000) / base) + 1)
    amplitudes = orders ** -random.uniform(0.3, 1.8) * np.exp(random.standard_normal(len(orders)))
    amplitudes[1::2] *= random.choice([1, 0.1])
    drift = 1 + wander(random, 1) * log_uniform(random, 5e-5, 4e-3)
    wave = unit_power(harmonics(base * drift, amplitudes * np.exp(2j * np.pi * random.random(len(orders)))))
    for _ in range(random.integers(3)):
        wave += unit_power(harmonics(log_uniform(random, 400, 16000) * drift, np.ones(1))) * random.random()
    bed = signal.lfilter([1], [1, -random.uniform(0.5, 0.995)], random.standard_normal(LENGTH))
    noise: Array = wave + unit_power(bed) * log_uniform(random, 0.02, 1.5)
    return noise


def clatter(random: Random) -> Array:
    """Struck objects, from sparse cutlery and keys to dense crackle."""
    wave = np.zeros(LENGTH)
    for _ in range(random.integers(2, 7)):
        decay = log_uniform(random, 0.0005, 0.06)
        time = np.arange(int(6 * decay * RATE)) / RATE
        strike = random.standard_normal(len(time)) * np.exp(-3 * time / decay)
        for _ in range(random.integers(6)):
            strike += np.sin(2 * np.pi * log_uniform(random, 500, 11000) * time) * np.exp(-time / decay)
        hits = np.zeros(LENGTH)
        count = int(SECONDS * log_uniform(random, 0.15, 0.03 / decay + 1)) + 1
        hits[random.integers(LENGTH, size=count)] = np.exp(0.7 * random.standard_normal(count))
        wave += unit_power(signal.oaconvolve(hits, strike)[:LENGTH])
    return reverberate(wave, RATE, random, 0.9, (-3, 20))


def percussion(random: Random) -> Array:
    """Claps, clicks and drums with silence between: wanted sound, though it resembles clatter."""
    decay = log_uniform(random, 0.002, 0.06)
    time = np.arange(int(7 * decay * RATE)) / RATE
    ring = random.choice([0, 2]) * np.sin(2 * np.pi * log_uniform(random, 150, 4000) * time)
    wave, start = np.zeros(LENGTH + len(time)), 0
    pace = log_uniform(random, 0.2, 2.2)
    while (start := start + int(RATE * pace * random.choice([0.5, 1, 1]))) < LENGTH:
        strike = (random.standard_normal(len(time)) + ring) * np.exp(-time / decay)
        wave[start:start + len(time)] += strike * random.uniform(0.4, 1)
    return reverberate(wave[:LENGTH], RATE, random, 1, (5, 50))


def crowd_of(random: Random, voices: Pool, count: int) -> Array:
    crowd = np.zeros(LENGTH)
    for _ in range(count):
        speaker = voices.draw(random)
        step = int(100 * random.uniform(0.8, 1.2) * speaker.rate / RATE)
        voice = signal.resample_poly(speaker.excerpt(random, LENGTH * step // 100), 100, step)
        crowd += unit_power(voice[:LENGTH]) * random.uniform(0.4, 1)
    return crowd


def babble(random: Random, speech: Pool) -> Array:
    return reverberate(crowd_of(random, speech, int(log_uniform(random, 5, 40))), RATE, random, 1.6, (-10, 4))
