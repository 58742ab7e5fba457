"""The routes that open, save, upload, report and verify."""

from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel
from starlette.responses import FileResponse, Response

from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.suite.jobs import calculate
from notchfad_report.workbench import saving, starts
from notchfad_report.workbench.folder import OUTPUT
from notchfad_report.workbench.issued import issued
from notchfad_report.workbench.pages import rendered
from notchfad_report.workbench.reporting import Build
from notchfad_report.workbench.verifying import verified
from notchfad_report.workbench.web.calls import Call, OfADraft

Answer = dict[str, Any]

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_SERVED = {".pdf": "application/pdf", ".xlsx": _XLSX, ".csv": "text/csv"}


class _Named(BaseModel):
    name: str


class _AsOpened(_Named):
    digest: str


class _Watched(_Named):
    files: list[str]


class _ToSave(OfADraft):
    digest: str = ""
    how: Literal["over", "new", "copy"] = "over"


def open_case(call: Call) -> Answer:
    return saving.opened(call.folder, call.body(_Named).name)._asdict()


def example(call: Call) -> Answer:
    return {"name": starts.copied_example(call.folder, call.body(_Named).name)}


def save(call: Call) -> Answer:
    body = call.body(_ToSave)
    if body.how == "over":
        return saving.saved(call.folder, body.name, body.text, body.digest)._asdict()
    write = saving.saved_as_new if body.how == "new" else saving.saved_as_a_copy
    return write(call.folder, body.name, body.text)._asdict()


def watch(call: Call) -> Answer:
    body = call.body(_Watched)
    return {
        "digest": body.name and saving.digest_on_disk(call.folder, body.name),
        "stamps": {name: call.folder.stamp([name]) for name in body.files},
    }


def upload(call: Call) -> Answer:
    case = call.folder.case_path(call.query.get("case", ""))
    return {"name": call.folder.keep_upload(case, call.query.get("name", ""), call.content)}


def report(call: Call) -> Answer:
    body, builds = call.body(_AsOpened), call.bench.builds
    if body.name in builds and builds[body.name].is_running:
        raise NotchfadError(msg("the reports of this case are being made; wait for them"))
    builds[body.name] = Build(call.folder, body.name, body.digest, call.language.code)
    builds[body.name].start()
    return {}


def progress(call: Call) -> Answer:
    """Of any reports that are being made, or else those that are there."""
    body = call.body(OfADraft)
    build = call.bench.builds.get(body.name)
    is_running = bool(build and build.is_running)
    html = rendered(
        "build",
        call.language,
        build=build,
        is_running=is_running,
        issued=None if is_running else issued(call.draft(body), call.language.code),
        lines=[*map(call.words, [*build.lines])] if build else [],
        token=call.bench.token,
    )
    return {"html": html, "is_running": is_running}


def workbook(call: Call) -> Response:
    """It needs no Pango."""
    from notchfad_report.report.workbook import workbook_of

    record = calculate(call.draft(call.body(OfADraft)).load())
    return Response(workbook_of(record, call.language.code), media_type=_XLSX)


def output_file(call: Call) -> Response:
    name = call.query["name"]
    path = call.folder.inside(f"{OUTPUT}/{name}")
    if ".." in Path(name).parts or path.suffix not in _SERVED or not path.is_file():
        raise NotchfadError(msg("{name}: is not a report in the output folder", name=name))
    disposition = "inline" if path.suffix == ".pdf" else "attachment"
    return FileResponse(
        path,
        media_type=_SERVED[path.suffix],
        filename=path.name,
        content_disposition_type=disposition,
    )


def verify(call: Call) -> Answer:
    name = call.query.get("name", "")
    outcome = verified(call.folder, name, call.content)
    lines = [(result, call.words(text)) for result, text in outcome.lines]
    ending = str(outcome).splitlines()[-1].partition(":")[0]
    return {"html": rendered("verification", call.language, name=name, lines=lines, ending=ending)}
