"""Trains the model, or resumes from the checkpoint. Each step's batch follows from the seed and the step."""
import argparse
import time
from pathlib import Path

import numpy as np
import torch
from torch.nn.utils.clip_grad import clip_grad_norm_

from examples import SCENES, Batch, make_batch
from loss import judge
from material import Material
from model import Model
from muon import Optimiser

BATCH_SIZE = 8
WARM_UP_STEPS = 100
REPORT_STEPS = 2000
SAVE_STEPS = 100


def learning_rate(peak: float, step: int, steps: int) -> float:
    """Rises, holds, then falls in a straight line over the last four fifths."""
    return peak * min((step + 1) / WARM_UP_STEPS, 1, (1 - step / steps) / 0.8 + 0.005)


def validation_batches(pool: Path) -> dict[str, list[Batch]]:
    material, random = Material(pool, held_out=True), np.random.default_rng(0)
    return {scene: [make_batch(random, material, BATCH_SIZE, scene) for _ in range(4 + int(share * 64))]
            for scene, share in SCENES.items()}


def validate(model: Model, batches: dict[str, list[Batch]], dtype: torch.dtype) -> str:
    figures = []
    for scene, group in batches.items():
        with torch.no_grad():
            results = [judge(batch, model(batch.seen, dtype)) for batch in group]
        gain, envelope = (torch.cat([each[key] for each in results]).mean() for key in ("gain", "envelope"))
        correlation = f" ({1 - envelope:.3f})" if scene.startswith("speech") else ""
        figures.append(f"{scene} {gain:.2f}{correlation}")
    return ", ".join(figures)


def learn(model: Model, optimiser: Optimiser, batch: Batch, rate: float, dtype: torch.dtype) -> None:
    model.zero_grad(set_to_none=True)
    torch.autograd.backward(judge(batch, model(batch.seen, dtype))["loss"].mean())
    if clip_grad_norm_(model.parameters(), 2.0).isfinite():
        optimiser.step(rate)


def save(path: Path, model: Model, optimiser: Optimiser, step: int) -> None:
    partial = path.with_suffix(".partial")
    torch.save({"model": model.state_dict(), "optimiser": optimiser.state(), "step": step}, partial)
    partial.replace(path)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pool", type=Path, required=True, help="the folder that prepare.py filled")
    parser.add_argument("--checkpoint", type=Path, required=True)
    parser.add_argument("--steps", type=int, required=True)
    parser.add_argument("--rate", type=float, default=0.008, help="the peak learning rate")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--float32", action="store_true", help="for processors without bfloat16")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(arguments.seed)
    dtype = torch.float32 if arguments.float32 else torch.bfloat16
    model, first_step = Model(), 0
    optimiser = Optimiser(model)
    if arguments.checkpoint.exists():
        state = torch.load(arguments.checkpoint)
        model.load_state_dict(state["model"])
        optimiser.restore(state["optimiser"])
        first_step = state["step"]
    material, held_out = Material(arguments.pool, held_out=False), validation_batches(arguments.pool)
    for step in range(first_step, arguments.steps):
        batch = make_batch(np.random.default_rng([arguments.seed, step]), material, BATCH_SIZE)
        learn(model, optimiser, batch, learning_rate(arguments.rate, step, arguments.steps), dtype)
        done = step + 1
        if done % SAVE_STEPS == 0 or done == arguments.steps:
            save(arguments.checkpoint, model, optimiser, done)
        if done % REPORT_STEPS == 0 or done == arguments.steps:
            print(f"{time.strftime('%X')} step {done}: {validate(model, held_out, dtype)}", flush=True)


if __name__ == "__main__":
    main()
