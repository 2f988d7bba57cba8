"""How a refresh and a decision slow as a tenant grows, and how a first token does among many tenants."""

import hashlib
import random
import secrets
import uuid
from base64 import urlsafe_b64encode
from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from browser import Browser
from client import Client
from ledger import Ledger, approvals, batch, import_users, nest, register
from load import Load, Request, busy, warm_up
from machine import Options, Postgres, wait_until_idle
from oauth import SCOPE, Application, Refreshing, send
from product import PASSWORD
from scale import SAMPLE, print_row, timed, uncached

WARM_SECONDS = 90

# Signing a million people in would take a day of hashing passwords. So one sign-in's rows are copied for every user, each
# with a refresh token that nobody knows.
COPY_SIGN_IN = """
    CREATE TABLE copies AS SELECT id AS user_id, gen_random_uuid() AS session, gen_random_uuid() AS client_session
    FROM user_version WHERE superseded_at IS NULL AND name_key <> 'first';
    INSERT INTO session SELECT copy.* FROM session s, copies,
        jsonb_populate_record(s, jsonb_build_object('id', session, 'user_id', copies.user_id)) copy;
    INSERT INTO client_session SELECT copy.* FROM client_session c, copies, jsonb_populate_record(c, jsonb_build_object(
        'id', client_session, 'session_id', session, 'user_id', copies.user_id, 'review_at', now() + interval '8 hours')) copy;
    INSERT INTO token_family SELECT copy.* FROM token_family f, copies, jsonb_populate_record(f, jsonb_build_object(
        'id', gen_random_uuid(), 'client_session', copies.client_session, 'unused', ARRAY[md5(session::text)])) copy;
    CREATE INDEX ON copies (user_id)
"""

REPLACE_TOKENS = """
    UPDATE token_family f SET id = given.family, unused = ARRAY[given.digest], used = '{}', used_at = '{}'
    FROM (VALUES %s) given (user_id, family, digest) JOIN copies USING (user_id) WHERE f.client_session = copies.client_session
"""


@dataclass(frozen=True)
class Sized:
    postgres: Postgres
    database: str
    tenant: Client
    loads: dict[str, Load]

    def rate(self, load: str, seconds: int, cached: bool) -> float:
        wait_until_idle()
        with busy(self.tenant) if cached else uncached(self.postgres, self.database):
            return self.loads[load].run(seconds).rate


def run(postgres: Postgres, folder: Path, options: Options) -> None:
    sizes = (10_000, 100_000) if options.quick else (10_000, 100_000, 1_000_000)
    with ExitStack() as running:
        services = [running.enter_context(closing(Ledger(postgres.create(f"size{size}"), folder))) for size in sizes]
        tenants = [grow(service, postgres, size) for service, size in zip(services, sizes)]
        for each in tenants:
            with uncached(postgres, each.database):
                warm_up(list(each.loads.values()), 0 if options.quick else WARM_SECONDS, 5)
        print("| Per second, with users and live refresh tokens | " + " | ".join(f"{size:,}" for size in sizes) + " | Worst step |")
        print("|---" * (len(sizes) + 2) + "|")
        for load in tenants[0].loads:
            for cached in (False, True):
                rounds = [[each.rate(load, 2 if options.quick else 4, cached) for each in tenants] for _ in range(3)]
                print_row(f"{load}, {'busy' if cached else 'uncached'}", [median(rates) for rates in zip(*rounds)])
        many_tenants(services[0], 1000 if options.quick else 10_000)


def grow(service: Ledger, postgres: Postgres, size: int) -> Sized:
    """The users asked about are spread over the whole tenant, and are as many at every size."""
    database = f"size{size}"
    tenant = service.new_tenant("measured")
    import_users(tenant, range(size))
    users = postgres.sql(database, "SELECT id FROM user_version ORDER BY id").split()[:: size // SAMPLE]
    random.Random(size).shuffle(users)
    innermost = nest(tenant)
    batch(tenant, [("PUT", f"/groups/{innermost}/users/{user}", None) for user in users])
    application = register(tenant)
    tenant.call("POST", "/users", {"username": "first", "password": PASSWORD})
    Browser(application, "first", PASSWORD).sign_in(f"{SCOPE} offline_access")
    postgres.sql(database, COPY_SIGN_IN)
    postgres.sql(database, "VACUUM ANALYZE")
    postgres.sql(database, "CHECKPOINT")
    tenant_id = uuid.UUID(tenant.call("GET", "")["id"])

    def new_tokens() -> list[str]:
        issued = {user: refresh_token(tenant_id) for user in users}
        rows = ",".join(f"('{user}'::uuid, '{family}'::uuid, '{digest}')" for user, (_, family, digest) in issued.items())
        postgres.sql(database, REPLACE_TOKENS % rows)
        return [text for text, _, _ in issued.values()]

    return Sized(postgres, database, tenant, {"Refresh": Refreshing(application, new_tokens), "A decision": approvals(tenant, users)})


def refresh_token(tenant: uuid.UUID) -> tuple[str, uuid.UUID, str]:
    """In the service's own form, with its family's id and its digest."""
    own = uuid.uuid4()
    text = "ilr_" + urlsafe_b64encode(tenant.bytes + own.bytes + secrets.token_bytes(28)).decode()
    return text, uuid.uuid5(tenant, str(own)), urlsafe_b64encode(hashlib.sha256(text.encode()).digest()).decode().rstrip("=")


def many_tenants(service: Ledger, count: int) -> None:
    """A first token includes making its tenant's keys."""
    operator = service.operator("/v1/tenants")
    ids = [operator.call("POST", "", {"name": f"small{index}"})["id"] for index in range(count)]
    applications: dict[str, Application] = {}
    for each in ids[:: count // 200]:
        tenant = operator.under(f"/{each}")
        applications[each] = register(tenant, serviceUser=tenant.call("POST", "/users", {"username": "service"})["id"])
    wait_until_idle()
    times = {
        "Discovery": [
            timed(lambda: send(service.port, Request(f"/oidc/{each}/.well-known/openid-configuration", ""))) for each in applications
        ],
        "A first token": [timed(lambda: each.grant("client_credentials")) for each in applications.values()],
    }
    print(f"\n| In 200 of {count:,} tenants | Median | Longest |\n|---|---|---|")
    for title, seconds in times.items():
        print(f"| {title} | {median(seconds) * 1000:.0f} ms | {max(seconds) * 1000:.0f} ms |")
