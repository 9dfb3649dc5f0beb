"""Generated sounds that nobody means to record: wind, interference, machines, a radio and the like."""
import numpy as np
from scipy import ndimage, signal

from arrays import Array, Random, log_uniform, unit_power
from click_consonants import release
from made_sounds import LENGTH, RATE, crowd_of, harmonics, resonated, wander
from pool import Pool
from rooms import reverberate

TIME = np.arange(LENGTH) / RATE
GSM_FRAME_SECONDS = 0.120 / 26


def filtered_noise(random: Random, order: int, hertz: float, kind: str = "lowpass") -> Array:
    sections = signal.butter(order, hertz, kind, fs=RATE, output="sos")
    return unit_power(signal.sosfilt(sections, random.standard_normal(LENGTH)))


def wind(random: Random) -> Array:
    """Turbulence at a microphone: a rumble that brightens with each gust, and may overload it."""
    gusts = wander(random, log_uniform(random, 0.4, 6)) * random.uniform(0.3, 1)
    gusts += wander(random, log_uniform(random, 8, 40)) * random.uniform(0, 0.5)
    corner = log_uniform(random, 30, 300)
    wave = filtered_noise(random, random.integers(1, 4), corner) * np.exp(gusts)
    wave += filtered_noise(random, 2, 4 * corner) * np.exp(1.6 * gusts) * log_uniform(random, 0.005, 0.3)
    return np.asarray(np.tanh(unit_power(wave) * log_uniform(random, 0.03, 1)))


