"""The system libraries that WeasyPrint needs. Run as a module, this installs them if it may."""

import contextlib
import ctypes.util
import io
import os
import shutil
import subprocess
import sys
from functools import cache
from types import ModuleType

from notchfad_report.errors import NotchfadError
from notchfad_report.identity import layout_digest
from notchfad_report.messages import msg

_INSTALL_COMMANDS = {
    "apt-get": "apt-get update && apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 "
    "libharfbuzz-subset0",
    "dnf": "dnf install -y pango harfbuzz",
    "zypper": "zypper install -y libpango-1_0-0 libharfbuzz-subset0",
    "pacman": "pacman -S --noconfirm --needed pango harfbuzz",
    "apk": "apk add pango harfbuzz-subset",
    "brew": "brew install pango",
}
_SETTING_THE_PAGE = ("matplotlib", "jinja2", "babel", "fonttools", "pydyf", "pillow")
_WINDOWS = msg("install MSYS2, and in its shell run: pacman -S mingw-w64-x86_64-pango")


def _package_manager() -> str | None:
    return next(filter(shutil.which, _INSTALL_COMMANDS), None)


def install_command(sudo: str = "sudo") -> str:
    """What installs Pango and HarfBuzz's subsetter on this system."""
    if sys.platform == "win32":
        return _WINDOWS
    manager = _package_manager() or ("brew" if sys.platform == "darwin" else "apt-get")
    prefix = "" if manager == "brew" or os.geteuid() == 0 else f"{sudo} "
    return " && ".join(prefix + step for step in _INSTALL_COMMANDS[manager].split(" && "))


@cache
def load_weasyprint() -> ModuleType:
    try:
        # WeasyPrint prints its own advice on standard output when a library is missing.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise NotchfadError(
            msg(
                "PDF reports need the Pango library, which could not be loaded. To install it:\n"
                "    {command}\n`notchfad assess` and `notchfad check` work without it.",
                command=install_command(),
            )
        ) from None
    module: ModuleType = weasyprint
    return module


@cache
def renderer_versions() -> dict[str, str]:
    weasyprint = load_weasyprint()
    from importlib.metadata import version

    from weasyprint.text.ffi import harfbuzz_subset, pango

    code = pango.pango_version()
    return {
        "layout": layout_digest(),
        **{name: version(name) for name in _SETTING_THE_PAGE},
        "weasyprint": weasyprint.__version__,
        "pango": f"{code // 10000}.{code // 100 % 100}.{code % 100}",
        "harfbuzz": _harfbuzz_version(),
        "subsetter": "harfbuzz" if harfbuzz_subset else "fonttools",
    }


def _harfbuzz_version() -> str:
    from weasyprint.text.ffi import ffi, harfbuzz

    ffi.cdef("const char *hb_version_string (void);", override=True)
    return str(ffi.string(harfbuzz.hb_version_string()).decode())


def _install_if_missing() -> None:
    if all(map(ctypes.util.find_library, ("pangoft2-1.0", "harfbuzz-subset"))):
        return
    # Asks for a password only where somebody is there to give it.
    command = install_command("sudo" if sys.stdin and sys.stdin.isatty() else "sudo -n")
    if not _package_manager() or subprocess.run(command, shell=True, check=False).returncode:
        print(
            f"Reports need Pango and HarfBuzz. To install them:\n    {install_command()}",
            file=sys.stderr,
        )


if __name__ == "__main__":
    _install_if_missing()
