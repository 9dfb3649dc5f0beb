"""The networks. Tensors are [batch, channel, time, position], stored with the channels last."""
import torch
from torch import Tensor, nn
from torch.nn import functional

from layout import BANDS, FINE_BINS

FOLD = 4  # neighbouring bands that share one position
HINTS = 2
BAND_FEATURES = 6
FINE_FEATURES = 4
CONTENT_FEATURES = 2
FLOOR_FEATURES = 16
WIDTH = 32
SUMMARY_WIDTH = 192
FINE_WIDTH = 16
CONTEXT_STEPS = (1, 2, 4, 8, 11)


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
        weight = self.weight.to(values.dtype).permute(0, 3, 1, 2)
        padding = (self.dilation * (weight.shape[2] // 2), weight.shape[3] // 2)
        return functional.conv2d(values, weight, self.bias.to(values.dtype), 1, padding, (self.dilation, 1))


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


def to_planes(values: Tensor, channels: int) -> Tensor:
    return values.reshape(*values.shape[:2], -1, channels).permute(0, 3, 1, 2)


def to_rows(planes: Tensor) -> Tensor:
    return planes.permute(0, 2, 3, 1).flatten(2)


def residual(blocks: nn.ModuleList, values: Tensor) -> Tensor:
    for block in blocks:
        values = block(values.relu()).add_(values)
    return values


class BandNetwork(nn.Module):
    """A gain for each band of each short frame: local convolutions around a summary of the whole spectrum."""

    def __init__(self) -> None:
        super().__init__()
        positions = BANDS // FOLD
        self.stem = Convolution(FOLD * BAND_FEATURES, WIDTH, (3, 3))
        self.place = Dense(HINTS, positions * WIDTH, scale=0.05)
        self.encoder = nn.ModuleList(Convolution(WIDTH, WIDTH, (3, 3), d, 0.6) for d in (1, 2))
        self.squeeze = Convolution(WIDTH, WIDTH // 2, (1, 1))
        self.gather = Dense(positions * WIDTH // 2, SUMMARY_WIDTH)
        self.context = nn.ModuleList(Dense(SUMMARY_WIDTH, SUMMARY_WIDTH, 3, d, 0.6) for d in CONTEXT_STEPS)
        self.scatter = Dense(SUMMARY_WIDTH, positions * WIDTH // 2, scale=0.5)
        self.expand = Convolution(WIDTH // 2, WIDTH, (1, 1))
        self.decoder = nn.ModuleList(Convolution(WIDTH, WIDTH, (3, 3), d, 0.6) for d in (4, 2, 1))
        self.head = Convolution(WIDTH, FOLD, (1, 3), scale=0.2)

    def forward(self, features: Tensor, hints: Tensor) -> tuple[Tensor, Tensor]:
        """Folded features to logits [batch, time, band] and a summary of each frame."""
        local = self.stem(to_planes(features, FOLD * BAND_FEATURES))
        local = residual(self.encoder, local.add_(to_planes(self.place(hints[:, None]), WIDTH)))
        summary = residual(self.context, self.gather(to_rows(self.squeeze(local.relu())))).relu()
        local = residual(self.decoder, self.expand(to_planes(self.scatter(summary), WIDTH // 2)).add_(local))
        return to_rows(self.head(local.relu())), summary


class FineNetwork(nn.Module):
    """For each bin of each long frame, how much to keep of the first estimate and of what it removed."""

    def __init__(self) -> None:
        super().__init__()
        self.stem = Convolution(FOLD * FINE_FEATURES, FINE_WIDTH, (3, 3))
        self.place = nn.Parameter(torch.zeros(FINE_BINS // FOLD * FINE_WIDTH))
        self.steer = Dense(SUMMARY_WIDTH, FINE_WIDTH, scale=0.2)
        self.blocks = nn.ModuleList(Convolution(FINE_WIDTH, FINE_WIDTH, (3, 3), d, 0.6) for d in (1, 2, 1))
        self.head = Convolution(FINE_WIDTH, 2 * FOLD, (1, 1), scale=0.3)
        self.head.bias.data = torch.tensor([2.0] * FOLD + [-2.0] * FOLD)

    def forward(self, features: Tensor, summary: Tensor) -> Tensor:
        """Folded features to logits [batch, time, position, 2, FOLD]."""
        local = to_rows(self.stem(to_planes(features, FOLD * FINE_FEATURES)))
        local = local + self.place.to(local.dtype) + self.steer(summary).repeat(1, 1, FINE_BINS // FOLD)
        logits = self.head(residual(self.blocks, to_planes(local, FINE_WIDTH)).relu())
        return to_rows(logits).reshape(*features.shape[:3], 2, FOLD)


class ContentNetwork(nn.Module):
    """For each frame, the logits that it holds talk and that it holds music."""

    def __init__(self) -> None:
        super().__init__()
        width, summary = 16, 96
        self.stem = Convolution(FOLD * CONTENT_FEATURES, width, (3, 3))
        self.encoder = nn.ModuleList(Convolution(width, width, (3, 3), d, 0.6) for d in (1, 2, 4))
        self.gather = Dense(BANDS // FOLD * width, summary)
        self.context = nn.ModuleList(Dense(summary, summary, 3, d, 0.6) for d in (1, 2, 4, 8, 16))
        self.head = Dense(summary, 2, scale=0.2)

    def forward(self, features: Tensor) -> Tensor:
        local = residual(self.encoder, self.stem(to_planes(features, FOLD * CONTENT_FEATURES)))
        logits: Tensor = self.head(residual(self.context, self.gather(to_rows(local.relu()))).relu())
        return logits


class FloorNetwork(nn.Module):
    """For each bin, how much of its floor is noise. The layers run along frequency, FOLD bins at a time."""

    def __init__(self) -> None:
        super().__init__()
        width = 64
        self.stem = Dense(FOLD * FLOOR_FEATURES, width)
        self.blocks = nn.ModuleList(Dense(width, width, 3, d, 0.6) for d in (1, 3, 9, 27, 54, 2, 6, 1))
        self.head = Dense(width, FOLD, scale=0.2)

    def forward(self, features: Tensor) -> Tensor:
        """Features [batch, bin, feature] to logits [batch, bin]."""
        reach = sum(block.dilation for block in self.blocks)
        rows = functional.pad(features.reshape(len(features), -1, FOLD * FLOOR_FEATURES),
                              (0, 0, reach, reach))
        logits: Tensor = self.head(residual(self.blocks, self.stem(rows))[:, reach:-reach].relu())
        return logits.flatten(1)
