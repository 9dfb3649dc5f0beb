"""For networks so small that mixing an example costs more than learning from it."""
from collections import deque
from typing import Generic, TypeVar

from arrays import Random

KEPT_EXAMPLES = 8000

Example = TypeVar("Example")


class Replay(Generic[Example]):
    """Keeps the latest examples, so that each serves in several batches."""

    def __init__(self) -> None:
        self._kept: deque[Example] = deque(maxlen=KEPT_EXAMPLES)

    def batch(self, random: Random, fresh: list[Example], size: int) -> list[Example]:
        self._kept.extend(fresh)
        return fresh + [self._kept[index] for index in random.integers(len(self._kept),
                                                                       size=size - len(fresh))]
