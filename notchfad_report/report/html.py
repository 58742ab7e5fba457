"""A record as a web page: the one that WeasyPrint prints, or a self-contained one."""

from collections.abc import Mapping
from functools import cache

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from notchfad_report.errors import CaseError, Problem
from notchfad_report.record.kinds import Record
from notchfad_report.report import fonts
from notchfad_report.report.language import symbol
from notchfad_report.report.pages import pages_of
from notchfad_report.report.pango import renderer_versions
from notchfad_report.resources import TEMPLATES

_STYLES_GO_HERE = "<!-- styles -->"


@cache
def environment() -> SandboxedEnvironment:
    return SandboxedEnvironment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


def style_sheet(name: str = "report.css") -> str:
    return (TEMPLATES / name).read_text("utf-8")


def report_html(record: Record, lang: str, renderer: Mapping[str, str]) -> str:
    """The report without its styles."""
    _refuse_unprintable(record)
    pages = pages_of(record, lang)
    return (
        environment()
        .get_template(f"{record.kind}.html.j2")
        .render(
            record=record,
            pages=pages,
            say=pages.say,
            text=pages.language.text,
            symbol=symbol,
            software={**record.software, **renderer},
            styles=Markup(_STYLES_GO_HERE),
        )
    )


def standalone_html(record: Record, lang: str) -> str:
    """The report with its styles and the part of each font that it uses."""
    page = report_html(record, lang, renderer_versions())
    faces = fonts.font_rules(fonts.all_faces(record), lambda face: fonts.embedded(face, page))
    on_screen = f'<style media="screen">{style_sheet("screen.css")}</style>'
    styles = f"<style>{faces}\n{style_sheet()}</style>\n{on_screen}"
    return page.replace(_STYLES_GO_HERE, styles, 1)


def _refuse_unprintable(record: Record) -> None:
    problems = []
    for field, message in fonts.unprintable(record):
        entry = record.input(field)
        file, line = (entry.file, entry.line) if entry else (None, None)
        problems.append(Problem(file or record.files[0].name, line or 1, field, message))
    if problems:
        raise CaseError(problems)
