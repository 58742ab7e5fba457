"""The Jinja2 environment: the bundled templates, with a house style's in front of them."""

import base64
from functools import lru_cache
from typing import TYPE_CHECKING

from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader, PrefixLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment

from notchfad_report.resources import HOUSE_CSS, TEMPLATES, overridable

if TYPE_CHECKING:
    from notchfad_report.record.common import BaseRecord

Overrides = tuple[tuple[str, str], ...]


def overrides_of(record: "BaseRecord") -> Overrides:
    """Each house template by the name of the one that it replaces."""
    found = {}
    for file in record.files:
        if file.role == "template":
            name = max((n for n in overridable() if f"/{file.name}".endswith(f"/{n}")), key=len)
            found[name] = base64.b64decode(file.content_base64).decode("utf-8-sig")
    return tuple(found.items())


@lru_cache(maxsize=4)
def environment(overrides: Overrides = ()) -> ImmutableSandboxedEnvironment:
    bundled = FileSystemLoader(TEMPLATES)
    return ImmutableSandboxedEnvironment(
        # An override may extend "bundled/<its own name>".
        loader=ChoiceLoader(
            [DictLoader(dict(overrides)), bundled, PrefixLoader({"bundled": bundled})]
        ),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


def style_sheet(name: str, overrides: Overrides) -> str:
    own = dict(overrides)
    return own[name] if name in own else (TEMPLATES / name).read_text("utf-8")


def printed_styles(overrides: Overrides) -> str:
    """A house's own report.css may be older than the outline, whose styles are therefore apart."""
    sheets = (style_sheet(name, overrides) for name in ("report.css", "outline.css"))
    return "".join(sheets) + dict(overrides).get(HOUSE_CSS, "")
