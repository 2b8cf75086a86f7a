#!/usr/bin/env python3
"""Write a seeded synthetic field book of some shape, with about POINTS points."""
import argparse
import math
import random
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

GON = 200 / math.pi
SIGMAS = "earth flat\nsigma\n  hz 10cc\n  z 10cc\n  distance 3mm\n  levelling 1mm\n"
Node = tuple[int, int]
Lines = Iterator[str]


class Point(NamedTuple):
    name: str
    y: float
    x: float
    h: float


class Site:
    """True points on a jittered 200 m grid, named at random, and noisy observations of them."""

    def __init__(self, rows: int, columns: int, rng: random.Random, spatial: bool = False) -> None:
        self.rng, self.spatial, self.last = rng, spatial, (rows - 1, columns - 1)
        names = iter(rng.sample(range(1, rows * columns + 1), rows * columns))
        self.points = {
            (i, j): Point(str(next(names)), round(600000 + 200 * i + rng.uniform(-60, 60), 4),
                          round(1000000 + 200 * j + rng.uniform(-60, 60), 4), round(rng.uniform(280, 320), 4))
            for i in range(rows) for j in range(columns)}

    def is_control(self, node: Node) -> bool:
        return all(at % 25 == 0 or at == last for at, last in zip(node, self.last))

    def neighbours(self, node: Node, steps: Iterable[Node] = ((0, 1), (1, 0), (0, -1), (-1, 0))) -> list[Point]:
        return [self.points[near] for i, j in steps if (near := (node[0] + i, node[1] + j)) in self.points]

    def listed(self, keyword: str, points: list[Point], noise: float) -> Lines:
        if points:
            yield f"\n{keyword}"
        for point in points:
            values = point[1:] if self.spatial else point[1:3]
            yield f"  {point.name} " + " ".join(f"{value + self.rng.gauss(0, noise):.4f}" for value in values)

    def coordinates(self, is_control: Callable[[Node], bool]) -> Lines:
        yield from self.listed("control", [p for node, p in self.points.items() if is_control(node)], 0)
        yield from self.listed("points", [p for node, p in self.points.items() if not is_control(node)], 0.05)

    def station(self, at: Point, targets: Iterable[Point]) -> Lines:
        yield f"\nstation {at.name}"
        zero, gauss = self.rng.uniform(0, 400), self.rng.gauss
        for target in targets:
            dy, dx, dh = target.y - at.y, target.x - at.x, target.h - at.h
            hz, hd = round(math.atan2(dy, dx) * GON - zero + gauss(0, 0.001), 5) % 400, math.hypot(dy, dx)
            rest = (f"z {math.atan2(hd, dh) * GON + gauss(0, 0.001):.5f} sd {math.hypot(hd, dh) + gauss(0, 0.003):.4f}"
                    if self.spatial else f"hd {hd + gauss(0, 0.003):.4f}")
            yield f"  {target.name} hz {hz:.5f} {rest}"

    def network(self, task: str = "adjust", free: bool = False, seen_by_all: tuple[Point, ...] = ()) -> Lines:
        yield from self.coordinates(lambda node: not free and self.is_control(node))
        yield from self.listed("points", list(seen_by_all), 0.05)
        for node, point in self.points.items():
            yield from self.station(point, [*self.neighbours(node), *seen_by_all])
        yield f"\n{task}"


def square(points: int, rng: random.Random, spatial: bool = False) -> Site:
    rows = max(2, math.isqrt(points))
    return Site(rows, max(2, points // rows), rng, spatial)


def plane(points: int, rng: random.Random) -> Lines:
    return square(points, rng).network()


def corridor(points: int, rng: random.Random) -> Lines:
    return Site(max(2, points // 3), 3, rng).network()


def spatial(points: int, rng: random.Random) -> Lines:
    return square(points, rng, spatial=True).network()


def free(points: int, rng: random.Random) -> Lines:
    return square(points, rng).network("adjust datum all", free=True)


def tower(points: int, rng: random.Random) -> Lines:
    return square(points, rng).network(seen_by_all=(Point("tower", 599500, 999500, 0),))


def levelling(points: int, rng: random.Random) -> Lines:
    site = square(points, rng)
    yield "\ncontrol"
    yield from (f"  {point.name} h {point.h:.4f}" for node, point in site.points.items() if site.is_control(node))
    yield "\nheights"
    for node, start in site.points.items():
        for end in site.neighbours(node, [(0, 1), (1, 0)]):
            km = math.hypot(end.y - start.y, end.x - start.x) / 1000
            dh = end.h - start.h + rng.gauss(0, 0.001 * math.sqrt(km))
            yield f"  {start.name} {end.name} {dh:.5f} length {km:.3f}km"
    yield "\nadjust heights"


def detail(points: int, rng: random.Random) -> Lines:
    """A free station, so that every detail point depends on its unknowns."""
    site = Site(2, 2, rng)
    station = Point("S", 600100, 1000100, 0)
    polar = ((rng.uniform(5, 500), rng.uniform(0, math.tau)) for _ in range(points))
    details = [Point(f"D{i + 1}", station.y + s * math.sin(t), station.x + s * math.cos(t), 0)
               for i, (s, t) in enumerate(polar)]
    yield from site.coordinates(site.is_control)
    yield from site.station(station, [*site.points.values(), *details])
    yield "\nadjust"


SHAPES = {shape.__name__: shape for shape in (plane, corridor, levelling, spatial, free, detail, tower)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shape", choices=SHAPES)
    parser.add_argument("points", type=int)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    print(SIGMAS, end="")
    for line in SHAPES[args.shape](args.points, random.Random(args.seed)):
        print(line)
