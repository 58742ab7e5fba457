"""Messages, and their catalogues."""

import ast
import json
import pickle
import re
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from babel.messages.pofile import read_po

from notchfad_report.errors import CaseError, Problem
from notchfad_report.messages import (
    PLACEHOLDER,
    catalogue,
    current_language,
    first_line,
    msg,
    speaking,
    translated,
)
from notchfad_report.resources import LOCALES
from tests.product.message_templates import calls, to_translate


def test_every_template_is_a_literal_and_is_given_its_values():
    for place, call in calls():
        assert isinstance(call.args[0], ast.Constant), place
        names = {found[1] for found in PLACEHOLDER.finditer(call.args[0].value)} - {None}
        assert names == {keyword.arg for keyword in call.keywords}, place


def test_no_translation_is_missing_or_unused():
    templates, spanish = to_translate(), catalogue("es")
    assert {text: place for text, place in templates.items() if text not in spanish} == {}
    assert spanish.keys() - templates.keys() == set()


def test_no_template_is_translated_twice():
    counts = Counter()
    for path in (LOCALES / "es/messages").glob("*.po"):
        with path.open("rb") as file:
            counts.update(message.id for message in read_po(file) if message.id)
    assert [text for text, count in counts.items() if count > 1] == []


def test_translations_keep_the_placeholders_and_what_is_to_be_typed():
    kept = re.compile(rf"{PLACEHOLDER.pattern}|`[^`]+`|--\w+|\b[a-z]+(?:[_.][a-z]\w*)+")
    for english, spanish in catalogue("es").items():
        texts = english.replace("e.g.", ""), spanish
        ours, theirs = (sorted(found[0] for found in kept.finditer(text)) for text in texts)
        assert ours == theirs, english


def test_a_message_is_english_until_it_is_shown():
    inner = ValueError(msg("must be at least 1, not {required:g}", required=0.5))
    message = msg("the file {name!r} {error}", name="{a}.csv", error=inner)
    error = pickle.loads(pickle.dumps(CaseError([Problem("a.yaml", 3, "b", message)] * 2)))
    english = "a.yaml:3: b: the file '{a}.csv' must be at least 1, not 0.5"
    with speaking("es"):
        assert json.dumps(str(error)) == f'"{english}"'
        spanish = "a.yaml:3: b: el archivo '{a}.csv' debe ser al menos 1, no 0,5"
        assert translated(error) == translated(first_line(error)) == spanish
    assert translated(error) == english


def test_a_users_text_is_never_translated():
    assert translated(msg("{path}: valid", path="a length"), "es") == "a length: válido"


def test_a_language_is_chosen_for_one_thread_alone():
    with ThreadPoolExecutor(1) as other:
        other.submit(int).result()
        with speaking("es"):
            assert (current_language(), other.submit(current_language).result()) == ("es", "en")
