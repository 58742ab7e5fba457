"""Speed and memory, as ratios measured side by side in one run."""

import importlib


def measure(name):
    return list(importlib.import_module(f"{__name__}.{name}").run())
