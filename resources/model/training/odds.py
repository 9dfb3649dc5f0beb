"""The kinds of random choice that recipe.py is written in."""
from dataclasses import dataclass
from typing import Generic, TypeVar

from arrays import Random, log_uniform

Option = TypeVar("Option")


@dataclass(frozen=True)
class Chance:
    share: float

    def happens(self, random: Random) -> bool:
        return random.random() < self.share


@dataclass(frozen=True)
class Between:
    low: float
    high: float

    def draw(self, random: Random) -> float:
        return random.uniform(self.low, self.high)


class LogBetween(Between):
    """Even in ratio, as suits frequencies and durations."""

    def draw(self, random: Random) -> float:
        return log_uniform(random, self.low, self.high)


@dataclass(frozen=True)
class Shares(Generic[Option]):
    """The shares need not add up to one."""

    of: dict[Option, float]

    def draw(self, random: Random) -> Option:
        left = random.random() * sum(self.of.values())
        for option, share in self.of.items():
            if (left := left - share) < 0:
                break
        return option
