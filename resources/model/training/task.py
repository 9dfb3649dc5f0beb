"""What train.py and export.py need to know of a network."""
from collections.abc import Iterator
from typing import Protocol

from torch import Tensor, nn

from arrays import Random


class Task(Protocol):
    largest_gradient: float  # the norm to which the gradient of each loss is clipped

    @property
    def network(self) -> nn.Module: ...

    def losses(self, random: Random) -> Iterator[Tensor]:
        """The losses of a fresh batch: one for all of it, or one for each example."""

    def validate(self) -> str:
        """Figures on recordings that are held out."""
