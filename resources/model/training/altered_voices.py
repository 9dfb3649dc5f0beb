"""Widens the range of the recorded voices: other pitches and vocal tracts, whispers, and poor codecs."""
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import soundfile
from scipy import fft, signal

import recipe
from arrays import Array, Random

PRAAT_SCRIPT = """Read from file: "in.wav"
To Pitch: 0, 70, 600
median = Get quantile: 0, 0, 0.5, "Hertz"
Formula: "if self > 0 then min(max({pitch} * (self / median) ^ {range}, 55), 900) else 0 fi"
contour = Down to PitchTier
selectObject: "Sound in"
Change gender: 70, 600, {formants}, 0, 1, 1
manipulation = To Manipulation: 0.01, 70, 600
plusObject: contour
Replace pitch tier
selectObject: manipulation
Get resynthesis (overlap-add)
Scale peak: 0.9
Save as WAV file: "out.wav"
"""
CODECS = (("-c:a libmp3lame -ar 22050 -b:a 24k", "mp3"), ("-c:a libmp3lame -ar 16000 -b:a 16k", "mp3"),
          ("-c:a libopus -b:a 12k", "opus"), ("-c:a libgsm -ar 8000", "gsm"),
          ("-af highpass=300,lowpass=3400 -c:a pcm_mulaw -ar 8000", "au"))


def through_programs(samples: Array, rate: int, commands: list[str], script: str = "") -> Array:
    """Runs commands that turn in.wav into out.wav."""
    with tempfile.TemporaryDirectory() as folder:
        soundfile.write(Path(folder, "in.wav"), 0.7 * samples / np.abs(samples).max(), rate)
        Path(folder, "script").write_text(script)
        for command in commands:
            subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)
        result: Array = soundfile.read(Path(folder, "out.wav"))[0]
    return result


def repitched(samples: Array, rate: int, random: Random) -> Array:
    """Praat (Boersma and Weenink) moves pitch and formants apart, and can exaggerate the intonation."""
    pitch = recipe.ALTERED_PITCH_HZ.draw(random)
    formants = (pitch / recipe.USUAL_PITCH_HZ) ** recipe.FORMANTS_FOLLOW_PITCH.draw(random)
    script = PRAAT_SCRIPT.format(formants=formants, pitch=pitch, range=recipe.INTONATION.draw(random))
    return through_programs(samples, rate, ["praat_nogui --run script"], script)


def coded(samples: Array, rate: int, random: Random) -> Array:
    options, ending = CODECS[random.integers(len(CODECS))]
    return through_programs(samples, rate, [f"ffmpeg -i in.wav {options} coded.{ending}",
                                            f"ffmpeg -i coded.{ending} -ar {rate} out.wav"])


def whispered(samples: Array, rate: int, random: Random) -> Array:
    """Noise through the voice's spectral envelope, with as little bass as a whisper has."""
    length = 2 * (rate // 80)
    hertz, _, spectra = signal.stft(samples, rate, nperseg=length)
    cepstra = fft.irfft(np.log(np.abs(spectra) + 1e-4 * samples.std()), axis=0)
    cepstra[rate // 400:-(rate // 400)] = 0  # the pitch, and all finer detail
    bass_cut = 1 / (1 + (random.uniform(400, 900) / (hertz + 1)) ** 3)
    envelope = np.exp(fft.rfft(cepstra, axis=0).real) * bass_cut[:, None]
    breath = signal.stft(random.standard_normal(len(samples)), rate, nperseg=length)[2]
    whisper: Array = signal.istft(breath * envelope, rate)[1]
    return whisper
