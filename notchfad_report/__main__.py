"""The `notchfad` command, as a process of its own."""

import gc
import os


def main() -> None:
    # Nearly all that is made while starting lives to the end, so searching it for garbage, then
    # and again on the way out, is a fifth of a short command's time.
    gc.set_threshold(300_000)
    # Pydantic would search every installed package for plugins, and the command uses none.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    from notchfad_report.cli import app

    try:
        app(prog_name="notchfad")
    finally:
        gc.freeze()


if __name__ == "__main__":
    main()
