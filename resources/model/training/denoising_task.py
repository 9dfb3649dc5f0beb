"""Trains the networks of Voice only or of All sounds."""
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

import recipe
from arrays import Random
from examples import make_batch
from loss import judge
from material import Material
from model import Model
from network import SOUNDS_EXCHANGES, VOICE_EXCHANGES, ExchangeShape
from odds import Shares
from scenes import Example, sound_example, voice_example

BATCH_SIZE = 8
VALIDATION_BATCHES = 8


@dataclass(frozen=True)
class Setup:
    exchanges: tuple[ExchangeShape, ...]
    scenes: Shares[str]
    example: Callable[[Random, Material, str, str | None], Example]
    is_speech: bool
    # Pairs of a scene and a kind of wanted sound, which are validated apart.
    validated: tuple[tuple[str, str], ...]


VOICE_ONLY = Setup(VOICE_EXCHANGES, recipe.VOICE_SCENES, voice_example, True, (
    *((scene, "speech") for scene in recipe.VOICE_SCENES.of),
    *((scene, kind) for scene in ("changing", "clean") for kind in ("child", "acted", "vocal", "clicking"))))
ALL_SOUNDS = Setup(SOUNDS_EXCHANGES, recipe.SOUND_SCENES, sound_example, False, (
    *(("steady", kind) for kind in ("music", "midi", "instrument", "sound", "chirps", "speech")),
    ("clean", "music"), ("clean", "sound")))


class DenoisingTask:
    # A few examples have gradients many times the usual size, and would drown the others in their batch.
    largest_gradient = 60.0

    def __init__(self, setup: Setup, pool: Path, dtype: torch.dtype) -> None:
        self.network = Model(setup.exchanges)
        self._setup, self._dtype = setup, dtype
        self._material, self._held_out = Material(pool, held_out=False), Material(pool, held_out=True)

    def _judged(self, random: Random, examples: list[Example], channels: int) -> dict[str, Tensor]:
        batch = make_batch(random, examples, channels)
        return judge(batch, self.network(batch.seen, self._dtype), self._setup.is_speech)

    def losses(self, random: Random) -> Iterator[Tensor]:
        for _ in range(BATCH_SIZE):
            channels = 2 if recipe.STEREO.happens(random) else 1
            example = self._setup.example(random, self._material, self._setup.scenes.draw(random), None)
            yield self._judged(random, [example], channels)["loss"].mean()

    def validate(self) -> str:
        """The mean gain in SNR, its lowest twentieth, and speech's correlation and disturbance."""
        lines = []
        for scene, kind in self._setup.validated:
            random, results = np.random.default_rng(0), []
            for _ in range(VALIDATION_BATCHES):
                examples = [self._setup.example(random, self._held_out, scene, kind)
                            for _ in range(BATCH_SIZE)]
                results.append(self._judged(random, examples, 1))
            figures = {key: torch.cat([each[key] for each in results]) for key in results[0]}
            gains = figures["gain"]
            line = f"{kind}, {scene}: {gains.mean():.2f} dB, low {gains.quantile(0.05):.1f}"
            if self._setup.is_speech:
                line += f", {1 - figures['envelope'].mean():.3f}, {figures['disturbance'].mean():.3f}"
            lines.append(line)
        return "\n".join(lines)
