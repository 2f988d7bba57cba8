"""This service, started by its launcher with a 1 GiB heap."""

import secrets
from pathlib import Path
from typing import Any

from client import Client
from machine import ROOT, Server, free_port

OPERATOR_TOKEN = secrets.token_urlsafe(32)


class Ledger(Server):
    def __init__(self, database: str, folder: Path) -> None:
        self.port = free_port()
        environment = {
            "IDENTITY_DB_URL": database,
            "IDENTITY_DB_USER": "bench",
            "IDENTITY_OPERATOR_TOKEN": OPERATOR_TOKEN,
            "JAVA_OPTS": "-Xmx1g",
        }
        command = [str(ROOT / "identity"), "serve", "--port", str(self.port)]
        super().__init__(command, environment, f"http://127.0.0.1:{self.port}/actuator/health", folder / "ledger.log")

    def operator(self, base: str = "") -> Client:
        return Client(self.port, OPERATOR_TOKEN, base)

    def new_tenant(self, name: str) -> Client:
        """Calls with an API key, as a real program would."""
        base = f"/v1/tenants/{name}"
        self.operator().call("POST", "/v1/tenants", {"name": name})
        key = self.operator(base).call("POST", "/api-keys", {"name": "bench", "scopes": ["admin"]})
        return Client(self.port, key["token"], base)


def batch(tenant: Client, commands: list[tuple[str, str, Any]], query: str = "") -> None:
    for start in range(0, len(commands), 1000):
        part = [{"method": method, "path": path, "body": body} for method, path, body in commands[start : start + 1000]]
        tenant.call("POST", "/changes" + query, {"commands": part})
