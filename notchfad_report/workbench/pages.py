"""The workbench's templates. They may include the report's, and never a house style's."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import ChoiceLoader, Environment, FileSystemLoader, StrictUndefined

from notchfad_report.report.language import Language, symbol
from notchfad_report.resources import TEMPLATES


@cache
def _environment() -> Environment:
    # Its own base.html.j2 comes first, so each kind of report is set in that frame.
    folders = Path(__file__).parent / "markup", TEMPLATES
    return Environment(
        loader=ChoiceLoader([*map(FileSystemLoader, folders)]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


def rendered(name: str, language: Language, /, **values: Any) -> str:
    common = {"say": language.say, "text": language.text, "symbol": symbol, "lang": language.code}
    return _environment().get_template(f"{name}.html.j2").render(common | values)
