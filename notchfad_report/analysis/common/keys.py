"""A key stands for one field of a case, and carries the type of its value."""

from collections.abc import Iterator
from typing import Any, Generic, Self, TypeVar

from notchfad_report.case.reading.yaml_reader import join

T_co = TypeVar("T_co", covariant=True)


class Key(Generic[T_co]):
    """Declared as an attribute of its section's key, from which it takes its path."""

    def __init__(self, path: str = "") -> None:
        self.path = path

    def __set_name__(self, owner: type, attribute: str) -> None:
        self._attribute = attribute

    def __get__(self, section: "Key[object] | None", owner: type) -> Self:
        if section is None:
            return self
        key = vars(section)[self._attribute] = self._at(join(section.path, self._attribute))
        return key

    def _at(self, path: str) -> Self:
        key = object.__new__(type(self))
        vars(key).update(vars(self), path=path)
        return key

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Key) and other.path == self.path

    def __hash__(self) -> int:
        return hash(self.path)

    def __repr__(self) -> str:
        return self.path

    def with_those_under_it(self) -> Iterator["Key[object]"]:
        yield self
        for attribute in dir(type(self)):
            if isinstance(getattr(type(self), attribute), Key):
                yield from getattr(self, attribute).with_those_under_it()


class Supplied(Key[T_co]):
    """No case file has this field. A campaign supplies it."""


Section = Key[object]
Entry = TypeVar("Entry", bound=Section)


class Series(Key[tuple[object, ...]], Generic[Entry]):
    """A list of sections."""

    def __init__(self, entry: type[Entry], path: str = "") -> None:
        super().__init__(path)
        self._entry = entry

    def entry(self, index: int) -> Entry:
        return self._entry(join(self.path, index))

    def with_those_under_it(self) -> Iterator[Section]:
        yield self
        yield from self.entry(0).with_those_under_it()


Changes = dict[Key[Any], object]
"""Other values for some fields: operands, arrays for a search, or None to take one out."""
