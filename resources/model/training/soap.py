"""SOAP (Vyas et al. 2024) for the matrices, Adam for the rest."""
import re
from dataclasses import asdict, dataclass
from typing import Any

import torch
from torch import Tensor, nn

MOMENTUM = 0.93
MEMORY = 0.99  # of the gradients' second moments
WEIGHT_DECAY = 0.03
STEPS_BETWEEN_BASES = 20


def eigenvectors(covariance: Tensor) -> Tensor:
    """In double precision and with a ridge, since units that are never active make it singular."""
    scaled = covariance.double() / (covariance.trace() + 1e-30)
    vectors: Tensor = torch.linalg.eigh(scaled + 1e-12 * torch.eye(len(scaled))).eigenvectors
    return vectors.float()


@dataclass
class Moments:
    """Of one matrix's gradients. `variance` is in the bases, which make rows and columns uncorrelated."""

    momentum: Tensor
    variance: Tensor
    row_covariance: Tensor
    column_covariance: Tensor
    row_basis: Tensor
    column_basis: Tensor

    @classmethod
    def at_rest(cls, rows: int, columns: int) -> "Moments":
        return cls(torch.zeros(rows, columns), torch.zeros(rows, columns), torch.zeros(rows, rows),
                   torch.zeros(columns, columns), torch.eye(rows), torch.eye(columns))

    def direction(self, gradient: Tensor, renews_bases: bool) -> Tensor:
        """Adam's direction in the bases, with a norm of one."""
        self.momentum.mul_(MOMENTUM).add_(gradient)
        self.row_covariance.addmm_(gradient, gradient.T, beta=MEMORY)
        self.column_covariance.addmm_(gradient.T, gradient, beta=MEMORY)
        if renews_bases:
            self._renew_bases()
        self.variance.mul_(MEMORY).add_(self._in_bases(gradient).square())
        spread = (self.variance + 1e-6 * self.variance.mean() + 1e-30).sqrt()
        whitened = self._in_bases(gradient.add(self.momentum, alpha=MOMENTUM)) / spread
        return self.row_basis @ (whitened / (whitened.square().sum().sqrt() + 1e-12)) @ self.column_basis.T

    def _in_bases(self, matrix: Tensor) -> Tensor:
        return self.row_basis.T @ matrix @ self.column_basis

    def _renew_bases(self) -> None:
        rows, columns = eigenvectors(self.row_covariance), eigenvectors(self.column_covariance)
        self.variance = ((rows.T @ self.row_basis).square() @ self.variance
                         @ (self.column_basis.T @ columns).square())
        self.row_basis, self.column_basis = rows, columns


class Optimiser:
    def __init__(self, model: nn.Module) -> None:
        named = dict(model.named_parameters())
        hidden = [name for name in named if name.endswith("weight") and not re.search("head|place", name)]
        self._matrices = [named[name] for name in hidden]
        self._moments = [Moments.at_rest(*matrix.flatten(1).shape) for matrix in self._matrices]
        self._steps = 0
        others = [value for name, value in named.items() if name not in hidden]
        self._adam = torch.optim.Adam(others, betas=(0.9, 0.98))

    def step(self, rate: float) -> None:
        """Each matrix moves by `rate` times the root of its number of rows."""
        self._adam.param_groups[0]["lr"] = rate / 4
        self._adam.step()
        renews_bases = self._steps % STEPS_BETWEEN_BASES == 0
        self._steps += 1
        with torch.no_grad():
            for matrix, moments in zip(self._matrices, self._moments):
                assert matrix.grad is not None
                direction = moments.direction(matrix.grad.flatten(1), renews_bases)
                matrix.mul_(1 - rate * WEIGHT_DECAY)
                matrix.add_(direction.reshape(matrix.shape), alpha=-rate * len(matrix) ** 0.5)

    def state(self) -> dict[str, Any]:
        return {"moments": [asdict(each) for each in self._moments], "steps": self._steps,
                "adam": self._adam.state_dict()}

    def restore(self, state: dict[str, Any]) -> None:
        self._moments = [Moments(**each) for each in state["moments"]]
        self._steps = state["steps"]
        self._adam.load_state_dict(state["adam"])
