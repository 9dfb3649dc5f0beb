"""What train.py and export.py need to know of a network."""
from typing import Protocol

from torch import Tensor, nn

from arrays import Random


class Task(Protocol):
    @property
    def network(self) -> nn.Module: ...

    def loss(self, random: Random) -> Tensor:
        """The loss of a fresh batch."""

    def validate(self) -> str:
        """Figures on recordings that are held out."""
