"""Widens the range of the recorded voices: other pitches and vocal tracts, drawls, whispers, poor codecs."""
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import soundfile
from scipy import fft, ndimage, signal

import recipe
from arrays import Array, Random

FRAMES_PER_SECOND = 80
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
SLOWING_SCRIPT = """Read from file: "in.wav"
Change gender: 70, 600, 1, 0, {range}, {slowness}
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


def spectra_and_envelope(samples: Array, rate: int) -> tuple[Array, Array, Array]:
    """The frequencies, the short spectra [bin, time], and the logarithm of their envelope."""
    hertz, _, spectra = signal.stft(samples, rate, nperseg=2 * (rate // FRAMES_PER_SECOND))
    cepstra = fft.irfft(np.log(np.abs(spectra) + 1e-4 * samples.std()), axis=0)
    cepstra[rate // 400:-(rate // 400)] = 0  # the pitch, and all finer detail
    return hertz, spectra, fft.rfft(cepstra, axis=0).real


def slurred(samples: Array, rate: int, random: Random) -> Array:
    """Slow and flat, from a mouth that does not keep up with the sounds."""
    script = SLOWING_SCRIPT.format(range=recipe.FLAT_INTONATION.draw(random),
                                   slowness=recipe.SLOWNESS.draw(random))
    _, spectra, envelope = spectra_and_envelope(
        through_programs(samples, rate, ["praat_nogui --run script"], script), rate)
    blurred = ndimage.gaussian_filter1d(envelope, recipe.SLUR_SECONDS.draw(random) * FRAMES_PER_SECOND)
    return np.asarray(signal.istft(spectra * np.exp(np.minimum(blurred - envelope, 1.5)), rate)[1])


def whispered(samples: Array, rate: int, random: Random) -> Array:
    """Noise through the voice's spectral envelope, with as little bass as a whisper has."""
    hertz, _, envelope = spectra_and_envelope(samples, rate)
    bass_cut = 1 / (1 + (random.uniform(400, 900) / (hertz + 1)) ** 3)
    breath = spectra_and_envelope(random.standard_normal(len(samples)), rate)[1]
    return np.asarray(signal.istft(breath * np.exp(envelope) * bass_cut[:, None], rate)[1])
