"""Trains one network. It resumes from its checkpoint, or else starts from the built-in weights."""
import argparse
import math
import time
from pathlib import Path

import numpy as np
import torch

import tasks
import weights_file
from arrays import Random
from soap import Optimiser
from task import Task

WARM_UP_STEPS = 100
SAVE_STEPS = 100


def learning_rate(peak: float, step: int, steps: int) -> float:
    """Rises, holds, then falls in a straight line over the last four fifths."""
    return peak * min((step + 1) / WARM_UP_STEPS, 1, (1 - step / steps) / 0.8 + 0.005)


def fastest_type() -> torch.dtype:
    """Without instructions for it, bfloat16 is many times slower than float32."""
    processor = Path("/proc/cpuinfo")
    return torch.bfloat16 if processor.exists() and "avx512_bf16" in processor.read_text() else torch.float32


def learn(task: Task, optimiser: Optimiser, random: Random, batches: int, rate: float) -> None:
    """Steps along the sum of the clipped gradients. The optimiser does not mind its scale."""
    parameters = list(task.network.parameters())
    sums = [torch.zeros_like(parameter) for parameter in parameters]
    for loss in (loss for _ in range(batches) for loss in task.losses(random)):
        gradients = torch.autograd.grad(loss, parameters)
        norm = math.hypot(*(float(torch.linalg.norm(gradient)) for gradient in gradients))
        if math.isfinite(norm):
            for total, gradient in zip(sums, gradients):
                total.add_(gradient, alpha=task.largest_gradient / max(norm, task.largest_gradient))
    if not any(total.any() for total in sums):
        print("A step was left out, since none of its gradients was finite.", flush=True)
        return
    for parameter, total in zip(parameters, sums):
        parameter.grad = total
    optimiser.step(rate)


def save(path: Path, task: Task, optimiser: Optimiser, step: int) -> None:
    partial = path.with_suffix(".partial")
    torch.save({"model": task.network.state_dict(), "optimiser": optimiser.state(), "step": step}, partial)
    partial.replace(path)


def report(task: Task, step: int) -> None:
    with torch.no_grad():
        print(f"{time.strftime('%X')} step {step}\n{task.validate()}", flush=True)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("network", choices=tasks.NAMES)
    parser.add_argument("--work", type=Path, required=True, help="the folder that prepare.py filled")
    parser.add_argument("--checkpoint", type=Path, required=True)
    parser.add_argument("--steps", type=int, required=True)
    parser.add_argument("--rate", type=float, default=0.004, help="the peak learning rate")
    parser.add_argument("--batches", type=int, default=1, help="whose gradients make one step")
    parser.add_argument("--clip", type=float, help="the largest norm of a gradient, in place of the task's")
    parser.add_argument("--seed", type=int, default=1, help="with the step, it decides the fresh examples")
    parser.add_argument("--report", type=int, default=3000, help="steps between validations")
    parser.add_argument("--afresh", action="store_true", help="start from random weights")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(arguments.seed)
    task = tasks.make_task(arguments.network, arguments.work, fastest_type())
    task.largest_gradient = arguments.clip or task.largest_gradient
    optimiser, first_step = Optimiser(task.network), 0
    if arguments.checkpoint.exists():
        state = torch.load(arguments.checkpoint)
        task.network.load_state_dict(state["model"])
        optimiser.restore(state["optimiser"])
        first_step = state["step"]
    elif not arguments.afresh:
        weights_file.read_weights(task.network, weights_file.FOLDER / f"{arguments.network}.bin")
        report(task, 0)
    for step in range(first_step, arguments.steps):
        learn(task, optimiser, np.random.default_rng([arguments.seed, step]), arguments.batches,
              learning_rate(arguments.rate, step, arguments.steps))
        done = step + 1
        if done % SAVE_STEPS == 0 or done == arguments.steps:
            save(arguments.checkpoint, task, optimiser, done)
        if done % arguments.report == 0 or done == arguments.steps:
            report(task, done)


if __name__ == "__main__":
    main()
