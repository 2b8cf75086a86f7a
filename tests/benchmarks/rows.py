"""What is measured, and what each figure is held against."""
from collections.abc import Callable
from dataclasses import dataclass

from measuring import HERE, Bench, Run

SHORT_RUNS = 30


@dataclass(frozen=True)
class Job:
    title: str
    run: Callable[[Bench], Run]


@dataclass(frozen=True)
class Row:
    """A job's time over another's. `must` and `aim` bound that ratio, and `grace` seconds are allowed on top."""
    job: Job
    against: Job
    must: float | None = None
    aim: float | None = None
    grace: float = 0
    most_bytes: float | None = None
    most_memory_ratio: float | None = None

    def misses(self, run: Run, other: Run) -> list[str]:
        bounds = [("time", run.seconds - self.grace, self.must and self.must * other.seconds),
                  ("memory", run.peak_bytes, self.most_bytes),
                  ("memory", run.peak_bytes, self.most_memory_ratio and self.most_memory_ratio * other.peak_bytes)]
        return [name for name, value, bound in bounds if bound and value > bound]


def network(*arguments: str, form: str = "json") -> Job:
    title = f"`make-network {' '.join(arguments)}`" + ("" if form == "json" else f", {form} protocol")
    return Job(title, lambda bench: bench.compute(bench.book(bench.reference("tools/make-network"), *arguments), form))


def shape(title: str, name: str) -> Row:
    return Row(Job(title, lambda bench: bench.compute(bench.book(HERE / "books.py", name, "100000"))), NETWORK)


NETWORK = network("100000")
BASELINE = Job("CHOLMOD, 100,000", lambda bench: bench.baseline(100_000))
LARGE_BASELINE = Job("CHOLMOD, 1,000,000", lambda bench: bench.baseline(1_000_000))
ONE_LINE = Job("printing a line", lambda bench: bench.one_line(SHORT_RUNS))
RAILWAY = Job("the railway survey", lambda bench: bench.compute(bench.reference("networks/railway-survey.gkf")))
SMALL = Job("12 points, text protocol",
            lambda bench: bench.compute(bench.book(HERE / "books.py", "plane", "12"), "text", SHORT_RUNS))

ROWS = {
    "100k": Row(NETWORK, BASELINE, must=2, aim=1, most_bytes=1.5e9),
    "million": Row(network("1000000"), LARGE_BASELINE, must=2, aim=1, most_bytes=14e9),
    "scaling": Row(NETWORK, network("10000"), must=16, most_memory_ratio=12),
    "gkf": Row(network("2500", "--gkf"), BASELINE, must=0.07, aim=0.035),
    "railway": Row(RAILWAY, BASELINE, must=0.12, aim=0.06),
    "small": Row(SMALL, ONE_LINE, must=3, grace=0.015),
    "bare": Row(network("100000", "--bare"), NETWORK, must=2),
    "text": Row(network("100000", form="text"), NETWORK, must=2),
    "corridor": shape("a corridor three points wide", "corridor"),
    "levelling": shape("levelling with no coordinates", "levelling"),
    "spatial": shape("a 3D network", "spatial"),
    "free": shape("a free network", "free"),
    "detail": shape("one station, 100,000 detail points", "detail"),
    "tower": shape("one target seen from every station", "tower"),
}
