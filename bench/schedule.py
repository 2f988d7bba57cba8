"""What it costs to date many single changes ahead, and how long their forecast holds other writes up."""

import random
import secrets
import time
from collections.abc import Callable
from contextlib import closing
from datetime import date, timedelta
from pathlib import Path
from statistics import median
from typing import Any

from client import Client
from ledger import Ledger, import_users, nest, username
from load import writing
from machine import Options, Postgres
from scale import timed

FIRST_DAY = date(2100, 1, 1)
DAYS = 1000

KINDS: dict[str, Callable[[int], tuple[str, str, Any]]] = {
    "Leavers": lambda n: ("POST", f"/users/{username(n)}/disable", None),
    "Joiners": lambda n: ("POST", "/users", {"username": f"joiner{n}", "emails": [{"value": f"joiner{n}@example.com"}]}),
    "New members of one group": lambda n: ("PUT", f"/groups/group4/users/{username(n)}", None),
}


def run(postgres: Postgres, folder: Path, options: Options) -> None:
    few, many = (200, 2000) if options.quick else (1000, 10_000)
    with closing(Ledger(postgres.create("schedule"), folder)) as ledger:
        for kind in KINDS:
            schedule(ledger, kind, 2 * few)
        print(f"| One at a time | {few:,} | {many:,} | Ratio |\n|---|---|---|---|")
        tenants = {}
        for kind in KINDS:
            _, short = schedule(ledger, kind, few)
            tenants[kind], long = schedule(ledger, kind, many)
            print(f"| {kind} | {short:.1f} s | {long:.1f} s | {long / short:.1f}× |", flush=True)
        print(f"\n| With {many:,} leavers pending | A forecast takes | The longest other write |\n|---|---|---|")
        print(f"| No forecast | | {longest_write(tenants['Leavers'], lambda: time.sleep(10)) * 1000:.0f} ms |")
        for days in (1, DAYS // 10, DAYS * 48 // 100):
            forecast(tenants["Leavers"], days)


def schedule(ledger: Ledger, kind: str, count: int) -> tuple[Client, float]:
    """In a new tenant with as many users, for days in no order. Returns the tenant, and the seconds that it took."""
    tenant = ledger.new_tenant(secrets.token_hex(4))
    import_users(tenant, range(count))
    nest(tenant)
    days = [FIRST_DAY + timedelta(days=n % DAYS) for n in range(count)]
    random.Random(count).shuffle(days)
    began = time.monotonic()
    for n, day in enumerate(days):
        method, path, body = KINDS[kind](n)
        tenant.call(method, f"{path}?effectiveAt={day}", body)
    return tenant, time.monotonic() - began


def forecast(tenant: Client, days: int) -> None:
    path = f"/users?asOf={FIRST_DAY + timedelta(days=days - 1)}"
    present = tenant.call("GET", "/checkpoint")["revision"]
    with tenant.open("GET", path) as first:
        first.read()
        changes = int(first.headers["Identity-Revision"]) - present
    times: list[float] = []
    longest = longest_write(tenant, lambda: times.extend(timed(lambda: tenant.call("GET", path)) for _ in range(10)))
    print(f"| Ten forecasts, past {changes:,} of them | {median(times) * 1000:,.0f} ms | {longest * 1000:.0f} ms |", flush=True)


def longest_write(tenant: Client, meanwhile: Callable[[], object]) -> float:
    """The writes edit a user who is due to leave."""
    own = tenant.under("")
    times = [0.0]
    with writing(lambda: times.append(timed(lambda: own.call("PATCH", f"/users/{username(0)}", {"displayName": secrets.token_hex(4)})))):
        meanwhile()
    return max(times)
