"""A case's fields with the values that were typed, as the rows of its form."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

from notchfad_report.case.reading.numerals import may_be_thousands
from notchfad_report.case.reading.yaml_reader import join
from notchfad_report.report.language import Phrase
from notchfad_report.resources import LANGUAGES
from notchfad_report.workbench.editing.outline import FieldPath, Key, entries_of
from notchfad_report.workbench.editing.spelling import on_one_line
from notchfad_report.workbench.form.fields import Field
from notchfad_report.workbench.form.needs import Needs
from notchfad_report.workbench.form.wording import Wording

_OFFERED_IN_EACH_LANGUAGE = ("title", "caption")


@dataclass
class Row:
    """`shows` names the macro that draws it."""

    shows: str
    path: FieldPath
    label: Phrase | str
    explanation: str = ""
    value: str = ""
    symbol: str = ""
    caution: str = ""
    options: list[tuple[str, str]] = field(default_factory=list)
    rows: list["Row"] = field(default_factory=list)
    is_given: bool = False
    is_spare: bool = False
    """It is hidden until all the fields are asked for."""
    keeps_as: Key | None = None
    place: FieldPath = ()
    """Its identity on the page, where its path changes as a single value becomes several."""

    @property
    def field(self) -> str:
        """As an error names it."""
        return dotted(self.path)

    @property
    def id(self) -> str:
        return dotted(self.place or self.path)

    def with_those_under_it(self) -> Iterator["Row"]:
        yield self
        yield from (each for row in self.rows for each in row.with_those_under_it())


def dotted(path: FieldPath) -> str:
    return reduce(join, path, "")


@dataclass(frozen=True)
class RowMaker:
    needs: Needs
    wording: Wording

    def rows(self, fields: tuple[Field, ...], path: FieldPath, data: Any) -> list[Row]:
        """A key that is not known has a row too, so that nothing in the file is out of sight."""
        given = entries_of(data)
        usable = [f for f in fields if f.key in given or self.needs.can_use((*path, f.key), f)]
        usable.sort(key=lambda f: (f.key == "source", *self.needs.rank((*path, f.key), f)))
        rows = []
        for each in usable:
            row = self.row(each, (*path, each.key), given.get(each.key))
            row.is_given = each.key in given
            row.is_spare = not (row.is_given or self.needs.is_offered(row.path, each))
            rows.append(row)
        unknown = (key for key in given if all(each.key != key for each in fields))
        return rows + [_as_typed((*path, key), str(key), given[key]) for key in unknown]

    def row(self, field: Field, path: FieldPath, data: Any) -> Row:
        row = Row(
            field.takes,
            path,
            self.wording.label(path, field),
            self.wording.explanation(path, field),
            value=data if isinstance(data, str) else "",
            symbol=field.symbol.notation if field.symbol else "",
            is_given=data is not None,
        )
        makers = {
            "choice": self._choice,
            "words": self._text,
            "markdown": self._text,
            "table": self._table,
            "group": self._group,
            "names": self._group,
            "list": self._list,
        }
        made = makers.get(field.takes, self._value)(field, row, data)
        return made or _as_typed(path, row.label, data)

    def _value(self, field: Field, row: Row, data: Any) -> Row | None:
        if (
            field.symbol
            and self.wording.language.decimal_sign == ","
            and may_be_thousands(row.value)
        ):
            row.caution = self.wording.language.say("form.point_is_decimal").plain
        if not field.parts:
            return row if isinstance(data, str | None) else None
        if isinstance(data, list):
            return None
        # A quantity that may be given with its particulars instead.
        others = tuple(part for part in field.parts if part.key != "value")
        has_value = len(others) < len(field.parts)
        main = replace(row, place=(*row.path, "value"))
        particulars = {key: item for key, item in entries_of(data).items() if key != "value"}
        if has_value and isinstance(data, dict):
            main = self.row(replace(field, parts=()), main.place, data.get("value"))
            main.label = row.label
        rows = self.rows(others, row.path, particulars)
        for each in rows:
            each.keeps_as = "value" if has_value else None
            each.is_spare = not each.is_given
        return replace(row, shows="several", rows=[main, replace(row, shows="indented", rows=rows)])

    def _choice(self, field: Field, row: Row, data: Any) -> Row | None:
        options = dict.fromkeys((*field.options, *filter(None, [row.value])))
        usual = field.default and self.wording.choice(field, field.default)
        blank = self.wording.language.say("form.default", choice=usual).plain if usual else ""
        row.options = [("", blank), *((o, self.wording.choice(field, o)) for o in options)]
        return row if isinstance(data, str | None) else None

    def _text(self, field: Field, row: Row, data: Any) -> Row | None:
        own = self.wording.language.code
        is_each = isinstance(data, dict) and data.keys() <= {*LANGUAGES}
        is_offered = field.takes == "markdown" or field.key in _OFFERED_IN_EACH_LANGUAGE
        rows = []
        for code in sorted(LANGUAGES, key=lambda code: code != own):
            label = self.wording.language.say(f"form.in.{code}", label=row.label)
            one = replace(row, path=(*row.path, code), label=label, keeps_as=own, value="")
            if is_each:
                rows.append(_one_text(replace(one, keeps_as=None), data.get(code)))
            elif code == own:
                rows.append(_one_text(replace(row, place=one.path), data))
            elif is_offered and isinstance(data, str):
                rows.append(replace(one, is_given=False, is_spare=True))
        return replace(row, shows="several", rows=rows)

    def _table(self, field: Field, row: Row, data: Any) -> Row | None:
        if isinstance(data, dict):
            row.value = str(data.get("file") or "")
            options = {key: item for key, item in data.items() if key != "file"}
            row.rows = [_as_typed((*row.path, key), key, item) for key, item in options.items()]
            return replace(row, path=(*row.path, "file"), place=row.path)
        if not isinstance(data, list):
            return row
        if not all(isinstance(cells, dict) for cells in data):
            return None
        names = dict.fromkeys(name for cells in data for name in cells)
        lines: list[dict[str, Any]] = [*data, {}]
        for index, cells in enumerate(lines):
            line = Row("line", (*row.path, index), str(index + 1), is_given=index < len(data))
            line.rows = [
                Row("cell", (*line.path, name), name, row.explanation, str(cells.get(name) or ""))
                for name in names
            ]
            row.rows.append(line)
        return replace(row, shows="grid")

    def _group(self, field: Field, row: Row, data: Any) -> Row | None:
        fields = field.parts or tuple(Field(key) for key in entries_of(data))
        rows = self.rows(fields, row.path, data)
        return replace(row, shows="group", rows=rows) if isinstance(data, dict | None) else None

    def _list(self, field: Field, row: Row, data: Any) -> Row | None:
        """There is always an empty item at the end, in which to type the next."""
        (item,), may_be_one = field.parts, field.symbol is not None
        is_one = may_be_one and isinstance(data, str)
        if not (is_one or isinstance(data, list | None)):
            return None
        for index, each in enumerate([*([data] if is_one else data or []), None]):
            one = self.row(item, (*row.path, index), each)
            one.label, one.symbol, one.keeps_as = str(index + 1), "", 0 if is_one else None
            if is_one and index == 0:
                one.path, one.place, one.keeps_as = row.path, one.path, None
            row.rows.append(one)
        return row


def _one_text(row: Row, data: Any) -> Row:
    if isinstance(data, dict) and data.keys() == {"file"} and isinstance(data["file"], str):
        path = (*row.path, "file")
        return replace(
            row, shows="file", path=path, place=row.place or row.path, value=data["file"]
        )
    if isinstance(data, str | None):
        is_long = row.shows == "markdown" or "\n" in (data or "")
        return replace(row, shows="markdown" if is_long else "words", value=data or "")
    return _as_typed(row.path, row.label, data)


def _as_typed(path: FieldPath, label: Phrase | str, data: Any) -> Row:
    return Row("as_typed", path, label, value=on_one_line(data, False, False), is_given=True)
