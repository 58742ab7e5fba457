"""A content stream as operators and their operands.

pypdf's own parser would take a third of the time that setting the report does.
"""

import io
import re
from collections.abc import Iterator
from typing import Any

from pypdf.generic import read_string_from_stream

_TOKEN = re.compile(
    rb"""(?P<number>[-+]?(?:\d+\.?\d*|\.\d+))(?![^\s()<>\[\]/%])
    |<(?P<hex>[0-9a-fA-F\s]*)>
    |(?P<name>/[^\s()<>\[\]/%]*)
    |<<|>>|[\[\]]
    |(?P<string>\((?:\\.|[^\\()])*\))
    |(?P<operator>[^\s()<>\[\]/%]+|\S)""",
    re.VERBOSE | re.DOTALL,
)


def operations(content: bytes) -> Iterator[tuple[str, list[Any]]]:
    """Numbers come as floats, names as text and strings as bytes, with arrays flattened."""
    operands: list[Any] = []
    for token in _TOKEN.finditer(content):
        match token.lastgroup:
            case "number":
                operands.append(float(token[0]))
            case "hex":
                operands.append(bytes.fromhex(token["hex"].decode()))
            case "name":
                operands.append(token[0].decode("latin-1"))
            case "string":
                operands.append(read_string_from_stream(io.BytesIO(token[0])).original_bytes)
            case "operator":
                yield token[0].decode("latin-1"), operands
                operands = []
