"""A record as a web page: the one that WeasyPrint prints, or a self-contained one."""

from collections.abc import Mapping
from functools import partial

from jinja2 import TemplateSyntaxError
from markupsafe import Markup

from notchfad_report.errors import CaseError, NotchfadError, Problem
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record
from notchfad_report.report import fonts
from notchfad_report.report.outline import outline
from notchfad_report.report.own_part import OwnPart
from notchfad_report.report.pages import pages_of
from notchfad_report.report.pages.subject import subject
from notchfad_report.report.pango import renderer_versions
from notchfad_report.report.templating import environment, overrides_of, printed_styles, style_sheet

_STYLES_GO_HERE = "<!-- styles -->"


def report_html(record: Record, lang: str, renderer: Mapping[str, str]) -> str:
    """The report without its styles."""
    _refuse_unprintable(record)
    pages = pages_of(record, lang)
    own = OwnPart(record, pages.language)
    try:
        html = (
            environment(overrides_of(record))
            .get_template(f"{record.kind}.html.j2")
            .render(
                record=record,
                pages=pages,
                own=own,
                outline=partial(outline, record, pages.has_references()),
                subject=partial(subject, pages),
                say=pages.say,
                text=pages.language.text,
                symbol=pages.symbol,
                software={**record.software, **renderer},
                styles=Markup(_STYLES_GO_HERE),
            )
        )
    except Exception as error:
        if not overrides_of(record):
            raise
        where = (
            msg(" ({name}, line {line})", name=error.name, line=error.lineno)
            if isinstance(error, TemplateSyntaxError)
            else ""
        )
        raise NotchfadError(
            msg("a house template failed{where}: {error}", where=where, error=error)
        ) from None
    if overrides_of(record) and (missing := own.left_out()):
        raise NotchfadError(
            msg(
                "the house templates leave out {fields}; bring them up to date with the "
                "bundled ones, or remove those fields",
                fields=", ".join(missing),
            )
        )
    return html


def standalone_html(record: Record, lang: str) -> str:
    """The report with its styles and the part of each font that it uses."""
    page, overrides = report_html(record, lang, renderer_versions()), overrides_of(record)
    faces = fonts.font_rules(fonts.all_faces(record), lambda face: fonts.embedded(face, page))
    sheets = f"{faces}\n{printed_styles(overrides)}", style_sheet("screen.css", overrides)
    printed, on_screen = (sheet.replace("</", "<\\/") for sheet in sheets)
    styles = f'<style>{printed}</style>\n<style media="screen">{on_screen}</style>'
    return page.replace(_STYLES_GO_HERE, styles, 1)


def _refuse_unprintable(record: Record) -> None:
    problems = []
    for field, message in fonts.unprintable(record):
        entry = record.input(field)
        file, line = (entry.file, entry.line) if entry else (None, None)
        problems.append(Problem(file or record.files[0].name, line or 1, field, message))
    if problems:
        raise CaseError(problems)
