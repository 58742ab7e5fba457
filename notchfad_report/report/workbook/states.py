"""How far a row can be relied on. A formula gives its number, and the summary's key its words."""

from collections.abc import Iterable
from enum import IntEnum

# Names in the workbook.
CHANGED, NOT_FOLLOWED, KEY = "InputsChanged", "InputsNotFollowed", "StateKey"
AGREEMENT = 1e-9


class State(IntEnum):
    AGREES = 1
    VALUE = 2
    UNMOVED = 3
    WHAT_IF = 4
    # From here on, the row's number must not be used.
    FOLLOWS = 5
    STALE = 6
    BRANCH = 7
    CHECK = 8
    IMPOSSIBLE = 9
    NOT_FOLLOWED = 10
    DIFFERS = 11


def first_that_holds(tests: Iterable[tuple[str, State]], otherwise: State) -> str:
    """A formula for a state's number. A test that cannot be worked out gives IMPOSSIBLE."""
    made = [f"IF({test},{state:d}," for test, state in tests if test != "FALSE"]
    return f"IFERROR({''.join(made)}{otherwise:d}{')' * len(made)},{State.IMPOSSIBLE:d})"


def is_doubtful(state: str) -> str:
    return f"{state}>={State.FOLLOWS:d}"


def in_words(state: str) -> str:
    return f"INDEX({KEY},{state})"
