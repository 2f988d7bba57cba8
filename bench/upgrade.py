"""Fills release 1.0.0 with data, starts this one on it, and checks that all of it is there. Then times that at scale."""

import secrets
import subprocess
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from typing import Any

from client import Client
from ledger import OPERATOR_TOKEN, import_users, username
from machine import ROOT, Options, Postgres, Server, free_port
from product import PASSWORD

COMMIT = "fbb86b8"
OLD = ROOT / "target" / COMMIT
PORT = free_port()


class Release(Server):
    """Both releases take the same port, since some answers have it."""

    def __init__(self, root: Path, data: Path, database: str = "", command: str = "serve") -> None:
        environment = {
            "IDENTITY_DB_URL": database,
            "IDENTITY_DB_USER": "bench",
            "IDENTITY_OPERATOR_TOKEN": OPERATOR_TOKEN,
            "IDENTITY_WEBHOOKS_ALLOW": "127.0.0.1/32",
            "JAVA_OPTS": "-Xmx1g",
        }
        line = [str(root / "identity"), command, "--port", str(PORT), "--data", str(data)]
        super().__init__(line, environment, f"http://127.0.0.1:{PORT}/actuator/health", data.with_suffix(".log"))


class Receiver(HTTPServer):
    """A webhook's endpoint, which refuses everything until it is opened."""

    def __init__(self) -> None:
        self.open = False
        self.ids: list[str] = []
        receiver = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self) -> None:
                self.rfile.read(int(self.headers["Content-Length"]))
                accepted = receiver.open
                if accepted:
                    receiver.ids.append(self.headers["webhook-id"])
                self.send_response(204 if accepted else 503)
                self.end_headers()

            def log_message(self, *_: Any) -> None:
                pass

        super().__init__(("127.0.0.1", 0), Handler)
        threading.Thread(target=self.serve_forever, daemon=True).start()


@dataclass(frozen=True)
class Before:
    """What release 1.0.0 gave out. Answers are by the token and the path that they were asked with."""

    tenant: str
    answers: dict[tuple[str, str], Any]
    checkpoint: str
    undelivered: list[str]
    export: bytes


def run(postgres: Postgres, folder: Path, options: Options) -> None:
    if not OLD.exists():
        OLD.mkdir(parents=True)
        archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
        subprocess.run(["tar", "-x"], cwd=OLD, check=True, input=archive)
    if options.wants("data"):
        with closing(Release(OLD, folder / "embedded", command="demo")) as demo:
            wait_for("the demo", lambda: "is ready" in demo.log.read_text(), 300)
            export = operator(f"/tenants/{demo_tenant()}").open("GET", "/export").read()
        upgrade("Embedded", folder / "embedded", "")
        outside = postgres.create("outside")
        with closing(Release(OLD, folder / "outside", outside)):
            operator().call("POST", "/restores", export)
        before = upgrade("Outside", folder / "outside", outside)
        with closing(Release(ROOT, folder / "restored", postgres.create("restored"))):
            operator().call("POST", "/restores", before.export)
            verify(before)
        print("Its export restores, and verifies against its checkpoint")
    if options.wants("scale"):
        at_scale(postgres, folder, 100_000 if options.quick else 1_000_000)


def upgrade(title: str, data: Path, database: str) -> Before:
    receiver = Receiver()
    with closing(Release(OLD, data, database)):
        before = fill(receiver)
        due = datetime.now(timezone.utc) + timedelta(seconds=8)
        operator("/tenants/planned").call("POST", f"/users/leaver/disable?effectiveAt={due:%Y-%m-%dT%H:%M:%SZ}")
    receiver.open = True
    with closing(Release(ROOT, data, database)):
        changed = [
            difference
            for (token, path), then in before.answers.items()
            for difference in differences(path, then, Client(PORT, token, "/v1").call("GET", path))
        ]
        verify(before)
        wait_for("the pending change", lambda: not operator("/tenants/planned").call("GET", "/users/leaver")["enabled"])
        wait_for("the pending deliveries", lambda: receiver.ids == before.undelivered)
        operator(before.tenant).call("POST", "/sessions", {"username": "upgraded", "password": PASSWORD})
    receiver.shutdown()
    if changed:
        raise SystemExit("\n".join(changed))
    print(f"{title}: {len(before.answers)} answers are the same")
    print(f"  {len(before.undelivered)} pending deliveries arrived, the pending change ran, and the checkpoint verifies", flush=True)
    return before


