"""Builds the programs and the books that the benchmark needs, and times whole processes."""
import os
import shutil
import signal
import subprocess
import sys
import time
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
ONE_LINE = '#include <stdio.h>\nint main(void) { return puts("a line") < 0; }\n'


class Unmeasured(Exception):
    """Why a row has no figure."""


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float = 0
    peak_bytes: int = 0
    phases: dict[str, float] = field(default_factory=dict)


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def output_of(command: list[str | Path], environment: dict[str, str] | None = None) -> str:
    try:
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
    except OSError as error:
        raise Unmeasured(f"cannot run {command[0]}: {error.strerror}") from error
    if done.returncode != 0:
        say(done.stdout + done.stderr)
        raise Unmeasured(f"{Path(command[0]).name} ended with status {done.returncode}")
    return done.stdout


def phases_in(errors: str) -> dict[str, float]:
    """Sums the lines `phase<TAB>seconds` by phase."""
    phases: dict[str, float] = {}
    for name, tab, seconds in (line.partition("\t") for line in errors.splitlines()):
        if tab and seconds.strip().replace(".", "", 1).isdigit():
            phases[name] = phases.get(name, 0) + float(seconds)
    return phases


@dataclass
class Bench:
    folder: Path
    shared: Path
    given_survey: Path | None
    runs: int
    timeout: float

    @cached_property
    def survey(self) -> Path:
        if self.given_survey:
            output_of([self.given_survey.resolve(), "--version"])
            return self.given_survey.resolve()
        say("publishing the native executable")
        output_of(["dotnet", "publish", ROOT / "src/SurveyDsl.Cli", "-c", "Release", "-o", self.folder / "native"])
        return self.folder / "native/survey"

    def reference(self, name: str) -> Path:
        if not (self.shared / name).exists():
            raise Unmeasured(f"there is no {name} in {self.shared}")
        return self.shared / name

    def book(self, generator: Path, *arguments: str) -> Path:
        """Written by another process: the peak memory of a child is never counted below that of its parent."""
        name = "-".join([generator.stem, *(argument.lstrip("-") for argument in arguments)])
        book = self.folder / (name + (".gkf" if "--gkf" in arguments else ".survey"))
        if not book.exists():
            draft = self.folder / "draft"
            with draft.open("w") as out:
                subprocess.run([sys.executable, generator, *arguments], stdout=out, check=True)
            shutil.move(draft, book)
        return book

    def compute(self, book: Path, form: str = "json", least_runs: int = 1) -> Run:
        result = self.folder / "result"
        command = [self.survey, "compute", book, "--format", form, "-o", result, "--timings"]
        return self.fastest(command, max(self.runs, least_runs), result)

    def one_line(self, runs: int) -> Run:
        source, program = self.folder / "one-line.c", self.folder / "one-line"
        source.write_text(ONE_LINE)
        output_of(["cc", "-O2", source, "-o", program])
        return self.fastest([program], runs)

    def baseline(self, points: int) -> Run:
        """CHOLMOD's own figure for ordering and one factorisation, in the better of two environments."""
        program = self.folder / "cholmod-baseline"
        output_of(["cc", "-O2", self.reference("tools/cholmod-baseline.c"), "-lcholmod", "-lm", "-o", program])
        one_thread = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS")}
        one_thread |= {"OPENBLAS_NUM_THREADS": "1", "OMP_THREAD_LIMIT": "1"}
        runs = self.runs if points <= 100_000 else 1
        return Run(min(float(output_of([program, str(points)], environment))
                       for environment in (None, one_thread) for _ in range(runs)))

    def fastest(self, command: list[str | Path], runs: int, result: Path | None = None) -> Run:
        """The best of some runs. A run of more than ten seconds is not repeated."""
        done: list[Run] = []
        while len(done) < runs and not any(run.seconds > 10 for run in done):
            done.append(self.timed(command))
            if result:
                result.unlink()
        return min(done, key=lambda run: run.seconds)

    def timed(self, command: list[str | Path]) -> Run:
        log = self.folder / "errors"
        with log.open("w") as errors:
            start = time.perf_counter()
            try:
                process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
            except OSError as error:
                raise Unmeasured(f"cannot run {command[0]}: {error.strerror}") from error
            signal.signal(signal.SIGALRM, lambda *_: os.kill(process.pid, signal.SIGKILL))
            signal.setitimer(signal.ITIMER_REAL, self.timeout)
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            signal.setitimer(signal.ITIMER_REAL, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        text = log.read_text(errors="replace")
        if process.returncode != 0:
            say(text[:2000])
            raise Unmeasured(f"no answer in {self.timeout:g} s" if seconds >= self.timeout
                             else f"ended with status {process.returncode}")
        peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        return Run(seconds, usage.ru_utime + usage.ru_stime, peak, phases_in(text))
