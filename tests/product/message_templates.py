"""The templates of the terminal's messages, read from the source."""

import ast
import re
from functools import cache

import typer

from notchfad_report.cli import app
from notchfad_report.cli.languages import help_texts
from notchfad_report.messages import PLACEHOLDER
from tests.support import ROOT


@cache
def calls():
    """Each call of `msg`, after its file and line."""
    found = []
    for path in sorted((ROOT / "notchfad_report").rglob("*.py")):
        source = path.read_text("utf-8")
        for node in ast.walk(ast.parse(source)) if "msg(" in source else ():
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) == "msg":
                found.append((f"{path.relative_to(ROOT).as_posix()}:{node.lineno}", node))
    return found


def to_translate():
    """Each template that has words, and each text of the help, with where it is first found."""
    found = {text: "help" for *_, text in help_texts(typer.main.get_command(app))}
    for place, call in calls():
        template = ast.literal_eval(call.args[0])
        if re.search("[A-Za-z]", PLACEHOLDER.sub("", template)):
            found.setdefault(template, place)
    return found
