"""How soon subscribers hear of a change."""

import json
import statistics
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import datetime
from pathlib import Path

from client import Client
from ledger import Ledger
from machine import Options, Postgres

WRITES_A_SECOND = 100


def run(postgres: Postgres, folder: Path, options: Options) -> None:
    database = postgres.create("feeds")
    seconds = 10 if options.quick else 30
    with closing(Ledger(database, folder)) as first, closing(Ledger(database, folder)) as second:
        tenant = first.new_tenant("feeds")
        elsewhere = Client(second.port, tenant.token, tenant.base)
        # A transaction left open elsewhere in the database must not hold any feed back.
        idle = subprocess.Popen([*postgres.client("psql", "feeds"), "-qX"], stdin=subprocess.PIPE, text=True)
        assert idle.stdin is not None
        print("BEGIN; CREATE TABLE unrelated ();", file=idle.stdin, flush=True)
        for turn, subscriber in enumerate((tenant, elsewhere, tenant)):
            latencies(tenant, subscriber, f"warm-up {turn}", seconds, 3 * WRITES_A_SECOND)
        print("| Until an event arrives by SSE | From commit, p50 | p99 | From sending the command, p50 | p99 |")
        print("|---" * 5 + "|")
        for name, subscriber in (
            ("Same node", tenant),
            ("Other node", elsewhere),
            ("All tenants, same node", first.operator("/v1")),
            ("All tenants, other node", second.operator("/v1")),
        ):
            columns = zip(*latencies(tenant, subscriber, name, seconds, WRITES_A_SECOND))
            cuts = [statistics.quantiles(column, n=100)[cut] * 1000 for column in columns for cut in (49, 98)]
            print(f"| {name} | " + " | ".join(f"{cut:.0f} ms" for cut in cuts) + " |", flush=True)
        idle.communicate()
        cursors_survive_a_dump(postgres, folder, first)


def latencies(tenant: Client, subscriber: Client, label: str, seconds: int, rate: int) -> list[tuple[float, float]]:
    """
    The seconds until each event arrived: from its stamp, which is taken just before its commit, and from when its
    command should have been sent, so that a stall counts against all that it delays.
    """
    count = rate * seconds
    stream = subscriber.under("").open("GET", "/events?after=now", accept="text/event-stream")
    began = time.monotonic()
    local = threading.local()

    def write(index: int) -> None:
        local.client = getattr(local, "client", None) or tenant.under("")
        time.sleep(max(0.0, began + index / rate - time.monotonic()))
        local.client.call("POST", "/users", {"username": f"{label}/{index}"})

    found: list[tuple[float, float]] = []
    with ThreadPoolExecutor(8) as writers, stream:
        writes = writers.map(write, range(count))
        while len(found) < count:
            line = stream.readline()
            if not line:
                raise SystemExit("The stream ended")
            if line.startswith(b"data: "):
                event = json.loads(line[6:])
                stamped = datetime.fromisoformat(event["time"]).timestamp()
                due = began + int(event["data"]["username"].split("/")[1]) / rate
                found.append((time.time() - stamped, time.monotonic() - due))
        list(writes)
    return found


def cursors_survive_a_dump(postgres: Postgres, folder: Path, service: Ledger) -> None:
    feeds = ("/v1/events", "/v1/tenants/feeds/events")
    pages = [f"{feed}?after={service.operator().call('GET', feed + '?limit=500')['next']}" for feed in feeds]
    expected = [service.operator().call("GET", page) for page in pages]
    dump = subprocess.run(postgres.client("pg_dump", "feeds"), check=True, stdout=subprocess.PIPE).stdout
    with closing(Postgres(folder / "other-cluster")) as other:
        database = other.create("moved")
        load = [*other.client("psql", "moved"), "-qX", "-v", "ON_ERROR_STOP=1"]
        subprocess.run(load, input=dump, check=True, stdout=subprocess.DEVNULL)
        with closing(Ledger(database, folder)) as moved:
            if [moved.operator().call("GET", page) for page in pages] != expected:
                raise SystemExit("Cursors gave other events after a dump and restore")
    print("Cursors give the same events after pg_dump and a restore into another cluster")
