"""Seeded sparse graphs for the mean and basis benchmarks, as rows of tail, head and weight."""

from pathlib import Path

import numpy
from numpy.typing import NDArray

Rows = NDArray[numpy.int64]


def save(file: Path, rows: Rows) -> Path:
    file.write_text("".join(f"{u} {v} {w}\n" for u, v, w in rows.tolist()))
    return file


def weighted(ends: Rows, heaviest: int) -> Rows:
    return numpy.column_stack([ends, numpy.random.default_rng(2).integers(1, heaviest + 1, len(ends))])


def random_graph(n: int, m: int, heaviest: int, directed: bool = False) -> Rows:
    """Uniform, with no loop and no repeat, in order of tails."""
    random = numpy.random.default_rng(1)
    ends = random.integers(0, n, (m + m // 8 + 100, 2))
    ends = ends[ends[:, 0] != ends[:, 1]]
    ends = ends if directed else numpy.sort(ends)
    keys = numpy.sort(random.permutation(numpy.unique(ends[:, 0] * n + ends[:, 1]))[:m])
    return weighted(numpy.column_stack([keys // n, keys % n]), heaviest)


def lattice(side: int, wrapped: bool) -> Rows:
    """The links to the right and downwards in a square grid, or in a torus."""
    number = numpy.arange(side * side).reshape(side, side)
    last = side if wrapped else side - 1
    right = numpy.stack([number, numpy.roll(number, -1, 1)], -1)[:, :last]
    down = numpy.stack([number, numpy.roll(number, -1, 0)], -1)[:last]
    return numpy.concatenate([right.reshape(-1, 2), down.reshape(-1, 2)])


def torus(side: int, heaviest: int) -> Rows:
    """As arcs, every cycle goes all the way round."""
    return weighted(lattice(side, wrapped=True), heaviest)


def roads(side: int) -> Rows:
    """Crooked streets with a quarter missing, lakes of many sizes, and flyovers, weighted by length."""
    random = numpy.random.default_rng(1)
    place = numpy.indices((side, side)).reshape(2, -1).T + random.uniform(-0.4, 0.4, (side * side, 2))
    streets = lattice(side, wrapped=False)
    streets = streets[random.random(len(streets)) < 0.75]
    starts = random.choice(side * (side - 6), side * side // 100, replace=False)
    starts = starts[starts % side < side - 6]
    ends = numpy.concatenate([streets, numpy.column_stack([starts, starts + 3 * side + 5])])
    dry = numpy.ones(side * side, bool)
    for lake in range(1, 101):
        dry &= numpy.linalg.norm(place - random.uniform(0, side, 2), axis=1) > side / 10 / lake**0.6
    ends = ends[dry[ends].all(axis=1)]
    lengths = 100 * numpy.linalg.norm(place[ends[:, 0]] - place[ends[:, 1]], axis=1)
    return numpy.column_stack([ends, lengths.astype(numpy.int64)])
