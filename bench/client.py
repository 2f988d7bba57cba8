"""A JSON client on one kept-alive connection. Any answer but a success is an error."""

import http.client
import json
from typing import Any


class Client:
    def __init__(self, port: int, token: str, base: str = "") -> None:
        self.port = port
        self.token = token
        self.base = base
        self.connection = http.client.HTTPConnection("127.0.0.1", port)

    def under(self, base: str) -> "Client":
        return Client(self.port, self.token, self.base + base)

    def open(self, method: str, path: str, body: Any = None, accept: str = "*/*") -> http.client.HTTPResponse:
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json", "Accept": accept}
        content = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
        try:
            self.connection.request(method, self.base + path, content, headers)
            response = self.connection.getresponse()
        except (http.client.RemoteDisconnected, BrokenPipeError, ConnectionResetError):
            # The server closed the connection while it was idle.
            self.connection.close()
            self.connection.request(method, self.base + path, content, headers)
            response = self.connection.getresponse()
        if response.status >= 300:
            raise SystemExit(f"{method} {path} answered {response.status}: {response.read()[:500]!r}")
        return response

    def call(self, method: str, path: str, body: Any = None) -> Any:
        return json.loads(self.open(method, path, body).read() or "null")
