"""Asks an RFC 3161 authority for timestamps. It is sent a hash, and never the report."""

import base64
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.parse import unquote, urlsplit
from urllib.request import Request, urlopen

from asn1crypto import tsp  # type: ignore[import-untyped]
from pyhanko.sign.timestamps import TimeStamper

from notchfad_report.case.reading.text_files import MEGABYTE
from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg

_SECONDS = 30


class Authority(TimeStamper):
    """Unlike pyHanko's own client, it follows the system's proxy settings, as a plant's must."""

    def __init__(self, address: str) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        parts = urlsplit(address)
        account, _, self._host = parts.netloc.rpartition("@")
        self._address = parts._replace(netloc=self._host).geturl()
        self._headers = {"Content-Type": "application/timestamp-query"}
        if account:
            secret = base64.b64encode(unquote(account).encode()).decode()
            self._headers["Authorization"] = f"Basic {secret}"

    async def async_request_tsa_response(self, req: Any) -> Any:
        request = Request(self._address, req.dump())
        for name, value in self._headers.items():
            request.add_unredirected_header(name, value)
        with urlopen(request, timeout=_SECONDS) as answer:
            return tsp.TimeStampResp.load(answer.read(MEGABYTE))

    async def async_timestamp(self, message_digest: Any, md_algorithm: Any) -> Any:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except HTTPError as error:
            error.close()
            why = msg("it answered {code}, {reason}", code=error.code, reason=error.reason)
        except (OSError, HTTPException) as error:
            why = str(getattr(error, "reason", error))
        # The parser fails in one of several ways.
        except (ValueError, TypeError, KeyError, AttributeError):
            why = msg("its answer is not the timestamp that was asked for")
        raise NotchfadError(
            msg(
                "{host} gave no timestamp, and nothing was changed: {why}", host=self._host, why=why
            )
        )
