"""What the snapshots cannot show: arrays, memory, threads and signals."""

import _thread
import gc
import os
import random
import signal
import threading
import time
import weakref
from array import array
from typing import Any

import networkx as nx
import numpy as np
import orthobend
import pytest
from orthobend import Graph

RING = [[0, 1], [1, 2], [2, 3], [3, 0]]


def tangle() -> Graph:
    """A graph that takes seconds."""
    graph = Graph(2000, nx.random_regular_graph(3, 2000, seed=1).edges)
    graph.embedding = "automatic"
    return graph


@pytest.mark.parametrize(
    "ends",
    [
        RING,
        array("I", [0, 1, 1, 2, 2, 3, 3, 0]),
        array("b", [0, 1, 1, 2, 2, 3, 3, 0]),
        np.array(RING),
        np.array(RING, dtype=np.uint32),
        np.array(RING, dtype=">u4"),
        np.asfortranarray(np.array(RING, dtype=np.uint32)),
        np.array([[*row, 9] for row in RING], dtype=np.uint32)[:, :2],
        np.frombuffer(np.array(RING, dtype=np.uint32).tobytes(), dtype=np.uint32),
    ],
)
def test_any_array_is_taken(ends: Any) -> None:
    graph = Graph(4, ends)
    assert graph.ends() == [tuple(row) for row in RING]
    graph.set_positions(ends)
    assert graph.positions() == [tuple(row) for row in RING]


@pytest.mark.parametrize(
    "ends",
    [
        [0],
        [[0, 1, 2], [3]],
        [0, -1],
        [0, 2**32 + 1],
        np.array([0, 2**32 + 1]),
        np.zeros((2, 4), int),
    ],
)
def test_a_wrong_array_is_refused(ends: Any) -> None:
    with pytest.raises(orthobend.InvalidArgumentError):
        Graph(4, ends)


def test_nothing_is_wrapped_or_rounded() -> None:
    graph: Any = Graph(4, np.zeros((0, 2), dtype=np.uint32))
    with pytest.raises(orthobend.InvalidArgumentError):
        graph.add_edge(0, 2**32 + 1)
    for vertex in (1.5, None, "1"):
        with pytest.raises(TypeError):
            graph.add_edge(0, vertex)
    with pytest.raises(TypeError):
        Graph(4, np.array([0.0, 1.5]))
    with pytest.raises(orthobend.InvalidArgumentError):
        Graph(4, RING, [0, 1])
    assert graph.edge_count == 0


def test_arrays_keep_their_drawing_alive_and_no_longer() -> None:
    drawing = Graph(4, RING).draw()
    handle = weakref.ref(drawing._handle)
    positions = np.asarray(drawing.positions).reshape(-1, 2)
    del drawing
    gc.collect()
    assert handle() is not None and not positions.flags.writeable
    assert sorted(positions.tolist()) == [[0, 0], [0, 1], [1, 0], [1, 1]]
    del positions
    assert handle() is None


def test_an_exception_in_the_callback_cancels() -> None:
    graph = Graph(4, RING)
    with pytest.raises(ZeroDivisionError):
        graph.draw(progress=lambda fraction: fraction / 0)
    with pytest.raises(RuntimeError, match="while another call uses it"):
        graph.draw(progress=lambda _: graph.add_vertices(1))
    assert graph.draw(progress=lambda _: graph.vertex_count == 4).bends == 0
    assert graph.add_vertices(1) == 4


def test_other_threads_run_during_a_call() -> None:
    # `count_bends` has no callback, in which Python would switch threads anyway.
    ends = [
        (u, v)
        for u, v in nx.convert_node_labels_to_integers(nx.grid_2d_graph(150, 150)).edges
    ]
    graph = Graph(150 * 150, ends)
    graph.embedding = "automatic"
    ticks, stop = [], threading.Event()

    def tick() -> None:
        while not stop.wait(0.0005):
            ticks.append(time.monotonic())

    thread = threading.Thread(target=tick)
    thread.start()
    start = time.monotonic()
    assert graph.count_bends(solver="flow") == 0
    third = (time.monotonic() - start) / 3
    stop.set()
    thread.join()
    assert any(start + third < each < start + 2 * third for each in ticks)


def test_reports_are_paced() -> None:
    fractions: list[float] = []
    start = time.process_time()
    Graph(400, [(v, (v + 1) % 400) for v in range(400)]).draw(
        progress=fractions.append, nodes="boxes"
    )
    assert 2 <= len({*fractions}) <= 2 + 10 * (time.process_time() - start)
    assert fractions[-1] == 1


def test_ctrl_c_cancels() -> None:
    graph = tangle()
    fractions: list[float] = []
    for _ in range(5):
        begun = threading.Event()

        def interrupt(begun: threading.Event = begun) -> None:
            begun.wait()
            time.sleep(random.uniform(0, 0.01))
            if os.name == "posix":
                os.kill(os.getpid(), signal.SIGINT)
            else:
                _thread.interrupt_main()

        def note(fraction: float, begun: threading.Event = begun) -> None:
            fractions.append(fraction)
            begun.set()

        threading.Thread(target=interrupt).start()
        with pytest.raises(KeyboardInterrupt):
            graph.draw(progress=note)
    assert max(fractions) < 1
    assert graph.add_vertices(1) == 2000
