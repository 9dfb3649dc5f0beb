"""The networks by the names of their weights files."""
from pathlib import Path

import torch

from content_task import ContentTask
from denoising_task import ALL_SOUNDS, VOICE_ONLY, DenoisingTask
from floor_task import FloorTask
from task import Task

NAMES = ("voice", "sounds", "content", "floor")


def make_task(name: str, work: Path, dtype: torch.dtype) -> Task:
    pool = work / "pool"
    if name == "content":
        return ContentTask(pool, dtype)
    if name == "floor":
        return FloorTask(pool, dtype)
    return DenoisingTask(VOICE_ONLY if name == "voice" else ALL_SOUNDS, pool, dtype)
