"""Every route, with the most megabytes that it accepts."""

from starlette.applications import Starlette
from starlette.routing import Route
from starlette.types import ASGIApp

from notchfad_report.case.tables.grids import TABLE_MEGABYTES
from notchfad_report.workbench.folder import Folder
from notchfad_report.workbench.web import editor_routes, file_routes, page_routes
from notchfad_report.workbench.web.calls import Bench, Handler, endpoint
from notchfad_report.workbench.web.guards import Guards

_TEXT_MEGABYTES, _REPORT_MEGABYTES = 3, 300

PAGES: dict[str, Handler] = {
    "/": page_routes.start,
    "/case": page_routes.editor,
    "/sketch/{geometry}": page_routes.sketch,
    "/static/{token}/{name}": page_routes.static,
    "/output/{name:path}": file_routes.output_file,
}
ACTIONS: dict[str, tuple[Handler, int]] = {
    "edit": (editor_routes.edit, _TEXT_MEGABYTES),
    "form": (editor_routes.form, _TEXT_MEGABYTES),
    "table": (editor_routes.table, _TEXT_MEGABYTES),
    "quick": (editor_routes.quick, _TEXT_MEGABYTES),
    "whole": (editor_routes.whole, _TEXT_MEGABYTES),
    "view": (editor_routes.view, 1),
    "open": (file_routes.open_case, 1),
    "example": (file_routes.example, 1),
    "save": (file_routes.save, _TEXT_MEGABYTES),
    "watch": (file_routes.watch, 1),
    "upload": (file_routes.upload, TABLE_MEGABYTES),
    "report": (file_routes.report, 1),
    "progress": (file_routes.progress, 1),
    "workbook": (file_routes.workbook, _TEXT_MEGABYTES),
    "verify": (file_routes.verify, _REPORT_MEGABYTES),
}


def application(folder: Folder, token: str, port: int, lang: str) -> ASGIApp:
    bench = Bench(folder, token, lang)
    routes = [Route(path, endpoint(bench, handler, 1)) for path, handler in PAGES.items()]
    routes += [
        Route(f"/api/{name}", endpoint(bench, handler, megabytes), methods=["POST"])
        for name, (handler, megabytes) in ACTIONS.items()
    ]
    return Guards(Starlette(routes=routes), token, port)
