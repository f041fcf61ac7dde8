"""Runs a job on batches of records, in this process or in several, and keeps their order."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from ..marc import Batch, InputError

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

T = TypeVar("T")
Workers = Callable[[Iterable[Batch]], Iterator[T]]
_BATCHES_AHEAD = 3
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


@contextmanager
def workers(job: Callable[[Batch], T], size: int) -> Iterator[Workers[T]]:
    """Provides a function that runs `job` on each batch in `size` processes, and keeps
    their order.
    """
    # The rules are many objects that live to the end, and records make no cycles.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    if size == 1:
        yield lambda batches: map(job, batches)
        gc.freeze()  # Python would otherwise search the compiled rules for garbage as it exits.
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    with ProcessPoolExecutor(size, initializer=_start_worker, initargs=(job,)) as pool:
        try:
            yield partial(_map_in_order, pool, _BATCHES_AHEAD * size)
        except BrokenExecutor:
            raise OSError("A process was killed, perhaps for memory. Try fewer --jobs") from None


def _map_in_order(pool: "Executor", ahead: int, batches: Iterable[Batch]) -> Iterator[Any]:
    """Runs batches in a process pool, and yields their results in input order."""
    # Reading only a little ahead keeps memory flat.
    waiting: deque[Future[Any]] = deque()
    refusal = None
    try:
        for batch in batches:
            waiting.append(pool.submit(_run_in_worker, batch))
            if len(waiting) > ahead:
                yield waiting.popleft().result()
    except InputError as error:
        refusal = error
    while waiting:
        yield waiting.popleft().result()
    if refusal:
        raise refusal


_worker_job: Callable[[Batch], Any]


def _start_worker(job: Callable[[Batch], Any]) -> None:
    """Sets up a worker process with its job and its signal handlers."""
    global _worker_job
    _worker_job = job
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """Ends this worker when its parent dies, since it would otherwise wait for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _run_in_worker(batch: Batch) -> Any:
    """Runs this worker's job on one batch."""
    return _worker_job(batch)
