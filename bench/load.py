"""Load from wrk: one thread, sixteen connections. A run in which any request fails is void."""

import itertools
import re
import secrets
import statistics
import subprocess
import tempfile
import threading
import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass

from client import Client

WRITES_A_SECOND = 10

REPORT = """
done = function(summary, latency)
  local e = summary.errors
  print(string.format("RESULT %f %f %f %d", summary.requests / summary.duration * 1e6, latency:percentile(50) / 1000,
    latency:percentile(99) / 1000, e.connect + e.read + e.write + e.status + e.timeout))
end
"""


@dataclass(frozen=True, order=True)
class Result:
    rate: float
    p50: float
    p99: float

    def __str__(self) -> str:
        return f"{self.rate:,.0f}/s (p50 {self.p50:.1f} ms, p99 {self.p99:.1f} ms)"


class Load(ABC):
    @abstractmethod
    def script(self) -> tuple[int, str]:
        """The port, and Lua that defines wrk's `request`. It is asked anew for each run."""

    def run(self, seconds: int) -> Result:
        port, lua = self.script()
        with tempfile.NamedTemporaryFile("w", suffix=".lua") as script:
            print(lua, REPORT, file=script, flush=True)
            url = f"http://127.0.0.1:{port}"
            command = ["wrk", "-t1", "-c16", f"-d{seconds}s", "--timeout", "30s", "-s", script.name, url]
            output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
        rate, p50, p99, failures = map(float, re.findall("RESULT (.*)", output)[0].split())
        if failures:
            raise SystemExit(f"{failures:.0f} requests failed, so the run is void: {lua[:300]}")
        return Result(rate, p50, p99)

    def median(self, seconds: int) -> Result:
        return statistics.median_low(self.run(seconds) for _ in range(3))


@dataclass(frozen=True)
class Request:
    """A GET, or with a body a POST."""

    path: str
    authorization: str
    body: str | None = None
    content_type: str = "application/json"

    def lua(self, body: str = "%s") -> str:
        """An expression for its bytes. In `body`, %s stands for the body as a Lua string."""
        headers = f'{{Authorization = [[{self.authorization}]], ["Content-Type"] = [[{self.content_type}]]}}'
        if self.body is None:
            return f'wrk.format("GET", [==[{self.path}]==], {headers})'
        return f'wrk.format("POST", [==[{self.path}]==], {headers}, {body % f"([==[{self.body}]==])"})'


def in_turn(requests: Iterable[Request]) -> str:
    return f"""
        local all, n = nil, 0
        init = function() all = {{{",".join(request.lua() for request in requests)}}} end
        request = function() n = n + 1 return all[n % #all + 1] end"""


@dataclass(frozen=True)
class Repeating(Load):
    port: int
    requests: Callable[[], Iterable[Request]]

    def script(self) -> tuple[int, str]:
        return self.port, in_turn(self.requests())


@dataclass(frozen=True)
class Workload(Load):
    """GETs its paths in turn, or POSTs its body with a new name in place of each NAME."""

    client: Client
    paths: list[str]
    body: str | None = None

    def script(self) -> tuple[int, str]:
        requests = [Request(self.client.base + path, f"Bearer {self.client.token}", self.body) for path in self.paths]
        if self.body is None:
            return self.client.port, in_turn(requests)
        named = requests[0].lua(f'(%s:gsub("NAME", "u{secrets.token_hex(4)}" .. n))')
        return self.client.port, f"local n = 0 request = function() n = n + 1 return {named} end"


def warm_up(workloads: Sequence[Load], at_least: int, seconds: int) -> None:
    """Runs them in turn for some seconds, and then until none gains more than a tenth from one round to the next."""
    spent = 0
    before = [0.0] * len(workloads)
    while True:
        rates = [workload.run(seconds).rate for workload in workloads]
        spent += seconds * len(workloads)
        if spent >= at_least and all(rate <= 1.1 * earlier for rate, earlier in zip(rates, before)):
            return
        before = [max(pair) for pair in zip(rates, before)]


@contextmanager
def writing(write: Callable[[], object]) -> Iterator[None]:
    """Writes ten times a second meanwhile. A write that fails voids the run."""
    done = threading.Event()

    def keep_writing() -> None:
        began = time.monotonic()
        for count in itertools.count(1):
            if done.wait(began + count / WRITES_A_SECOND - time.monotonic()):
                return
            write()

    with ThreadPoolExecutor(1) as thread:
        writer = thread.submit(keep_writing)
        try:
            yield
        finally:
            done.set()
            writer.result()


@contextmanager
def busy(tenant: Client) -> Iterator[None]:
    """Creates ten users a second in the tenant, as in any live directory."""
    own = tenant.under("")
    with writing(lambda: own.call("POST", "/users", {"username": secrets.token_hex(8)})):
        yield
