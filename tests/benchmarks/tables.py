"""The figures as Markdown, in the form that docs/performance.md holds them."""
import os
import platform
import re
from collections.abc import Iterable
from pathlib import Path

from measuring import Run, Unmeasured
from rows import Job, Row

Results = dict[Job, Run | Unmeasured]


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def size(count: float) -> str:
    return f"{count / 1e6:.0f} MB" if count < 1e9 else f"{count / 1e9:.3g} GB"


def table(heads: list[str], rows: Iterable[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in [heads, ["---"] * len(heads), *rows])


def hardware() -> str:
    info = Path("/proc/cpuinfo").read_text() if Path("/proc/cpuinfo").exists() else ""
    model = re.search(r"model name\s*: (.*)", info)
    vectors = next((f", {name}" for flag, name in [("avx512f", "AVX-512"), ("avx2", "AVX2")] if flag in info), "")
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    kind = ", a virtual machine" if "hypervisor" in info else ""
    return (f"Measured on {model[1] if model else platform.machine()}{vectors}, {os.cpu_count()} cores, "
            f"{size(memory)}, {platform.system()}{kind}.")


def must_reach(row: Row) -> str:
    time = row.must and f"{row.must:g} ×" + (f" + {duration(row.grace)}" if row.grace else "")
    memory = row.most_bytes and size(row.most_bytes) or row.most_memory_ratio and f"{row.most_memory_ratio:g} × memory"
    return ", ".join(bound for bound in (time, memory) if bound)


def verdict(row: Row, run: Run, other: Run) -> str:
    if misses := row.misses(run, other):
        return f"**missed: {' and '.join(misses)}**"
    if row.aim and run.seconds <= row.aim * other.seconds:
        return "aim met"
    return "reached" if row.must else ""


def cells(row: Row, results: Results) -> list[str]:
    run, other = results[row.job], results[row.against]
    own = [duration(run.seconds), size(run.peak_bytes)] if isinstance(run, Run) else ["", ""]
    against = row.against.title + (f": {duration(other.seconds)}" if isinstance(other, Run) else "")
    if isinstance(run, Run) and isinstance(other, Run):
        ratio, outcome = f"{run.seconds / other.seconds:.3g} ×", verdict(row, run, other)
        ratio += f", {run.peak_bytes / other.peak_bytes:.3g} × memory" if row.most_memory_ratio else ""
    else:
        ratio, outcome = "", f"**not measured: {other if isinstance(run, Run) else run}**"
    return [row.job.title, *own, against, ratio, must_reach(row), f"{row.aim:g} ×" if row.aim else "", outcome]


def ratios(rows: list[Row], results: Results) -> str:
    heads = ["Work", "Time", "Peak memory", "Against", "Ratio", "Must reach", "Aim", "Result"]
    return table(heads, (cells(row, results) for row in rows))


def phases(results: Results) -> str:
    runs = {job.title: run for job, run in results.items() if isinstance(run, Run) and run.phases}
    names = list(dict.fromkeys(name for run in runs.values() for name in run.phases))
    return table(["Seconds", *names, "whole process", "processor time"], (
        [title, *(f"{run.phases[name]:.3f}" if name in run.phases else "" for name in names),
         f"{run.seconds:.3f}", f"{run.cpu_seconds:.3f}"]
        for title, run in runs.items()))
