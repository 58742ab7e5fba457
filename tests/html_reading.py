"""Reads a report's HTML as a person with a calculator would. Shares no code with the product."""

import math
import re
from decimal import Decimal
from unittest.mock import patch

import tinyhtml5

from notchfad_report.report.html import report_html
from notchfad_report.report.pages.common import Pages

_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SIGNS = {"−": "-", "×": "*", "π": "pi", "≤": "<=", "≥": ">=", "\u00a0": " "}
_SPANISH = {",": ".", ";": ",", "sen": "sin", "mín": "min", "máx": "max"}
_CALCULATOR = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "pi")},
    "ln": math.log,
    "arcsin": math.asin,
    "min": min,
    "max": max,
    "__builtins__": {},
}


def parse(html):
    return tinyhtml5.parse(html, namespace_html_elements=False)


def of_class(element, name):
    return [node for node in element.iter() if name in node.get("class", "").split()]


def text_of(element):
    return "".join(element.itertext())


def is_symbol(parent, italics):
    """Titles and users' notes are in italics too."""
    return parent.get("class") != "reference" and len(text_of(italics)) <= len("Δσ")


def symbols_in(element):
    """Each symbol, as its letter, its subscript and its superscript."""
    for parent in element.iter():
        children = list(parent)
        for index, child in enumerate(children):
            if child.tag != "i" or not is_symbol(parent, child):
                continue
            scripts, last = {}, child
            for script in children[index + 1 : index + 3]:
                if last.tail or not (script.tag == "sub" or script.get("class") == "mark"):
                    break
                scripts[script.tag], last = text_of(script), script
            yield text_of(child), scripts.get("sub", ""), scripts.get("sup", "")


def _keystrokes(element):
    kind = element.get("class")
    parts = [element.text or ""]
    for index, child in enumerate(element, 1):
        is_denominator = kind == "frac" and index == len(element)
        parts += [")/(" if is_denominator else "", _keystrokes(child), child.tail or ""]
    inner = "".join(parts)
    if kind == "radical":
        return ""
    template = {"frac": "(({}))", "radicand": "sqrt({})"}.get(kind, "{}")
    return ("**({})" if element.tag == "sup" else template).format(inner)


def _as_python(text, lang):
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(_RAISED)})", text)
    for old, new in (_SIGNS | (_SPANISH if lang == "es" else {})).items():
        text = text.replace(old, new)
    return text.strip()


def calculate(text, lang):
    return eval(_as_python(text, lang), _CALCULATOR)


def redo(step, lang):
    """A step's substitution worked out, and its printed result; None if it has no substitution."""
    sides = _keystrokes(of_class(step, "maths")[0]).split(" = ")
    if len(sides) < 4:
        return None
    number = re.match(r"(-?[\d.]+)(?: \* 10\*\*\((-?\d+)\))?", _as_python(sides[3], lang))
    return calculate(sides[2], lang), Decimal(number[1]).scaleb(int(number[2] or 0))


def numbers_in(element, lang):
    """The numbers in the text, less those in users' own words and in the references."""
    skipped = {"typed", "source", "reference", "running-title"}
    if skipped & set(element.get("class", "").split()) or element.tag in {"h1", "title"}:
        return []
    pattern = r"\d+(?:[.,]\d+)?"
    found = re.findall(pattern, element.text or "")
    for child in element:
        found += numbers_in(child, lang) + re.findall(pattern, child.tail or "")
    return [number.replace(",", ".") for number in found] if lang == "es" else found


def words_of(record, lang):
    """The report's HTML with no figure drawn, which is most of the time that it takes."""
    with patch.object(Pages, "figure", lambda pages, name: name):
        return report_html(record, lang, {})
