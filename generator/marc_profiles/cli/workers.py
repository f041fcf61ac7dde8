"""Checks batches of records, in this process or in several, and gives them back in order."""

import signal
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, NamedTuple

from ..checker import Checker
from ..marc import Batch, InputError
from .reports import Report

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

# For each record: its verdict, why it is unreadable if it is, and the report's description.
Checked = list[tuple[str, str, Any]]
_BATCHES_AHEAD = 3


class Job(NamedTuple):
    checker: Checker
    report: Report

    def run(self, batch: Batch) -> Checked:
        checked: Checked = []
        for record in batch.records():
            result = self.checker.check(record)
            cause = result.notices[-1].message if result.verdict == "unreadable" else ""
            checked.append((result.verdict, cause, self.report.describe(result, record)))
        return checked


class Workers(NamedTuple):
    job: Job
    pool: "Executor | None"
    size: int

    def run(self, batches: Iterable[Batch]) -> Iterator[Checked]:
        if self.pool is None:
            yield from map(self.job.run, batches)
            return
        # Reading only a little ahead keeps memory flat.
        waiting: deque[Future[Checked]] = deque()
        refusal = None
        try:
            for batch in batches:
                waiting.append(self.pool.submit(_run_in_worker, batch))
                if len(waiting) > _BATCHES_AHEAD * self.size:
                    yield waiting.popleft().result()
        except InputError as error:
            refusal = error
        while waiting:
            yield waiting.popleft().result()
        if refusal:
            raise refusal


@contextmanager
def workers(job: Job, size: int) -> Iterator[Workers]:
    if size == 1:
        yield Workers(job, None, size)
        return
    from concurrent.futures import ProcessPoolExecutor

    with ProcessPoolExecutor(size, initializer=_start_worker, initargs=(job,)) as pool:
        yield Workers(job, pool, size)


_worker_job: Job


def _start_worker(job: Job) -> None:
    global _worker_job
    _worker_job = job
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C


def _run_in_worker(batch: Batch) -> Checked:
    return _worker_job.run(batch)
