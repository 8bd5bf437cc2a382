"""See main.rs."""

import sys

import numpy as np
import orthobend


def solve(vertices: int, ends: np.ndarray, rotations: np.ndarray) -> int:
    drawing = orthobend.Graph(vertices, ends, rotations).draw(compaction="fast")
    arrays = (drawing.positions, drawing.points)
    return drawing.bends + sum(int(np.sum(each, dtype=np.int64)) for each in arrays)


words = np.fromfile(sys.argv[1], dtype=np.uint32)
ends, rotations = np.split(words[2:], 2)
for line in sys.stdin:
    for _ in range(int(line)):
        checksum = solve(words[0], ends, rotations)
    print(checksum, flush=True)
