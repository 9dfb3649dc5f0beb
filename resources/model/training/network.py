"""The networks, which docs/model.md describes."""
from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from layers import Attention, Convolution, Dense, residual, to_planes, to_rows
from layout import BANDS, FINE_BINS, LABELS, OCTAVES

FOLD = 4  # neighbouring bands that share one position
POSITIONS = BANDS // FOLD
HINTS = 2
BAND_FEATURES = 6
FINE_FEATURES = 4
CONTENT_FEATURES = 2
FLOOR_FEATURES = 16
WIDTH = 32
NARROW_WIDTH = 16
SUMMARY_WIDTH = 192
FINE_WIDTH = 16


@dataclass(frozen=True)
class ExchangeShape:
    """The dilation of each layer, and the reach of each attention, in frames."""

    context: tuple[int, ...]
    attention: tuple[int, ...]
    decoder: tuple[int, ...]


VOICE_EXCHANGES = (ExchangeShape((1, 2, 4, 8, 11, 1, 2, 1), (40,), (4, 2)),
                   ExchangeShape((1, 3, 1, 2), (), (2, 1)))
SOUNDS_EXCHANGES = (ExchangeShape((1, 2, 4, 8, 11), (), (4, 2, 1)),)


def convolutions(width: int, dilations: tuple[int, ...]) -> nn.ModuleList:
    return nn.ModuleList(Convolution(width, width, (3, 3), dilation, 0.6) for dilation in dilations)


class Exchange(nn.Module):
    """The bands add to a summary of the whole spectrum, which looks along time and then steers them."""

    def __init__(self, shape: ExchangeShape) -> None:
        super().__init__()
        self.squeeze = Convolution(WIDTH, NARROW_WIDTH, (1, 1))
        self.gather = Dense(POSITIONS * NARROW_WIDTH, SUMMARY_WIDTH)
        self.context = nn.ModuleList(Dense(SUMMARY_WIDTH, SUMMARY_WIDTH, 3, d, 0.6) for d in shape.context)
        self.attention = nn.ModuleList(Attention(SUMMARY_WIDTH, reach) for reach in shape.attention)
        self.scatter = Dense(SUMMARY_WIDTH, POSITIONS * NARROW_WIDTH, scale=0.5)
        self.gate = Convolution(NARROW_WIDTH, WIDTH, (1, 1), scale=0.3)
        self.expand = Convolution(NARROW_WIDTH, WIDTH, (1, 1))
        self.decoder = convolutions(WIDTH, shape.decoder)

    def forward(self, local: Tensor, summary: Tensor) -> tuple[Tensor, Tensor]:
        summary = residual(self.context, self.gather(to_rows(self.squeeze(local.relu()))) + summary)
        for attention in self.attention:
            summary = attention(summary)
        steering = to_planes(self.scatter(summary.relu()), NARROW_WIDTH)
        rows = torch.addcmul(to_rows(self.expand(steering)), to_rows(self.gate(steering)).sigmoid(),
                             to_rows(local), value=2)
        return residual(self.decoder, to_planes(rows, WIDTH)), summary


class BandNetwork(nn.Module):
    """A gain for each band of each short frame: local convolutions around a summary of the whole spectrum."""

    def __init__(self, exchanges: tuple[ExchangeShape, ...]) -> None:
        super().__init__()
        self.stem = Convolution(FOLD * BAND_FEATURES, WIDTH, (3, 3))
        self.place = Dense(HINTS, POSITIONS * WIDTH, scale=0.05)
        self.encoder = convolutions(WIDTH, (1, 2))
        self.exchanges = nn.ModuleList(Exchange(shape) for shape in exchanges)
        self.head = Convolution(WIDTH, FOLD, (1, 3), scale=0.2)

    def forward(self, features: Tensor, hints: Tensor) -> tuple[Tensor, Tensor]:
        """Folded features to logits [batch, time, band] and a summary of each frame."""
        local = self.stem(to_planes(features, FOLD * BAND_FEATURES))
        local = residual(self.encoder, local.add_(to_planes(self.place(hints[:, None]), WIDTH)))
        summary = local.new_zeros(())
        for exchange in self.exchanges:
            local, summary = exchange(local, summary)
        return to_rows(self.head(local.relu())), summary.relu()


class FineNetwork(nn.Module):
    """For each bin of each long frame, how much to keep of the first estimate and of what it removed."""

    def __init__(self) -> None:
        super().__init__()
        self.stem = Convolution(FOLD * FINE_FEATURES, FINE_WIDTH, (3, 3))
        self.place = nn.Parameter(torch.zeros(FINE_BINS // FOLD * FINE_WIDTH))
        self.steer = Dense(SUMMARY_WIDTH, FINE_WIDTH, scale=0.2)
        self.blocks = convolutions(FINE_WIDTH, (1, 2, 1))
        self.head = Convolution(FINE_WIDTH, 2 * FOLD, (1, 1), scale=0.3)
        self.head.bias.data = torch.tensor([2.0] * FOLD + [-2.0] * FOLD)

    def forward(self, features: Tensor, summary: Tensor) -> Tensor:
        """Folded features to logits [batch, time, position, 2, FOLD]."""
        local = to_rows(self.stem(to_planes(features, FOLD * FINE_FEATURES)))
        local = local + self.place.to(local.dtype) + self.steer(summary).repeat(1, 1, FINE_BINS // FOLD)
        logits = self.head(residual(self.blocks, to_planes(local, FINE_WIDTH)).relu())
        return to_rows(logits).reshape(*features.shape[:3], 2, FOLD)


class ContentNetwork(nn.Module):
    """For each frame, a logit for each label, then the share of each octave that is not talk, in bels."""

    def __init__(self) -> None:
        super().__init__()
        width, summary = 16, 128
        self.stem = Convolution(FOLD * CONTENT_FEATURES, width, (3, 3))
        self.encoder = convolutions(width, (1, 2, 4, 1))
        self.gather = Dense(POSITIONS * width, summary)
        self.context = nn.ModuleList(Dense(summary, summary, 3, d, 0.6) for d in (1, 2, 4, 8, 16, 24, 1))
        self.head = Dense(summary, len(LABELS) + OCTAVES, scale=0.2)

    def forward(self, features: Tensor) -> Tensor:
        local = residual(self.encoder, self.stem(to_planes(features, FOLD * CONTENT_FEATURES)))
        outputs: Tensor = self.head(residual(self.context, self.gather(to_rows(local.relu()))).relu())
        return outputs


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
