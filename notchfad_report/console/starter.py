"""The commented case that `notchfad new` prints."""

import textwrap

from jinja2 import StrictUndefined
from jinja2.sandbox import SandboxedEnvironment

from notchfad_report.equations.symbols import symbol_of
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.mechanics.geometries.shared.geometry import Choice, Field
from notchfad_report.report.language import language
from notchfad_report.resources import TEMPLATES

_COMMENT_COLUMN = 38
_WIDTH = 100


def _meaning(field: Field) -> str:
    if isinstance(field.quantity, Choice):
        return f"field.{field.path}"
    return f"symbol.{symbol_of(field.quantity).key}"


def geometries_of(kind: str) -> tuple[str, ...]:
    """Those that a kind of case can start from, the usual one first."""
    few = {"tearing": ("pipe_through_wall",), "campaign": ("senb", "ct")}
    return few.get(kind, ("senb", *sorted(all_geometries().keys() - {"senb"})))


def starter_case(kind: str, geometry_name: str, lang: str) -> str:
    geometry, words = all_geometries()[geometry_name], language(lang)

    def line(text: str, comment: str) -> str:
        return f"{text:<{_COMMENT_COLUMN}} # {words.say(comment).plain}"

    def paragraph(comment: str) -> str:
        text = words.say(comment).plain
        return textwrap.fill(text, _WIDTH, initial_indent="  # ", subsequent_indent="  # ")

    def fields(section: str) -> list[str]:
        return [
            line(f"  {field.name}: {field.example}", _meaning(field))
            for field in geometry.fields
            if field.example and field.path.startswith(f"{section}.")
        ]

    environment = SandboxedEnvironment(undefined=StrictUndefined, trim_blocks=True)
    template = environment.from_string((TEMPLATES / f"starters/{kind}.yaml.j2").read_text("utf-8"))
    return template.render(
        geometry=geometry.name,
        line=line,
        paragraph=paragraph,
        fields=fields,
        say=lambda key: words.say(key).plain,
    )
