"""A sound report, and the ways to alter one."""

import io
import json
from functools import cache
from pathlib import Path

from pypdf import PdfWriter

from notchfad_report import render
from tests.support import CUSTOM, assessed, notchfad

RELEASE_0_1_0 = Path(__file__).with_name("release_0_1_0")


@cache
def sound_report(stress_intensity="78 MPa√m"):
    return render(assessed(CUSTOM, {"component.stress_intensity": stress_intensity}), "en")


def edited(content, edit):
    writer = PdfWriter(clone_from=io.BytesIO(content))
    edit(writer)
    writer.write(output := io.BytesIO())
    return output.getvalue()


def with_attachment(content, name, change):
    def edit(writer):
        (attached,) = (file for file in writer.attachment_list if file.name == name)
        stream = attached.pdf_object["/EF"]["/F"]
        stream.set_data(change(stream.get_data()))

    return edited(content, edit)


def with_json(content, name, change):
    def changed(text):
        change(data := json.loads(text))
        return json.dumps(data).encode()

    return with_attachment(content, name, changed)


def verified(folder, content, *options):
    (folder / "report.pdf").write_bytes(content)
    return notchfad("verify", folder / "report.pdf", *options)


def ending(result):
    return result.stdout.splitlines()[-1], result.exit_code


def failure(result):
    """The lines that say why a verification failed."""
    assert ending(result) == ("FAILED", 1)
    return "\n".join(line for line in result.stdout.splitlines()[:-1] if line.startswith("FAILED"))


def verified_record(folder, record, *options):
    (folder / "record.json").write_text(json.dumps(record))
    return notchfad("verify", folder / "record.json", *options)
