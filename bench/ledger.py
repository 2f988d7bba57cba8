"""This service, started by its launcher."""

import hashlib
import json
import os
import secrets
import time
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from browser import CALLBACK, Browser
from client import Client
from load import Load, Repeating, Request, Workload
from machine import ROOT, free_port
from oauth import Application
from product import PASSWORD, READERS, SIGNED_IN, Product

OPERATOR_TOKEN = secrets.token_urlsafe(32)
USER = (
    '{"username": "NAME", "name": {"givenName": "Given", "familyName": "NAME"},'
    ' "emails": [{"value": "NAME@example.com"}]}'
)


class Ledger(Product):
    def __init__(self, database: str | None, folder: Path, heap: str = "1g") -> None:
        """Without a database, it runs the embedded one."""
        self.port = free_port()
        environment = {
            "IDENTITY_DB_URL": database or "",
            "IDENTITY_DB_USER": "bench",
            "IDENTITY_OPERATOR_TOKEN": OPERATOR_TOKEN,
            "JAVA_OPTS": f"-Xmx{heap} {os.environ.get('JAVA_OPTS', '')}",
        }
        command = [str(ROOT / "identity"), "serve", "--port", str(self.port), "--data", str(folder / "data")]
        super().__init__(command, environment, f"http://127.0.0.1:{self.port}/actuator/health", folder / "ledger.log")

    def operator(self, base: str = "") -> Client:
        return Client(self.port, OPERATOR_TOKEN, base)

    def new_tenant(self, name: str) -> Client:
        """Calls with an API key, as a real program would."""
        base = f"/v1/tenants/{name}"
        self.operator().call("POST", "/v1/tenants", {"name": name})
        key = self.operator(base).call("POST", "/api-keys", {"name": "bench", "scopes": ["admin"]})
        return Client(self.port, key["token"], base)

    def workloads(self) -> dict[str, Load]:
        tenant = self.tenant = self.new_tenant("bench")
        self.imported = READERS
        import_users(tenant, range(READERS))
        users = tenant.call("GET", f"/users?limit={READERS}")["items"]
        readers = self.readers = [user["id"] for user in users]
        service_user = tenant.call("POST", "/users", {"username": "service"})["id"]
        innermost = nest(tenant)
        batch(tenant, [("PUT", f"/groups/{innermost}/users/{user}", None) for user in (*readers, service_user)])
        for group, role in (("team", "teammate"), ("newcomers", "newcomer")):
            group_with_role(tenant, group, role)
        tenant.call("POST", "/roles", {"name": "imported"})
        past = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.%fZ")
        batch(tenant, [("PATCH", f"/users/{user}", {"displayName": "Changed since"}) for user in readers])
        for user in readers[:SIGNED_IN]:
            tenant.call("PATCH", f"/users/{user}", {"password": PASSWORD})
        application = register(tenant, serviceUser=service_user)
        browsers = [Browser(application, user["username"], PASSWORD) for user in users[:SIGNED_IN]]
        return {
            "create": Workload(tenant, ["/users"], USER),
            "read": Workload(tenant, [f"/users/{user}" for user in readers]),
            "past read": Workload(tenant, [f"/users/{user}?asOf={past}" for user in readers]),
            "roles": Workload(tenant, [f"/users/{user}/roles" for user in readers]),
            "past roles": Workload(tenant, [f"/users/{user}/roles?asOf={past}" for user in readers]),
            **application.workloads(lambda: [browser.sign_in() for browser in browsers]),
            "decision": approvals(tenant, readers[:SIGNED_IN]),
            "past decision": approvals(tenant, readers[:SIGNED_IN], f"?asOf={past}"),
        }

    def create_user(self) -> None:
        self.tenant.call("POST", "/users", USER.replace("NAME", secrets.token_hex(8)).encode())

    def set_membership(self, user: str, member: bool) -> None:
        self.tenant.call("PUT" if member else "DELETE", f"/groups/team/users/{user}")

    def import_rate(self, linked: bool, quick: bool) -> float:
        rows = range(self.imported, self.imported + (20_000 if linked else 100_000) // (4 if quick else 1))
        self.imported = rows.stop
        return import_users(self.tenant, rows, *(("newcomers", "imported") if linked else ()))


def register(tenant: Client, **settings: str) -> Application:
    client = tenant.call("POST", "/clients", {"name": "App", "redirectUris": [CALLBACK], **settings})
    issuer = f"/oidc/{tenant.call('GET', '')['id']}"
    paths = (f"{issuer}/token", f"{issuer}/introspect", f"{issuer}/userinfo")
    return Application(tenant.port, *paths, client["clientId"], client["secret"])


def approvals(tenant: Client, users: list[str], query: str = "") -> Load:
    """Asks whether each user may approve an invoice, which those in the nested groups may."""
    path = f"/access/v1/evaluation{query}"
    questions = [
        {"subject": {"type": "user", "id": user}, "action": {"name": "approve"}, "resource": {"type": "invoice", "id": "1"}}
        for user in users
    ]
    if not all(tenant.call("POST", path, question)["decision"] for question in questions[:SIGNED_IN]):
        raise SystemExit("A decision is wrong")
    requests = [Request(tenant.base + path, f"Bearer {tenant.token}", json.dumps(question)) for question in questions]
    return Repeating(tenant.port, lambda: requests)


def username(index: int) -> str:
    """Spread over the alphabet, as real names are."""
    return "".join(chr(ord("a") + byte % 26) for byte in hashlib.sha256(str(index).encode()).digest()[:11])


def import_users(tenant: Client, indexes: range, group: str = "", role: str = "") -> float:
    rows = (f"{name},Given,{name},{name}@example.com,{group},{role}\n" for name in map(username, indexes))
    return import_file(tenant, "Username,First name,Surname,E-mail,Groups,Roles\n" + "".join(rows), len(indexes))


def import_file(tenant: Client, file: str, rows: int) -> float:
    """Returns the rows a second, from the start of the upload to the report that it is done."""
    began = time.monotonic()
    report = tenant.call("POST", "/imports", file.encode())
    while report["status"] == "running":
        time.sleep(0.05)
        report = tenant.call("GET", f"/imports/{report['id']}")
    if report["created"] != rows:
        raise SystemExit(f"The import failed: {report}")
    return rows / (time.monotonic() - began)


def nest(tenant: Client) -> str:
    """Makes five nested groups with a role each, and returns the innermost. The outermost role may approve invoices."""
    for depth in range(5):
        group_with_role(tenant, f"group{depth}", f"role{depth}")
        if depth:
            tenant.call("PUT", f"/groups/group{depth - 1}/groups/group{depth}")
    tenant.call("PATCH", "/roles/role0", {"permissions": [{"resource": "invoice", "action": "approve"}]})
    return "group4"


def group_with_role(tenant: Client, group: str, role: str) -> None:
    tenant.call("POST", "/groups", {"name": group})
    tenant.call("POST", "/roles", {"name": role})
    tenant.call("PUT", f"/roles/{role}/groups/{group}")


def batch(tenant: Client, commands: list[tuple[str, str, Any]], query: str = "") -> None:
    for start in range(0, len(commands), 1000):
        part = [{"method": method, "path": path, "body": body} for method, path, body in commands[start : start + 1000]]
        tenant.call("POST", "/changes" + query, {"commands": part})
