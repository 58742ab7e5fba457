"""The language in which the commands speak, their help included."""

import sys
from collections.abc import Iterator
from typing import Any

from typer.core import TyperGroup

from notchfad_report.messages import ENGLISH, catalogue, language_of_the_environment, speaking


class SpeakingGroup(TyperGroup):
    def main(self, *arguments: Any, **options: Any) -> Any:
        # Cases and records are UTF-8 whatever the console's code page.
        for stream in (sys.stdout, sys.stderr):
            if hasattr(stream, "reconfigure"):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        try:
            lang = language_of_the_environment()
        except ValueError as error:
            print(error, file=sys.stderr)
            sys.exit(2)
        # Typer makes the commands afresh for each call, so they can be reworded in place.
        for owner, attribute, text in help_texts(self) if lang != ENGLISH else ():
            setattr(owner, attribute, catalogue(lang).get(text, text))
        with speaking(lang):
            return super().main(*arguments, **options)


def help_texts(group: Any) -> Iterator[tuple[object, str, str]]:
    """Each text, after the command or parameter that has it and the attribute that holds it."""
    for command in (group, *group.commands.values()):
        for owner in (command, *command.params):
            for attribute in ("help", "show_default"):
                if isinstance(text := getattr(owner, attribute, None), str):
                    yield owner, attribute, text
