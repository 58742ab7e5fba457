"""Where jobs run: in processes here, or on a Dask cluster. Either way a job can be killed."""

import gc
import multiprocessing
import os
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, Protocol, TypeVar

from pebble import ProcessExpired, ProcessPool

from notchfad_report.errors import CaseError, NotchfadError
from notchfad_report.messages import msg
from notchfad_report.suite.jobs import environment

_PATIENCE, _SECONDS_TO_STOP = 60, 10
_own = threading.local()


class OfACase(Protocol):
    @property
    def path(self) -> Path: ...


Item = TypeVar("Item", bound=OfACase)
Result = TypeVar("Result")


@dataclass(frozen=True)
class Workers:
    submit: Callable[[Callable[[Any], Any], Any], "Future[Any]"]
    count: int
    are_alive: Callable[[], bool] = lambda: True

    def run(
        self, work: Callable[[Item], Result], items: Iterable[Item]
    ) -> Iterator[tuple[Item, Result | str]]:
        """Each item's result, or what went wrong, as it comes. Few are in hand at a time."""
        waiting, last_alive = iter(items), time.monotonic()
        running: dict[Future[Result], Item] = {}
        while True:
            for item in islice(waiting, 2 * self.count - len(running)):
                running[self.submit(work, item)] = item
            if not running:
                return
            done, _ = wait(running, timeout=2, return_when=FIRST_COMPLETED)
            if done or self.are_alive():
                last_alive = time.monotonic()
            elif time.monotonic() - last_alive > _PATIENCE:
                raise NotchfadError(
                    msg("the cluster has had no workers for {patience} seconds", patience=_PATIENCE)
                )
            for future in done:
                item = running.pop(future)
                yield item, _result(item.path, future)


def _result(path: Path, future: "Future[Result]") -> Result | str:
    try:
        return future.result()
    except CaseError as error:
        return str(error)
    except NotchfadError as error:
        return msg("{path}: {error}", path=path, error=error)
    except TimeoutError:
        return msg("{path}: took too long and was stopped; --timeout sets the limit", path=path)
    except ProcessExpired as error:
        return msg(
            "{path}: its worker died, with status {exitcode}", path=path, exitcode=error.exitcode
        )
    except Exception as error:
        return msg("{path}: could not be built: {error!r}", path=path, error=error)


def _pool(count: int) -> Any:
    # A worker's modules live to its end, so it seldom looks among them for garbage.
    return ProcessPool(
        count,
        initializer=gc.set_threshold,
        initargs=(100_000,),
        context=multiprocessing.get_context("spawn"),
    )


@contextmanager
def local_workers(count: int, timeout: float) -> Iterator[Workers]:
    pool = _pool(count)
    try:
        yield Workers(lambda work, item: pool.schedule(work, (item,), timeout=timeout), count)
    finally:
        pool.stop()
        # Ctrl-C inside the pool's queue can leave one of its threads waiting for ever.
        joining = threading.Thread(target=pool.join, daemon=True)
        joining.start()
        joining.join(_SECONDS_TO_STOP)


class LocalPools(ExitStack):
    """Workers are slow to start, so those that read the cases go on to build them."""

    def __init__(self, most: int | None, timeout: float) -> None:
        super().__init__()
        self._most, self._timeout = most or _cores(), timeout
        self._workers: Workers | None = None

    def workers_for(self, items: int) -> Workers:
        count = min(self._most, items)
        if self._workers is None or self._workers.count < count:
            self.close()
            self._workers = self.enter_context(local_workers(count, self._timeout))
        return self._workers


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _work_apart(work: Callable[[Item], Result], item: Item, timeout: float) -> Result:
    """On a Dask thread, which cannot be stopped, so the job runs in a process of that thread's."""
    if not hasattr(_own, "pool"):
        multiprocessing.current_process().daemon = False  # Or it could not have one.
        _own.pool = _pool(1)
    try:
        result: Result = _own.pool.schedule(work, (item,), timeout=timeout).result()
    except ProcessExpired as error:
        raise NotchfadError(
            msg("its worker died, with status {exitcode}", exitcode=error.exitcode)
        ) from None
    return result


@contextmanager
def cluster_workers(address: str, timeout: float) -> Iterator[Workers]:
    try:
        from distributed import Client
    except ImportError:
        raise NotchfadError(
            msg('--scheduler needs Dask: in the project\'s folder, run pip install ".[cluster]"')
        ) from None
    try:
        client: Any = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError):
        raise NotchfadError(
            msg("{address}: no Dask scheduler answers there", address=address)
        ) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            raise NotchfadError(
                msg("{address}: the scheduler has no workers", address=address)
            ) from None
        theirs = client.run(environment, on_error="return")
        if others := sorted(worker for worker, found in theirs.items() if found != environment()):
            raise NotchfadError(
                msg(
                    "refused: another version of notchfad or its renderer is on {others}",
                    others=", ".join(others),
                )
            )
        executor = client.get_executor(pure=False)
        yield Workers(
            lambda work, item: executor.submit(_work_apart, work, item, timeout),
            sum(client.nthreads().values()),
            lambda: bool(client.nthreads()),
        )
