"""The two pages, and what they load."""

from pathlib import Path

from starlette.responses import Response

from notchfad_report.console.starter import geometries_of
from notchfad_report.errors import NotchfadError
from notchfad_report.identity import sha256
from notchfad_report.messages import msg
from notchfad_report.resources import TEMPLATES
from notchfad_report.workbench import saving, starts
from notchfad_report.workbench.web.calls import Call

# Windows's registry often has a wrong type for scripts, so the system is not asked.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".ttf": "font/ttf"}
_STATIC = {
    path.name: path
    for folder in (Path(__file__).parents[1] / "static", TEMPLATES / "fonts")
    for path in folder.iterdir()
    if path.suffix in _TYPES
}


def start(call: Call) -> Response:
    return call.page(
        "start",
        folder=call.folder.root,
        cases=[*starts.cases_in(call.folder, call.language)],
        examples=[*starts.cases_in(starts.EXAMPLES, call.language)],
        geometries=sorted(
            geometries_of("assessment"),
            key=lambda name: (name == "custom", call.language.say(f"choice.{name}").plain),
        ),
        setup=_setup(call),
    )


def editor(call: Call) -> Response:
    if name := call.query.get("name"):
        stored = saving.opened(call.folder, name)
    else:
        kind, geometry = call.query.get("kind", "assessment"), call.query.get("geometry", "")
        text = starts.starter(kind, geometry, call.language.code)
        stored = saving.Stored(f"{kind}-{geometry}.yaml", text, digest="")
    return call.page("editor", setup=_setup(call) | {"stored": stored._asdict()})


def sketch(call: Call) -> Response:
    drawn = starts.starter_sketch(call.query["geometry"], call.language.code)
    return Response(drawn, media_type="image/svg+xml")


def static(call: Call) -> Response:
    if (path := _STATIC.get(call.query["name"])) is None:
        raise NotchfadError(msg("the request was not understood; reload the page"))
    return Response(path.read_bytes(), media_type=_TYPES[path.suffix])


def _setup(call: Call) -> dict[str, object]:
    """What the scripts need."""
    words = call.language.messages
    return {
        "token": call.bench.token,
        "lang": call.language.code,
        "folder": sha256(bytes(call.folder.root))[:12],
        "words": {k.removeprefix("script."): words[k] for k in words if k.startswith("script.")},
    }
