"""Starts the workbench on this machine's own address."""

import os
import secrets
import socket
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn

from notchfad_report.errors import NotchfadError
from notchfad_report.messages import current_language, msg
from notchfad_report.workbench.folder import Folder
from notchfad_report.workbench.web.application import application

# A browser keeps unsaved work by address, so the port stays the same where it can.
_HOST, _USUAL_PORT = "127.0.0.1", 8765


def run_server(
    path: Path, port: int | None, opens_browser: bool, say: Callable[[object], None]
) -> None:
    folder, token = Folder.at(path), secrets.token_urlsafe(24)
    with _listening(port) as listener:
        port = listener.getsockname()[1]
        app = application(folder, token, port, current_language())
        address = f"http://{_HOST}:{port}/?token={token}"
        print(address, flush=True)
        say(msg("The workbench is open on {folder}. Press Ctrl-C to stop it.", folder=folder.root))
        if opens_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        config = uvicorn.Config(
            app, log_level="error", access_log=False, ws="none", lifespan="off", proxy_headers=False
        )
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _listening(port: int | None) -> socket.socket:
    # Without the protocol's name asyncio leaves Nagle's algorithm on, and each answer waits 40 ms.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    if os.name != "nt":  # There it would let another program share the port.
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((_HOST, _USUAL_PORT if port is None else port))
        listener.listen()
    except OSError:
        listener.close()
        if port is None:
            return _listening(0)
        raise NotchfadError(
            msg("port {port} is taken or not allowed; choose another with --port", port=port)
        ) from None
    return listener
