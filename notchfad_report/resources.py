"""Where the templates, fonts and catalogues are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent

# A wheel holds them inside the package; a checkout holds them beside it.
TEMPLATES = next(
    folder for folder in (_PACKAGE / "templates", _PACKAGE.parent / "templates") if folder.is_dir()
)
LOCALES = TEMPLATES / "locale"
LANGUAGES = tuple(sorted(folder.name for folder in LOCALES.iterdir() if folder.is_dir()))
HOUSE_CSS = "house.css"


def overridable() -> set[str]:
    """The names that a folder of house templates may hold."""
    bundled = (path.relative_to(TEMPLATES) for path in TEMPLATES.rglob("*.html.j2"))
    return {path.as_posix() for path in bundled} - {"index.html.j2"} | {
        "report.css",
        "screen.css",
        HOUSE_CSS,
    }
