"""Graphs of any size whose minimum cycle is known by construction."""

from pathlib import Path

import numpy

CIRCLE_GIRTH = 3003


def circle_matrix(file: Path, n: int) -> Path:
    """A dense directed graph as a 16-bit .npy matrix, in which no arc can be pruned.

    Vertices sit at 3,000 places round a circle. An arc goes forwards at most a third of the way and
    costs its length plus 2 to 30, so a cycle has three arcs or more and weighs at least 3,006. One
    planted triangle pays only 1 on each arc.
    """
    random = numpy.random.default_rng(1)
    place = random.permutation(numpy.arange(n, dtype=numpy.int64) * 3000 // n).astype(numpy.int16)
    planted = [int(numpy.flatnonzero(place == third)[0]) for third in (0, 1000, 2000)]
    with file.open("wb") as out:
        numpy.lib.format.write_array_header_1_0(out, {"descr": "<i2", "fortran_order": False, "shape": (n, n)})
        for u in range(n):
            length = place - place[u]
            length += (length < 0) * numpy.int16(3000)
            weights = (length + random.integers(2, 31, n, numpy.int16)) * ((length > 0) & (length <= 1000))
            if u in planted:
                weights[planted[(planted.index(u) + 1) % 3]] = 1001
            out.write(weights.astype("<i2").tobytes())
    return file


TRIPARTITE_GIRTH = 300


def tripartite_matrix(file: Path, n: int) -> Path:
    """A dense undirected graph as an 8-bit .npy matrix, in which no edge looks light.

    Edges join three classes of vertices. Each costs 101 to 107 plus a difference of potentials that
    cancels round a triangle. One planted triangle pays only 100 on each edge.
    """
    random = numpy.random.default_rng(1)
    side = numpy.arange(n) % 3
    potential = random.integers(0, 16, n, numpy.int8)
    weights = random.integers(1, 8, (n, n), numpy.int8)
    for u in range(3):
        weights[n - 3 + u, n - 3 + (u + 1) % 3] = 0
    weights += (100 + potential)[:, None] - potential[None, :]
    weights *= ((side + 1) % 3)[:, None] == side[None, :]
    numpy.save(file, weights + weights.T)
    return file
