"""The parts of the networks. Planes are [batch, channel, time, position], stored with the channels last."""
from typing import cast

import torch
from torch import Tensor, nn
from torch.nn import functional

from winograd import CHANNEL_BLOCK, Convolve

HEADS = 4
HEAD_WIDTH = 32


class Convolution(nn.Module):
    """Computes in its input's type, so that training can run in bfloat16 on float32 weights."""

    def __init__(self, inputs: int, outputs: int, taps: tuple[int, int], dilation: int = 1,
                 scale: float = 1) -> None:
        super().__init__()
        self.taps, self.dilation = taps[0], dilation
        spread = scale / (inputs * taps[0] * taps[1]) ** 0.5
        self.weight = nn.Parameter(torch.randn(outputs, *taps, inputs) * spread)
        self.bias = nn.Parameter(torch.zeros(outputs))

    def forward(self, values: Tensor) -> Tensor:
        if self._suits_winograd(values):
            return self._by_winograd(values, is_residual=False)
        weight, bias = self.weight.to(values.dtype), self.bias.to(values.dtype)
        if weight.shape[1:3] == (1, 1):
            return functional.linear(values.permute(0, 2, 3, 1), weight.flatten(1), bias).permute(0, 3, 1, 2)
        padding = (self.dilation * (weight.shape[1] // 2), weight.shape[2] // 2)
        return functional.conv2d(values, weight.permute(0, 3, 1, 2), bias, 1, padding, (self.dilation, 1))

    def added_to(self, values: Tensor) -> Tensor:
        """As a residual block."""
        if self._suits_winograd(values):
            return self._by_winograd(values, is_residual=True)
        return self.forward(values.relu()).add_(values)

    def _suits_winograd(self, values: Tensor) -> bool:
        return values.dtype == torch.float32 and self.taps == 3

    def _by_winograd(self, values: Tensor, is_residual: bool) -> Tensor:
        cells = values.permute(0, 2, 3, 1)
        weight: Tensor = self.weight
        if missing := -cells.shape[3] % CHANNEL_BLOCK:
            cells, weight = (functional.pad(each, (0, missing)) for each in (cells, weight))
        result = Convolve.apply(cells, weight, self.bias, self.dilation, is_residual)
        return cast(Tensor, result).permute(0, 3, 1, 2)


class Dense(nn.Module):
    """A layer over the last axis of [batch, time, inputs], which sees `taps` frames."""

    def __init__(self, inputs: int, outputs: int, taps: int = 1, dilation: int = 1, scale: float = 1) -> None:
        super().__init__()
        self.taps, self.dilation = taps, dilation
        self.weight = nn.Parameter(torch.randn(outputs, taps * inputs) * scale / (taps * inputs) ** 0.5)
        self.bias = nn.Parameter(torch.zeros(outputs))

    def forward(self, values: Tensor) -> Tensor:
        if self.taps > 1:
            frames, reach = values.shape[1], self.dilation * (self.taps // 2)
            padded = functional.pad(values, (0, 0, reach, reach))
            values = torch.cat([padded.narrow(1, tap * self.dilation, frames) for tap in range(self.taps)], 2)
        return functional.linear(values, self.weight.to(values.dtype), self.bias.to(values.dtype))

    def added_to(self, values: Tensor) -> Tensor:
        """As a residual block."""
        return self.forward(values.relu()).add_(values)


class Attention(nn.Module):
    """Lets each frame of [batch, time, width] draw on the frames within `reach`."""

    def __init__(self, width: int, reach: int) -> None:
        super().__init__()
        self.reach = reach
        self.project = Dense(width, 3 * HEADS * HEAD_WIDTH)
        self.merge = Dense(HEADS * HEAD_WIDTH, width, scale=0.1)
        # What each head adds to a score for each distance in time, from -reach to reach.
        self.place = nn.Parameter(torch.zeros(HEADS, 2 * reach + 1))

    def forward(self, values: Tensor) -> Tensor:
        batch, frames, _ = values.shape
        normalised = values * (values.square().mean(2, keepdim=True) + 1e-4).rsqrt()
        parts = self.project(normalised).view(batch, frames, 3, HEADS, HEAD_WIDTH).permute(2, 0, 3, 1, 4)
        queries, keys, contents = parts.unbind()
        distance = torch.arange(frames) - torch.arange(frames)[:, None]
        bias = self.place[:, distance.clamp(-self.reach, self.reach) + self.reach]
        bias = bias.masked_fill(distance.abs() > self.reach, -torch.inf).to(values.dtype)
        weights = (queries * HEAD_WIDTH**-0.5 @ keys.transpose(2, 3)).add_(bias).softmax(3)
        merged: Tensor = self.merge((weights @ contents).transpose(1, 2).flatten(2))
        return merged + values


def to_planes(values: Tensor, channels: int) -> Tensor:
    return values.reshape(*values.shape[:2], -1, channels).permute(0, 3, 1, 2)


def to_rows(planes: Tensor) -> Tensor:
    return planes.permute(0, 2, 3, 1).flatten(2)


def residual(blocks: nn.ModuleList, values: Tensor) -> Tensor:
    for block in blocks:
        values = block.added_to(values)
    return values
