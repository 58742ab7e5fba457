"""Where jobs run: in processes here, or on a Dask cluster. Either way a job can be killed."""

import multiprocessing
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import Any

from pebble import ProcessExpired, ProcessPool

from notchfad_report.errors import CaseError, NotchfadError
from notchfad_report.suite.jobs import Job, Product, build, environment

_PATIENCE = 60
_own = threading.local()


@dataclass(frozen=True)
class Workers:
    submit: Callable[[Job], "Future[Product]"]
    count: int
    are_alive: Callable[[], bool] = lambda: True

    def run(self, jobs: Iterable[Job]) -> Iterator[tuple[Job, Product | str]]:
        """Each job's product, or what went wrong, as it comes. Few are in hand at a time."""
        waiting, last_alive = iter(jobs), time.monotonic()
        running: dict[Future[Product], Job] = {}
        while True:
            for job in islice(waiting, 2 * self.count - len(running)):
                running[self.submit(job)] = job
            if not running:
                return
            done, _ = wait(running, timeout=2, return_when=FIRST_COMPLETED)
            if done or self.are_alive():
                last_alive = time.monotonic()
            elif time.monotonic() - last_alive > _PATIENCE:
                raise NotchfadError(f"the cluster has had no workers for {_PATIENCE} seconds")
            for future in done:
                job = running.pop(future)
                yield job, _result(job, future)


def _result(job: Job, future: "Future[Product]") -> Product | str:
    try:
        return future.result()
    except CaseError as error:
        return str(error)
    except NotchfadError as error:
        return f"{job.path}: {error}"
    except TimeoutError:
        return f"{job.path}: took too long and was stopped; --timeout sets the limit"
    except ProcessExpired as error:
        return f"{job.path}: its worker died, with status {error.exitcode}"
    except Exception as error:
        return f"{job.path}: could not be built: {error!r}"


def _pool(count: int) -> Any:
    return ProcessPool(count, context=multiprocessing.get_context("spawn"))


@contextmanager
def local_workers(
    count: int, timeout: float, work: Callable[[Job], Product] = build
) -> Iterator[Workers]:
    pool = _pool(count)
    try:
        yield Workers(lambda job: pool.schedule(work, (job,), timeout=timeout), count)
    finally:
        pool.stop()
        pool.join()


def _build_apart(job: Job, timeout: float) -> Product:
    """On a Dask thread, which cannot be stopped, so the job runs in a process of that thread's."""
    if not hasattr(_own, "pool"):
        multiprocessing.current_process().daemon = False  # Or it could not have one.
        _own.pool = _pool(1)
    try:
        product: Product = _own.pool.schedule(build, (job,), timeout=timeout).result()
    except ProcessExpired as error:
        raise NotchfadError(f"its worker died, with status {error.exitcode}") from None
    return product


@contextmanager
def cluster_workers(address: str, timeout: float) -> Iterator[Workers]:
    try:
        from distributed import Client
    except ImportError:
        raise NotchfadError(
            '--scheduler needs Dask: in the project\'s folder, run pip install ".[cluster]"'
        ) from None
    try:
        client: Any = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError):
        raise NotchfadError(f"{address}: no Dask scheduler answers there") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            raise NotchfadError(f"{address}: the scheduler has no workers") from None
        theirs = client.run(environment, on_error="return")
        if others := sorted(worker for worker, found in theirs.items() if found != environment()):
            raise NotchfadError(
                f"refused: another version of notchfad or its renderer is on {', '.join(others)}"
            )
        executor = client.get_executor(pure=False)
        yield Workers(
            lambda job: executor.submit(_build_apart, job, timeout),
            sum(client.nthreads().values()),
            lambda: bool(client.nthreads()),
        )
