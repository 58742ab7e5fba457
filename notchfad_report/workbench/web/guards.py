"""Lets through only this machine's own page, whatever else is open in the browser."""

import secrets
from dataclasses import dataclass

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from notchfad_report.messages import msg, translated
from notchfad_report.resources import LANGUAGES

_HEADERS = {
    # The typeset mathematics needs style attributes.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self';"
    " style-src-attr 'unsafe-inline'; img-src 'self' data:; font-src 'self'; connect-src 'self';"
    " base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_REFUSAL = msg("Open the whole address that `notchfad serve` printed. It changes at every start.")


@dataclass(frozen=True)
class Guards:
    app: ASGIApp
    token: str
    port: int

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "http":
            refusal = PlainTextResponse("\n".join(translated(_REFUSAL, c) for c in LANGUAGES), 403)
            app = self.app if self._admits(Request(scope)) else refusal
            await app(scope, receive, with_headers)

    def _admits(self, request: Request) -> bool:
        host = request.headers.get("host")
        # Another name that leads here is a site that has rebound its own.
        is_here = host in {
            f"{name}:{self.port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")
        }
        is_own_page = request.headers.get("origin", f"http://{host}") == f"http://{host}"
        # Scripts and fonts have it in their path, so that they can name each other without it.
        _, first, second, *_ = f"{request.scope['path']}//".split("/")
        token = second if first == "static" else request.query_params.get("token", "")
        return (
            is_here and is_own_page and secrets.compare_digest(token.encode(), self.token.encode())
        )
