import gc
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from notchfad_report.report import pdf
from notchfad_report.suite import workers
from notchfad_report.suite.workers import Workers


def pytest_collection_finish():
    """What has been imported lives to the end, and need not be searched for garbage."""
    gc.freeze()
    gc.set_threshold(100_000)


@pytest.fixture
def without_layout(monkeypatch):
    """For tests of what is rebuilt and logged: jobs run here, and a PDF is its record's text."""

    @contextmanager
    def here(count, timeout):
        with ThreadPoolExecutor(1) as thread:
            yield Workers(thread.submit, 1)

    monkeypatch.setattr(workers, "local_workers", here)
    monkeypatch.setattr(pdf, "render_pdf", lambda record, lang: lang.encode() + record.as_json())
