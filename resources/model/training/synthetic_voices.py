"""Talk from speech synthesisers, as screen readers, announcements and speech aids give it."""
import subprocess
import tempfile
from pathlib import Path

import soundfile

from arrays import Random, log_uniform
from pool import Recording

TEXT = Path("/usr/share/common-licenses/GPL-3")
WORDS = 45
FLITE_VOICES = ("kal16", "awb", "rms", "slt")
ESPEAK_LANGUAGES = ("en-us", "en-gb", "de", "fr", "es", "pl", "it", "fi")
ESPEAK_VARIANTS = ("m1", "m3", "m7", "f2", "f4", "klatt", "klatt2", "klatt4", "croak", "robosoft", "UniRobot")


def synthetic_talk(name: str, random: Random) -> Recording:
    words = TEXT.read_text().split()
    text = " ".join(words[random.integers(len(words) - WORDS):][:WORDS]).lstrip("-")
    slowness = log_uniform(random, 0.7, 1.9)
    if random.random() < 0.4:
        command = ["flite", "-voice", str(random.choice(FLITE_VOICES)),
                   "--setf", f"duration_stretch={slowness}",
                   "-t", text, "-o", "out.wav"]
    else:
        voice = f"{random.choice(ESPEAK_LANGUAGES)}+{random.choice(ESPEAK_VARIANTS)}"
        command = ["espeak-ng", "-v", voice, "-s", str(int(170 / slowness)),
                   "-p", str(random.integers(15, 85)),
                   "-w", "out.wav", text]
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        samples, rate = soundfile.read(Path(folder, "out.wav"))
    return Recording(name, rate, samples)
