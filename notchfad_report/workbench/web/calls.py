"""A request as a route sees it, and a route's result or error as a response."""

import traceback
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from notchfad_report.case.reading.text_files import MEGABYTE
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg, speaking, translated
from notchfad_report.report.language import Language, language
from notchfad_report.resources import LANGUAGES
from notchfad_report.workbench.drafts import Draft
from notchfad_report.workbench.folder import Folder
from notchfad_report.workbench.pages import rendered
from notchfad_report.workbench.reporting import Build
from notchfad_report.workbench.results.calculating import Records
from notchfad_report.workbench.saving import ChangedOnDiskError

Body = TypeVar("Body", bound=BaseModel)


@dataclass
class Bench:
    """All that the server remembers. Drafts are the browser's."""

    folder: Folder
    token: str
    lang: str
    records: Records = field(default_factory=Records)
    builds: dict[str, Build] = field(default_factory=dict)


class OfADraft(BaseModel):
    name: str
    text: str


@dataclass(frozen=True)
class Call:
    bench: Bench
    language: Language
    query: Mapping[str, str]
    content: bytes

    @property
    def folder(self) -> Folder:
        return self.bench.folder

    def body(self, model: type[Body]) -> Body:
        try:
            return model.model_validate_json(self.content)
        except ValidationError:
            raise NotchfadError(msg("the request was not understood; reload the page")) from None

    def draft(self, body: OfADraft) -> Draft:
        return Draft(self.folder, self.folder.case_path(body.name), body.text)

    def words(self, message: object) -> str:
        return self.folder.relative(translated(message, self.language.code))

    def page(self, template: str, status: int = 200, **values: Any) -> HTMLResponse:
        html = rendered(template, self.language, token=self.bench.token, query=self.query, **values)
        return HTMLResponse(html, status)


Handler = Callable[[Call], Response | dict[str, Any]]


def endpoint(
    bench: Bench, handler: Handler, megabytes: int
) -> Callable[[Request], Awaitable[Response]]:
    async def answer(request: Request) -> Response:
        content = await _content(request, megabytes)
        words = language(_language_of(request, bench))
        call = Call(bench, words, {**request.query_params, **request.path_params}, content or b"")
        if content is None:
            message = msg(
                "the file is larger than the limit of {megabytes} MB", megabytes=megabytes
            )
            return JSONResponse({"error": call.words(message)}, 413)
        return await run_in_threadpool(_answered, handler, call, request.method == "GET")

    return answer


def _language_of(request: Request, bench: Bench) -> str:
    """The page's choice, or else that of the environment, or else the browser's."""
    preferred = request.headers.get("accept-language", "")[:2]
    choices = request.query_params.get("lang"), bench.lang != "en" and bench.lang, preferred
    return next(
        (code for code in choices if isinstance(code, str) and code in LANGUAGES), bench.lang
    )


async def _content(request: Request, megabytes: int) -> bytes | None:
    """None as soon as it is too long, whatever length it declares."""
    content = bytearray()
    async for piece in request.stream():
        content += piece
        if len(content) > megabytes * MEGABYTE:
            return None
    return bytes(content)


def _answered(handler: Handler, call: Call, is_a_page: bool) -> Response:
    try:
        with speaking(call.language.code):
            result = handler(call)
        return result if isinstance(result, Response) else JSONResponse(result)
    except NotchfadError as error:
        words, status = call.words(error), 409 if isinstance(error, ChangedOnDiskError) else 400
    except Exception as error:
        traceback.print_exc()
        fault = msg("this is a fault in notchfad; please report it: {error!r}", error=error)
        words, status = call.words(fault), 500
    return (
        call.page("error", status, words=words)
        if is_a_page
        else JSONResponse({"error": words}, status)
    )
