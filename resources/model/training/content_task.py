"""Trains the network that says what each moment holds, by which Automatic chooses its job."""
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

import recipe
from arrays import Array, Random
from content_scenes import ContentExample, content_example
from features import content_features
from layout import LABELS
from material import Material
from network import ContentNetwork
from replay import Replay
from spectra import Framing

BATCH_SIZE = 20
FRESH_EXAMPLES = 7
VALIDATION_EXAMPLES = 96
EVERY_OTHER_FRAME = Framing(step=2)
LABEL_WEIGHTS = torch.tensor([1, 2, 0.5, 1])
BACKGROUND_WEIGHT = 0.35
# Without this, a chirp or a step that the words half hide is left out of the estimate.
MISSED_BACKGROUND_WEIGHT = 3


def stacked(arrays: list[Array]) -> Tensor:
    return torch.from_numpy(np.stack(arrays)).float()


class ContentTask:
    largest_gradient = 2.0

    def __init__(self, pool: Path, dtype: torch.dtype) -> None:
        self.network = ContentNetwork()
        self._dtype = dtype
        self._material, self._held_out = (Material(pool, side, EVERY_OTHER_FRAME) for side in (False, True))
        self._replay: Replay[ContentExample] = Replay()

    def _run(self, examples: list[ContentExample]) -> tuple[Tensor, Tensor, Tensor]:
        """The logits, the labels, and the error of the background's share in bels."""
        outputs = self.network(content_features(stacked([each.bands for each in examples]), self._dtype))
        logits, bels = outputs.float().tensor_split([len(LABELS)], 2)
        return (logits, stacked([each.labels for each in examples]),
                bels - stacked([each.background_db for each in examples]) / 10)

    def losses(self, random: Random) -> Iterator[Tensor]:
        fresh = [content_example(random, self._material, recipe.CONTENT_SCENES.draw(random))
                 for _ in range(FRESH_EXAMPLES)]
        logits, labels, error = self._run(self._replay.batch(random, fresh, BATCH_SIZE))
        size = functional.smooth_l1_loss(error, torch.zeros_like(error), reduction="none", beta=0.3)
        yield (functional.binary_cross_entropy_with_logits(logits, labels, LABEL_WEIGHTS) * len(LABELS)
               + BACKGROUND_WEIGHT * (size * torch.where(error < 0, MISSED_BACKGROUND_WEIGHT, 1)).mean())

    def validate(self) -> str:
        """For each label, the shares of all frames in which it is missed, and falsely given."""
        lines = []
        for scene in recipe.CONTENT_SCENES.of:
            random = np.random.default_rng(0)
            logits, labels, error = self._run([content_example(random, self._held_out, scene)
                                               for _ in range(VALIDATION_EXAMPLES)])
            missed, false = (((logits > 0).float() - labels == sign).float().mean((0, 1)) for sign in (-1, 1))
            shares = (f"{label} -{m:.1%} +{f:.1%}" for label, m, f in zip(LABELS, missed, false))
            lines.append(f"{scene}: {', '.join(shares)}; background within {10 * error.abs().mean():.1f} dB")
        return "\n".join(lines)
