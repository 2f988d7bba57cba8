"""How long the console's pages take in a tenant of 100,000 users who all hold one role."""

import statistics
import time
import urllib.request
from contextlib import closing
from pathlib import Path

from ledger import Ledger, import_users, username
from machine import Options, Postgres

ADMINISTRATOR = {"username": "admin", "password": "only for this benchmark"}


def run(postgres: Postgres, folder: Path, options: Options) -> None:
    with closing(Ledger(postgres.create("console"), folder)) as service:
        tenant = service.new_tenant("large")
        tenant.call("POST", "/users", ADMINISTRATOR)
        tenant.call("PUT", "/roles/Administrator/users/admin")
        import_users(tenant, range(10_000 if options.quick else 100_000), group="everyone")
        role = tenant.call("POST", "/roles", {"name": "member"})["id"]
        derived = tenant.call("GET", "/access-events")["next"]
        tenant.call("PUT", "/roles/member/groups/everyone")
        tenant.call("GET", "/access-events?wait=60&after=" + derived)
        group = tenant.call("GET", "/groups/everyone")["id"]
        user = tenant.call("GET", f"/users/{username(7)}")["id"]
        cookie = {"Cookie": "identity_session=" + tenant.call("POST", "/sessions", ADMINISTRATOR)["token"]}

        def seconds(page: str) -> float:
            began = time.monotonic()
            url = f"http://127.0.0.1:{service.port}/console/t/large{page}"
            with urllib.request.urlopen(urllib.request.Request(url, headers=cookie)) as answer:
                answer.read()
                if answer.url != url:
                    raise SystemExit(f"{page} led to {answer.url}")
            return time.monotonic() - began

        print("| Page | Median of 3 |\n|---|---|")
        for title, page in {
            "Overview": "",
            "Users": "/users",
            "A search": f"/users?q={username(7)[1:]}",
            "A user": f"/users/{user}",
            "The group": f"/groups/{group}",
            "The role's holders": f"/roles/{role}",
            "The role over a period": f"/roles/{role}?view=period",
            "The audit trail": "/audit",
            "A comparison in which everyone joined": "/compare",
            "What deleting the group would do": f"/do/delete-group?group={group}",
        }.items():
            print(f"| {title} | {statistics.median(seconds(page) for _ in range(3)) * 1000:,.0f} ms |", flush=True)
