"""Processes on loopback: a PostgreSQL cluster, and servers that are waited for."""

import glob
import os
import shutil
import socket
import subprocess
import time
import urllib.request
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Options:
    quick: bool
    only: list[str] | None
    alone: bool

    def wants(self, workload: str) -> bool:
        return self.only is None or workload in self.only


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def wait_until_idle() -> None:
    """Lets background work end, such as a vacuum, so that it does not count against whoever is measured next."""

    def idle_seconds() -> float:
        return float(Path("/proc/uptime").read_text().split()[1])

    for _ in range(120):
        before = idle_seconds()
        time.sleep(0.5)
        if idle_seconds() - before > 0.5 * ((os.cpu_count() or 1) - 0.3):
            return


def postgres_tool(name: str) -> str:
    folders = [os.environ.get("PG_BIN", ""), *sorted(glob.glob("/usr/lib/postgresql/*/bin"), reverse=True)]
    found = shutil.which(name, path=os.pathsep.join(filter(None, [*folders, os.environ["PATH"]])))
    if found is None:
        raise SystemExit(f"{name} was not found: install PostgreSQL 15 or newer, or set PG_BIN")
    return found


class Postgres:
    """A new cluster with fsync and synchronous_commit on, whose databases belong to a user with no special rights."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.port = free_port()
        self.owner = "nobody" if os.geteuid() == 0 else None
        folder.mkdir()
        if self.owner:
            shutil.chown(folder, self.owner)
        self._as_owner("initdb", "-D", "cluster", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C")
        options = f"-p {self.port} -h 127.0.0.1 -k '' -c shared_buffers=1GB -c max_wal_size=4GB -c max_connections=200"
        self._as_owner("pg_ctl", "-D", "cluster", "-l", "log", "-w", "-o", options, "start")
        self.sql("postgres", "CREATE ROLE bench LOGIN")

    def create(self, database: str) -> str:
        self.sql("postgres", f"CREATE DATABASE {database} OWNER bench")
        return f"jdbc:postgresql://127.0.0.1:{self.port}/{database}"

    def client(self, tool: str, database: str, user: str = "postgres") -> list[str]:
        return [postgres_tool(tool), "-h", "127.0.0.1", "-p", str(self.port), "-U", user, "-d", database]

    def sql(self, database: str, statement: str) -> str:
        command = [*self.client("psql", database), "-qAtX", "-v", "ON_ERROR_STOP=1"]
        return subprocess.run(command, input=statement, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()

    def close(self) -> None:
        self._as_owner("pg_ctl", "-D", "cluster", "-m", "immediate", "stop")

    def _as_owner(self, tool: str, *arguments: str) -> None:
        command = [postgres_tool(tool), *arguments]
        subprocess.run(command, check=True, cwd=self.folder, user=self.owner, stdout=subprocess.DEVNULL)


class Server:
    """A process that is ready once a URL answers 200."""

    def __init__(self, command: list[str], environment: dict[str, str], ready_url: str, log: Path) -> None:
        self.command = command
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("IDENTITY_")}
        self.environment.update(environment)
        self.ready_url = ready_url
        self.log = log
        self.start()

    def start(self) -> float:
        """Returns the seconds until it was ready."""
        began = time.monotonic()
        with self.log.open("a") as log:
            self.process = subprocess.Popen(self.command, env=self.environment, stdout=log, stderr=log)
        while self.process.poll() is None:
            try:
                urllib.request.urlopen(self.ready_url).close()
                return time.monotonic() - began
            except OSError:
                time.sleep(0.05)
        raise SystemExit(f"{self.command[0]} did not start:\n{self.log.read_text()[-2000:]}")

    def restart(self) -> float:
        self.close()
        return self.start()

    def resident_megabytes(self) -> float:
        """Of the JVM, which a start script may have run as its child."""
        table = subprocess.run(["ps", "-A", "-o", "pid=,ppid=,rss="], check=True, stdout=subprocess.PIPE, text=True)
        rows = [[int(cell) for cell in line.split()] for line in table.stdout.splitlines()]
        return max(size for pid, parent, size in rows if self.process.pid in (pid, parent)) / 1024

    def close(self) -> None:
        self.process.terminate()
        self.process.wait()
