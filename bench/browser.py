"""As much of a browser as this service's sign-in page needs."""

import hashlib
import html
import http.client
import re
from base64 import urlsafe_b64encode
from urllib.parse import parse_qs, urlencode, urlsplit

from oauth import FORM, SCOPE, Application, Tokens

CALLBACK = "https://app.example/callback"
VERIFIER = "a-verifier-of-forty-three-characters-or-more"
CHALLENGE = urlsafe_b64encode(hashlib.sha256(VERIFIER.encode()).digest()).decode().rstrip("=")


class Browser:
    def __init__(self, application: Application, username: str, password: str) -> None:
        self.application = application
        self.credentials = {"username": username, "password": password}
        self.cookies: dict[str, str] = {}

    def sign_in(self, scope: str = SCOPE) -> Tokens:
        """The password is asked for only the first time."""
        query = {
            "client_id": self.application.client_id,
            "redirect_uri": CALLBACK,
            "response_type": "code",
            "scope": scope,
            "code_challenge": CHALLENGE,
            "code_challenge_method": "S256",
        }
        location, page = self._send(self.application.token_path.replace("/token", "/authorize?") + urlencode(query))
        if location is None:
            action = html.unescape(re.findall('<form method="post" action="([^"]+)"', page)[0])
            hidden = {name: html.unescape(value) for name, value in re.findall('"hidden" name="(.+?)" value="(.*?)"', page)}
            location, page = self._send(action, urlencode(hidden | self.credentials))
        if location is None:
            raise SystemExit(f"The sign-in failed: {page[-1000:]}")
        code = parse_qs(urlsplit(location).query)["code"][0]
        return self.application.grant("authorization_code", code=code, redirect_uri=CALLBACK, code_verifier=VERIFIER)

    def _send(self, path: str, form: str | None = None) -> tuple[str | None, str]:
        connection = http.client.HTTPConnection("127.0.0.1", self.application.port)
        headers = {"Cookie": "; ".join(map("=".join, self.cookies.items())), "Content-Type": FORM}
        connection.request("GET" if form is None else "POST", path, form, headers)
        response = connection.getresponse()
        page = response.read().decode()
        connection.close()
        for cookie in response.headers.get_all("Set-Cookie", []):
            name, value = cookie.split(";")[0].split("=", 1)
            self.cookies[name] = value
        return response.headers["Location"], page
