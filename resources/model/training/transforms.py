"""Short-time transforms with sine windows, scaled so that white noise has one power at any length."""
import math
from typing import Any, cast

import torch
from torch import Tensor
from torch.nn import functional

from layout import FINE_BINS, LONG_FRAME, LONG_HOP, LOW_FRAME


def sine_window(length: int) -> Tensor:
    return torch.sin((torch.arange(length) + 0.5) * (math.pi / length))


LOW_WINDOW = sine_window(LOW_FRAME)
LONG_WINDOW = sine_window(LONG_FRAME)


def analyse(samples: Tensor, window: Tensor, hop: int, bins: int) -> Tensor:
    """Samples [..., time * hop] to spectra [..., time, bins]; frame t is centred on sample t * hop."""
    half = len(window) // 2
    frames = functional.pad(samples, (half, half - hop)).unfold(-1, len(window), hop)
    spectra: Tensor = torch.fft.rfft(frames * window, norm="ortho")
    return spectra[..., :bins]


def synthesise(spectra: Tensor, window: Tensor, hop: int) -> Tensor:
    """Windowed overlap-add; analysis followed by synthesis multiplies by len(window) / (2 * hop)."""
    time, overlap = spectra.shape[-2], len(window) // hop
    frames = torch.fft.irfft(spectra, len(window), norm="ortho").mul_(window)
    blocks: Tensor = frames.new_zeros(*frames.shape[:-2], time + overlap - 1, hop)
    for index, part in enumerate(frames.split(hop, -1)):
        blocks[..., index:index + time, :] += part
    return blocks[..., overlap // 2:overlap // 2 + time, :].flatten(-2)


class Synthesis(torch.autograd.Function):
    """Each transform is the other's adjoint, up to the weight of the bins; that is faster than autograd."""

    @staticmethod
    def forward(ctx: Any, *args: Any, **kwargs: Any) -> Tensor:
        spectra, window, hop = args
        ctx.settings = window, hop, spectra.shape[-1]
        return synthesise(spectra, window, hop)

    @staticmethod
    def backward(ctx: Any, *gradients: Any) -> tuple[Tensor, None, None]:
        window, hop, bins = ctx.settings
        spectra = analyse(gradients[0], 2 * window, hop, bins)
        spectra[..., :: len(window) // 2] *= 0.5
        return spectra, None, None


class Analysis(torch.autograd.Function):
    @staticmethod
    def forward(ctx: Any, *args: Any, **kwargs: Any) -> Tensor:
        ctx.settings = args[1:3]
        return analyse(*args).contiguous()

    @staticmethod
    def backward(ctx: Any, *gradients: Any) -> tuple[Tensor, None, None, None]:
        window, hop = ctx.settings
        spectra = gradients[0].clone()
        spectra[..., :: len(window) // 2] *= 2
        return synthesise(spectra, window / 2, hop), None, None, None


def low_signal(spectra: Tensor) -> Tensor:
    return cast(Tensor, Synthesis.apply(spectra, LOW_WINDOW, LOW_FRAME // 2))


def short_spectra(samples: Tensor, bins: int) -> Tensor:
    return cast(Tensor, Analysis.apply(samples, LOW_WINDOW, LOW_FRAME // 2, bins))


def long_spectra(samples: Tensor) -> Tensor:
    """Long frame u is centred on short frame 2u."""
    return cast(Tensor, Analysis.apply(samples, LONG_WINDOW, LONG_HOP, FINE_BINS))


def long_signal(spectra: Tensor) -> Tensor:
    return cast(Tensor, Synthesis.apply(spectra, LONG_WINDOW / 2, LONG_HOP))


def cross_power(first: Tensor, second: Tensor) -> Tensor:
    """The real part of first * conj(second)."""
    product = torch.view_as_real(first) * torch.view_as_real(second)
    real, imaginary = product.unbind(-1)
    return real + imaginary


def power(spectra: Tensor) -> Tensor:
    return cross_power(spectra, spectra)