def handling(random: Random) -> Array:
    """Thumps through a microphone's body, and fingers or cloth that rub on it."""
    knocks = np.zeros(LENGTH)
    count = int(log_uniform(random, 8, 120))
    knocks[random.integers(LENGTH, size=count)] = np.exp(random.standard_normal(count))
    decay = np.exp(-TIME[: RATE // 2] / log_uniform(random, 0.01, 0.09))
    thump = filtered_noise(random, 2, log_uniform(random, 50, 400))[-len(decay):] * decay
    strokes = np.maximum(wander(random, log_uniform(random, 1, 7)) + random.uniform(-0.3, 1), 0)
    grain = np.exp(wander(random, log_uniform(random, 30, 400)) * random.uniform(0.3, 1))
    rubbing = filtered_noise(random, 1, log_uniform(random, 80, 1200)) * strokes * grain
    thumps = unit_power(signal.oaconvolve(knocks, thump)[:LENGTH])
    return np.asarray(thumps * log_uniform(random, 0.1, 1)
                      + unit_power(rubbing) * log_uniform(random, 0.1, 1))


def buzz(random: Random) -> Array:
    """A phone's radio in a cable, a phone that vibrates on a table, or a loose ground."""
    kind = random.integers(3)
    if kind == 0:
        frame = (TIME / GSM_FRAME_SECONDS).astype(int)
        in_bursts = (frame % random.choice([26, 51, 102]) < random.integers(4, 14)) & (random.random() < 0.7)
        is_sent = np.where(wander(random, 0.5) > random.uniform(-2, 1), frame % 26 != 25, in_bursts)
        is_sent |= random.random() < 0.3
        wave = 1.0 * ((TIME / GSM_FRAME_SECONDS % 1 < random.choice([1, 1, 2]) / 8) & is_sent)
    else:
        base = log_uniform(random, 110, 230) if kind == 1 else random.choice([50, 60, 100, 120])
        orders = np.arange(1, int(log_uniform(random, 1500, 12000) / base))
        amplitudes = orders ** -random.uniform(0.2, 1.5) * np.exp(0.6 * random.standard_normal(len(orders)))
        wave = harmonics(base * (1 + wander(random, 3) * 0.01 * (kind == 1)), amplitudes)
        is_on = (TIME % random.uniform(0.8, 2.2) < random.uniform(0.3, 1) if kind == 1
                 else wander(random, 2) > -1)
        wave = wave * ndimage.uniform_filter1d(1.0 * is_on, RATE // 50)
    band = [log_uniform(random, 40, 600), log_uniform(random, 2500, 16000)]
    return np.asarray(signal.sosfilt(signal.butter(2, band, "band", fs=RATE, output="sos"), wave))


def siren(random: Random) -> Array:
    """A wail, a yelp or two alternating tones, from a vehicle that passes."""
    cycle = TIME / log_uniform(random, 0.2, 6) % 1
    shapes = (np.sin(np.pi * cycle) ** random.uniform(0.5, 2), cycle, 0.5 * (cycle < 0.5))
    octaves = shapes[random.integers(len(shapes))] * random.uniform(0.5, 1.1) + 0.02 * wander(random, 0.3)
    orders = np.arange(1, random.integers(3, 12))
    amplitudes = orders ** -random.uniform(0.7, 2.5) * np.where(orders % 2, 1, random.random())
    wave = harmonics(log_uniform(random, 380, 850) * 2**octaves, amplitudes)
    return reverberate(wave * np.exp(0.6 * wander(random, 0.5)), RATE, random, 2, (-10, 10))


def crying(random: Random) -> Array:
    """A baby's cries: each rises and falls in pitch, turns rough, and ends in a gasp."""
    wave, start = np.zeros(LENGTH + 3 * RATE), 0
    pitch, seconds = log_uniform(random, 330, 600), log_uniform(random, 0.25, 1.3)
    formants = [(low, 1.4 * low) for low in (850, 2100, 3400, 5000)]
    while start < LENGTH:
        length = int(RATE * seconds * log_uniform(random, 0.5, 2))
        arch = np.sin(np.linspace(0, np.pi, length)) ** 0.5
        octaves = random.uniform(0.1, 0.6) * (arch - 0.7) + 0.03 * wander(random, seconds, length)
        octaves += wander(random, 40 * seconds, length) * log_uniform(random, 0.003, 0.08)
        source = unit_power(harmonics(pitch * 2**octaves, np.arange(1, 20) ** -random.uniform(0.5, 1.5)))
        source += random.standard_normal(length) * log_uniform(random, 0.01, 0.2)
        wave[start:start + length] = resonated(random, source, formants) * arch * random.uniform(0.4, 1)
        start += length + int(RATE * log_uniform(random, 0.08, 0.7))
    return reverberate(wave[:LENGTH], RATE, random, 0.9, (-3, 20))


def machine(random: Random) -> Array:
    """A belt, a pump or a swing: the same squeaks and knocks in every turn, over a motor."""
    period = int(RATE * log_uniform(random, 0.15, 1.8))
    turn = np.zeros(period)
    for _ in range(random.integers(1, 5)):
        length = int(min(period, RATE * log_uniform(random, 0.04, 0.7)))
        if random.random() < 0.65:
            octaves = log_uniform(random, 0.01, 0.4) * wander(random, random.uniform(0.05, 0.5), length)
            pitch = log_uniform(random, 250, 4500) * 2**octaves
            orders = np.arange(1, max(2, min(18000 / pitch.max(), log_uniform(random, 2, 30))))
            part = harmonics(pitch, random.random(len(orders)) / orders) * signal.windows.tukey(length)
        else:
            part = (filtered_noise(random, 1, log_uniform(random, 200, 8000))[:length]
                    * np.exp(-np.arange(length) / length * log_uniform(random, 3, 30)))
        turn += np.roll(np.pad(unit_power(part), (0, period - length)), random.integers(period))
    pace = 1 + wander(random, 1) * log_uniform(random, 0.002, 0.04)
    wave = np.interp(np.cumsum(pace) % period, np.arange(period), turn) * np.exp(0.3 * wander(random, 2))
    motor = filtered_noise(random, 1, log_uniform(random, 80, 2000)) * log_uniform(random, 0.03, 0.8)
    return reverberate(unit_power(wave) + motor, RATE, random, 1.2, (-5, 20))


def ticks(random: Random) -> Array:
    """The sounds of click consonants, but at any moment, as a clock or a mouse makes them."""
    wave, start = np.zeros(LENGTH + RATE), 0
    tick, pace, spread = release(random, RATE), log_uniform(random, 0.12, 1.2), random.choice([1, 4])
    while (start := start + int(RATE * pace * log_uniform(random, 1 / spread, spread))) < LENGTH:
        wave[start:start + len(tick)] += tick * random.uniform(0.5, 1)
    return reverberate(wave[:LENGTH], RATE, random, 0.7, (0, 25))


def radio(random: Random, speech: Pool, music: Pool) -> Array:
    """Music, talk or both, from a small loudspeaker across the room."""
    talk_gain, music_gain = ((0, 1), (0, 1), (1, 0.4), (1, 0))[random.integers(4)]
    wave = talk_gain * crowd_of(random, speech, 1) + music_gain * crowd_of(random, music, 1)
    band = [log_uniform(random, 120, 500), log_uniform(random, 3000, 9000)]
    wave = signal.sosfilt(signal.butter(2, band, "band", fs=RATE, output="sos"), np.tanh(0.5 * wave))
    return reverberate(resonated(random, wave, ((300, 900), (1500, 4000))), RATE, random, 1.2, (-12, -2))
