"""Writes a checkpoint's weights for the program, and the outputs that its tests compare with."""
import argparse
import struct
from pathlib import Path

import torch
from torch import Tensor, nn

from model import Model
from network import Convolution, Dense
from reference import write_reference


def pack_values(values: Tensor) -> bytes:
    return struct.pack("<I", values.numel()) + bytes(values.detach().numpy().astype("<f2").tobytes())


def pack(part: nn.Module | Tensor) -> bytes:
    """The format that core/methods/learned/weights.cpp reads."""
    if isinstance(part, Tensor):
        return pack_values(part)
    if isinstance(part, nn.ModuleList):
        return struct.pack("<H", len(part)) + b"".join(map(pack, part))
    if isinstance(part, Dense):
        weight = part.weight.reshape(len(part.bias), 1, part.taps, -1)
    else:
        assert isinstance(part, Convolution)
        weight = part.weight.transpose(1, 2)
    return struct.pack("<5H", *weight.shape, part.dilation) + pack_values(weight) + pack_values(part.bias)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--checkpoint", type=Path, required=True)
    parser.add_argument("--project", type=Path, default=Path(__file__).resolve().parents[3])
    arguments = parser.parse_args()
    model = Model()
    model.load_state_dict(torch.load(arguments.checkpoint)["model"])
    model.half().float()
    band, fine = model.band, model.fine
    parts: list[nn.Module | Tensor] = [
        band.stem, band.place, band.encoder, band.squeeze, band.gather, band.context, band.scatter,
        band.expand, band.decoder, band.head, fine.stem, fine.place, fine.steer, fine.blocks, fine.head]
    (arguments.project / "resources/model/weights.bin").write_bytes(b"".join(map(pack, parts)))
    write_reference(model, arguments.project / "tests/core/methods/learned/reference")


if __name__ == "__main__":
    main()
