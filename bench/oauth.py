"""An application at an OpenID Connect issuer, and the load that it can put on it."""

import base64
import http.client
import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from load import Load, Repeating, Request

FORM = "application/x-www-form-urlencoded"
SCOPE = "openid profile email roles"

Tokens = dict[str, Any]


@dataclass(frozen=True)
class Application:
    port: int
    token_path: str
    introspection_path: str
    userinfo_path: str
    client_id: str
    secret: str

    def request(self, path: str, **fields: str) -> Request:
        credentials = base64.b64encode(f"{self.client_id}:{self.secret}".encode()).decode()
        return Request(path, f"Basic {credentials}", urlencode(fields), FORM)

    def grant(self, grant_type: str, **fields: str) -> Tokens:
        return send(self.port, self.request(self.token_path, grant_type=grant_type, **fields))

    def workloads(self, signed_in: Callable[[], list[Tokens]]) -> dict[str, Load]:
        """`signed_in` gives new tokens for each of some users, who must be more than wrk has connections."""

        def introspections() -> list[Request]:
            requests = [self.request(self.introspection_path, token=each["access_token"]) for each in signed_in()]
            if not all(send(self.port, request)["active"] for request in requests):
                raise SystemExit("A token is not active")
            return requests

        machine = self.request(self.token_path, grant_type="client_credentials", scope="roles")
        return {
            "credentials": Repeating(self.port, lambda: [machine]),
            "refresh": Refreshing(self, lambda: [each["refresh_token"] for each in signed_in()]),
            "introspection": Repeating(self.port, introspections),
            "userinfo": Repeating(
                self.port, lambda: [Request(self.userinfo_path, f"Bearer {each['access_token']}") for each in signed_in()]
            ),
        }


@dataclass(frozen=True)
class Refreshing(Load):
    """Uses each refresh token once, and puts its successor at the end of the line."""

    application: Application
    tokens: Callable[[], list[str]]

    def script(self) -> tuple[int, str]:
        request = self.application.request(self.application.token_path, grant_type="refresh_token", refresh_token="")
        line = ",".join(f'"{token}"' for token in self.tokens())
        return self.application.port, f"""
            request = function() first = first + 1 return {request.lua("%s .. line[first]")} end
            response = function(status, headers, body) line[#line + 1] = body:match('"refresh_token":"([^"]+)"') end
            line, first = {{{line}}}, 0"""


def send(port: int, request: Request) -> Any:
    connection = http.client.HTTPConnection("127.0.0.1", port)
    headers = {"Authorization": request.authorization, "Content-Type": request.content_type}
    connection.request("GET" if request.body is None else "POST", request.path, request.body, headers)
    response = connection.getresponse()
    body = response.read()
    connection.close()
    if response.status != 200:
        raise SystemExit(f"{request.path} answered {response.status}: {body[:500]!r}")
    return json.loads(body)
