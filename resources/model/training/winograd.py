"""3x3 convolutions in float32, several times as fast as PyTorch's. g++ builds winograd.cpp on first use."""
import ctypes
import subprocess
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

import torch
from torch import Tensor

CHANNEL_BLOCK = 16  # inputs and outputs come in multiples of this
# The matrix G of Lavin and Gray (2016), for both axes at once: [cell, tap].
ONE_AXIS = torch.tensor([[6, 0, 0], [-4, -4, -4], [-4, 4, -4], [1, 2, 4], [1, -2, 4], [0, 0, 24]]) / 24
TAPS_TO_CELLS = torch.kron(ONE_AXIS, ONE_AXIS)


@cache
def library() -> ctypes.CDLL:
    with tempfile.TemporaryDirectory() as folder:
        built = str(Path(folder, "winograd.so"))
        subprocess.run(["g++", "-std=c++20", "-O3", "-march=native", "-ffp-contract=fast", "-shared", "-fPIC",
                        "-o", built, Path(__file__).with_suffix(".cpp")], check=True)
        return ctypes.CDLL(built)


def call(name: str, shape: list[int], *arrays: Tensor | None) -> None:
    pointers = [None if array is None else ctypes.c_void_p(array.data_ptr()) for array in arrays]
    library()[name]((ctypes.c_int * len(shape))(*shape), *pointers)


def cells_of(taps: Tensor) -> Tensor:
    """[time tap, position tap, input, output] to [cell, input * output]."""
    return TAPS_TO_CELLS @ taps.reshape(9, -1)


class Convolve(torch.autograd.Function):
    """Takes values [batch, time, position, input], weights [output, 3, 3, input], a bias, a dilation in time,
    and whether it is a residual block, which rectifies its input and adds it to the result."""

    @staticmethod
    def forward(ctx: Any, *args: Any, **kwargs: Any) -> Tensor:
        values, weight, bias, ctx.dilation, ctx.is_residual = args
        values = values.contiguous()
        ctx.save_for_backward(values, weight)
        result: Tensor = values.new_empty(*values.shape[:3], len(bias))
        call("convolve", [*values.shape, len(bias), ctx.dilation, ctx.is_residual], values,
             cells_of(weight.permute(1, 2, 3, 0)), bias, None, values if ctx.is_residual else None, result)
        return result

    @staticmethod
    def backward(ctx: Any, *gradients: Any) -> tuple[Tensor | None, Tensor, Tensor, None, None]:
        values, weight = ctx.saved_tensors
        gradient, inputs, outputs = gradients[0].contiguous(), values.shape[3], len(weight)
        cells = torch.zeros(len(TAPS_TO_CELLS), inputs * outputs)
        call("addWeightGradient", [*values.shape, outputs, ctx.dilation, ctx.is_residual], values, gradient,
             cells)
        of_weight = (TAPS_TO_CELLS.T @ cells).view(3, 3, inputs, outputs).permute(3, 0, 1, 2)
        of_values = None
        if ctx.needs_input_grad[0]:
            of_values = torch.empty_like(values)
            call("convolve", [*gradient.shape, inputs, ctx.dilation, False], gradient,
                 cells_of(weight.flip(1, 2).permute(1, 2, 0, 3)), None,
                 *((values, gradient) if ctx.is_residual else (None, None)), of_values)
        return of_values, of_weight, gradient.sum((0, 1)).sum(0), None, None