def fill(receiver: Receiver) -> Before:
    base = f"/tenants/{demo_tenant()}"
    tenant = operator(base)
    key = tenant.call("POST", "/api-keys", {"name": "Kept", "scopes": ["audit", "events"]})["token"]
    tenant.call("POST", "/users", {"username": "upgraded", "password": PASSWORD})
    session = tenant.call("POST", "/sessions", {"username": "upgraded", "password": PASSWORD})["token"]
    position = tenant.call("GET", "/events?after=now")["next"]
    tenant.call("POST", "/webhooks", {"url": f"http://127.0.0.1:{receiver.server_port}/", "after": position})
    tenant.call("POST", "/users?effectiveAt=2999-01-01", {"username": "future", "password": secrets.token_hex(12)})
    tenant.call("POST", "/users/aiko.tanaka/erase?reason=Asked")
    operator().call("POST", "/tenants", {"name": "planned"})
    operator("/tenants/planned").call("POST", "/users", {"username": "leaver"})
    wait_for("the access feed", lambda: not tenant.call("GET", "/access-events?after=now&wait=2")["items"])
    checkpoint = tenant.call("GET", "/checkpoint")
    asked = [(key, base + path) for path in questions(tenant, checkpoint["revision"])]
    asked += [(session, f"{base}/users/me"), (OPERATOR_TOKEN, f"/events?limit=50&after={operator().call('GET', '/events?limit=5')['next']}")]
    return Before(
        base,
        {(token, path): Client(PORT, token, "/v1").call("GET", path) for token, path in asked},
        f"{checkpoint['revision']}:{checkpoint['hash']}",
        [event["id"] for event in tenant.call("GET", f"/events?after={position}")["items"]],
        tenant.open("GET", "/export").read(),
    )


def questions(tenant: Client, head: int) -> Iterator[str]:
    yield from ("", "/checkpoint", "/scheduled-changes", "/users?asOf=2999-01-02&limit=1000", "/diff?from=2000-01-01&limit=1000")
    yield from (f"/{listing}?limit=1000" for listing in ("users", "groups", "roles", "changes", "events", "access-events", "sign-ins"))
    yield from (f"/users?revision={revision}&limit=1000" for revision in range(1, head, 10))
    for listing, parameter in (("users", "cursor"), ("changes", "cursor"), ("events", "after"), ("access-events", "after")):
        yield f"/{listing}?{parameter}={tenant.call('GET', f'/{listing}?limit=3')['next']}"
    parts = {"users": ("", "/roles", "/groups"), "groups": ("/members", "/roles"), "roles": ("/holders", "/holders?from=2000-01-01&to=2999-01-01")}
    for collection, paths in parts.items():
        for thing in tenant.call("GET", f"/{collection}?limit=1000")["items"]:
            yield from (f"/{collection}/{thing['id']}{path}" for path in paths)


def differences(place: str, then: Any, now: Any) -> Iterator[str]:
    """A later release may add fields."""
    if isinstance(then, dict) and isinstance(now, dict):
        for name, value in then.items():
            yield from differences(f"{place} {name}", value, now.get(name))
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for index, pair in enumerate(zip(then, now)):
            yield from differences(f"{place} {index}", *pair)
    elif then != now:
        yield f"{place}: {then!s:.200} is now {now!s:.200}"


def at_scale(postgres: Postgres, folder: Path, users: int) -> None:
    timed = postgres.create("timed")
    with closing(Release(OLD, folder / "large", timed)):
        operator().call("POST", "/tenants", {"name": "large"})
        import_users(operator("/tenants/large"), range(users))
        checkpoint = operator("/tenants/large").call("GET", "/checkpoint")
    postgres.sql("postgres", "CREATE DATABASE killed TEMPLATE timed OWNER bench STRATEGY FILE_COPY")
    began = time.monotonic()
    with closing(Release(ROOT, folder / "large", timed)) as service:
        seconds = time.monotonic() - began
    print(f"With {users:,} users, the first start takes {seconds:.0f} s", flush=True)

    service.environment["IDENTITY_DB_URL"] = timed.replace("/timed", "/killed")
    interrupted = subprocess.Popen(service.command, env=service.environment, stderr=subprocess.DEVNULL)
    time.sleep(seconds / 2)
    interrupted.kill()
    interrupted.wait()
    reached = postgres.sql("killed", "SELECT max(version::int) FROM flyway_schema_history")
    seconds = service.start()
    with closing(service):
        large = operator("/tenants/large")
        if large.call("GET", "/checkpoint") != checkpoint or not large.call("POST", "/verify")["ok"]:
            raise SystemExit("The interrupted upgrade does not verify")
        if not large.call("GET", f"/users?q={username(users - 1)}")["items"]:
            raise SystemExit("The search does not find the last user")
    print(f"Killed half-way, at schema version {reached}: the next start finished it in {seconds:.0f} s, and it verifies")


def verify(before: Before) -> None:
    verification = operator(before.tenant).call("POST", f"/verify?checkpoint={before.checkpoint}")
    if not verification["ok"]:
        raise SystemExit(f"It does not verify: {verification}")


def operator(base: str = "") -> Client:
    return Client(PORT, OPERATOR_TOKEN, "/v1" + base)


def demo_tenant() -> str:
    return str(operator().call("GET", "/tenants")["items"][0]["id"])


def wait_for(what: str, condition: Callable[[], bool], seconds: int = 60) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise SystemExit(f"Waited in vain for {what}")
        time.sleep(0.2)
