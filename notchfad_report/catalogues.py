"""Reads the gettext catalogues. Babel's own reader takes longer than an assessment does."""

import json
import re
from pathlib import Path

_LINES = r'((?:".*"\s+)+)'
_ENTRY = re.compile(rf"^msgid {_LINES}msgstr {_LINES}", re.MULTILINE)
_JOINT = re.compile(r'"\s*\n"')


def read_catalogues(folder: Path) -> dict[str, str]:
    """The messages of every .po file in it. A test holds this to what Babel reads."""
    texts = (path.read_text("utf-8") + "\n" for path in sorted(folder.glob("*.po")))
    quoted = (part for text in texts for entry in _ENTRY.findall(text) for part in entry)
    parts = iter(json.loads(f"[{_JOINT.sub('', ','.join(quoted))}]"))
    return {key: words for key, words in zip(parts, parts, strict=True) if key and words}
