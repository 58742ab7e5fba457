import re
from typing import Literal, get_args, get_origin

import pytest
from babel.messages.pofile import read_po
from pydantic import BaseModel

from notchfad_report.case.models import KINDS
from notchfad_report.catalogues import read_catalogues
from notchfad_report.equations.definition import Procedure
from notchfad_report.equations.symbols import Symbol
from notchfad_report.mechanics.catalogue import all_equations, declarations
from notchfad_report.mechanics.geometries import all_geometries
from notchfad_report.releases.listed import releases
from notchfad_report.report.language import language
from notchfad_report.resources import LOCALES
from tests.support import ROOT

ENGLISH, SPANISH = language("en").messages, language("es").messages


def test_no_translation_is_missing():
    assert ENGLISH.keys() == SPANISH.keys()


@pytest.mark.parametrize("pattern", [r"\{\w+\}", r"\$[^$]+\$", r"\d+(?:[.,]\d+)?"])
def test_translations_hold_the_same_values_symbols_and_numbers(pattern):
    for key, english in ENGLISH.items():
        spanish = (found.replace(",", ".") for found in re.findall(pattern, SPANISH[key]))
        expected = (found.replace(",", ".") for found in re.findall(pattern, english))
        assert sorted(spanish) == sorted(expected), key


def test_spanish_has_no_decimal_points():
    assert [key for key, text in SPANISH.items() if re.search(r"\d\.\d", text)] == []


def choices(annotation):
    if get_origin(annotation) is Literal:
        yield from get_args(annotation)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for name, field in annotation.model_fields.items():
            if name != "kind":
                yield from choices(field.annotation)
    else:
        for argument in get_args(annotation):
            yield from choices(argument)


def test_everything_declared_has_its_wording():
    symbols = (s for item in declarations() for s in getattr(item, "__metadata__", ()))
    needed = {f"symbol.{symbol.key}" for symbol in symbols if isinstance(symbol, Symbol)}
    assert all(
        language("en").procedure(id)
        for id, e in all_equations().items()
        if isinstance(e, Procedure)
    )
    needed |= {f"geometry.{name}" for name in all_geometries()}
    needed |= {f"choice.{choice}" for model in KINDS.values() for choice in choices(model)}
    source = "".join(path.read_text("utf-8") for path in (ROOT / "notchfad_report").rglob("*.py"))
    needed |= {
        f"finding.{code}" for code in re.findall(r'(?:remark|@condition)\(\s*"(\w+)"', source)
    }
    for code in re.findall(r'_within\(\s*"(\w+)"', source):
        needed |= {f"finding.{code}", f"check.{code}"}
    needed |= {key.replace("doubt.", "settle.") for key in ENGLISH if key.startswith("doubt.")}
    needed |= {f"check.{code}" for code in re.findall(r'@condition\(\s*"(\w+)"', source)}
    assert needed - ENGLISH.keys() == set()


def test_no_wording_is_left_for_an_equation_that_is_gone():
    named = {
        key.partition(".")[2] for key in ENGLISH if key.startswith(("equation.", "procedure."))
    }
    # Stored records are still printed, with the equations of their own release.
    known = {*all_equations(), *(id for release in releases().values() for id in release.equations)}
    assert named <= known | {id.partition(".")[0] for id in known}


@pytest.mark.parametrize("folder", ["en", "es", "es/messages"])
def test_the_catalogues_are_read_as_babel_reads_them(folder):
    wanted = {}
    for path in sorted((LOCALES / folder).glob("*.po")):
        with path.open("rb") as file:
            wanted |= {entry.id: entry.string for entry in read_po(file) if entry.id}
    assert read_catalogues(LOCALES / folder) == wanted
