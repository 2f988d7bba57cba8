"""Keycloak in production mode on the same PostgreSQL server, with admin events and their details on."""

import json
import os
import secrets
import subprocess
import tarfile
import time
import urllib.request
from pathlib import Path
from typing import Any

from client import Client
from load import Workload
from machine import Server, free_port

VERSION = "26.7.3"
PASSWORD = secrets.token_urlsafe(16)
USER = '{"username": "NAME", "firstName": "Given", "lastName": "NAME", "email": "NAME@example.com", "enabled": true}'


class Keycloak(Server):
    def __init__(self, database: str, folder: Path) -> None:
        artifact = f"-Dartifact=org.keycloak:keycloak-quarkus-dist:{VERSION}:tar.gz"
        fetch = ["mvn", "-q", "-B", "dependency:copy", artifact, f"-DoutputDirectory={folder}"]
        subprocess.run(fetch, check=True, cwd=folder, stdout=subprocess.DEVNULL)
        with tarfile.open(folder / f"keycloak-quarkus-dist-{VERSION}.tar.gz") as archive:
            archive.extractall(folder)
        script = str(folder / f"keycloak-{VERSION}/bin/kc.sh")
        environment = {
            "KC_BOOTSTRAP_ADMIN_USERNAME": "admin",
            "KC_BOOTSTRAP_ADMIN_PASSWORD": PASSWORD,
            "JAVA_OPTS_KC_HEAP": "-Xmx1g",
        }
        subprocess.run([script, "build", "--db=postgres"], check=True, env=os.environ, stdout=subprocess.DEVNULL)
        self.port = free_port()
        options = "start --optimized --http-enabled=true --http-host=127.0.0.1 --hostname-strict=false --cache=local"
        command = [script, *options.split(), f"--http-port={self.port}", f"--db-url={database}", "--db-username=bench"]
        super().__init__(command, environment, f"http://127.0.0.1:{self.port}/realms/master", folder / "keycloak.log")
        self._admin().call("PUT", "/master", {"accessTokenLifespan": 36000, "ssoSessionIdleTimeout": 36000})
        audited = {"realm": "bench", "enabled": True, "adminEventsEnabled": True, "adminEventsDetailsEnabled": True}
        self._admin().call("POST", "", audited)
        self.realm = self._admin().under("/bench")

    def workloads(self) -> dict[str, Workload]:
        self._import("reader", 1000)
        ids = [user["id"] for user in self.realm.call("GET", "/users?max=1000&briefRepresentation=true")]
        parent = ""
        for depth in range(5):
            parent = self._create(f"/groups/{parent}/children" if parent else "/groups", {"name": f"group{depth}"})
            self._create("/roles", {"name": f"role{depth}"})
            role = self.realm.call("GET", f"/roles/role{depth}")
            self.realm.call("POST", f"/groups/{parent}/role-mappings/realm", [role])
        for user in ids:
            self.realm.call("PUT", f"/users/{user}/groups/{parent}")
        return {
            "create": Workload(self.realm, ["/users"], USER),
            "read": Workload(self.realm, [f"/users/{user}" for user in ids]),
            "roles": Workload(self.realm, [f"/users/{user}/role-mappings/realm/composite" for user in ids]),
        }

    def import_rate(self, quick: bool) -> float:
        count = 2000 if quick else 10_000
        self._import("warm-up", 2000)
        began = time.monotonic()
        self._import("imported", count)
        return count / (time.monotonic() - began)

    def _import(self, prefix: str, count: int) -> None:
        for start in range(0, count, 500):
            users = [json.loads(USER.replace("NAME", f"{prefix}{i}")) for i in range(start, start + 500)]
            self.realm.call("POST", "/partialImport", {"users": users})

    def _create(self, path: str, body: Any) -> str:
        with self.realm.open("POST", path, body) as response:
            response.read()
            return response.headers["Location"].rsplit("/", 1)[1]

    def _admin(self) -> Client:
        form = f"grant_type=password&client_id=admin-cli&username=admin&password={PASSWORD}".encode()
        with urllib.request.urlopen(f"{self.ready_url}/protocol/openid-connect/token", form) as answer:
            return Client(self.port, json.load(answer)["access_token"], "/admin/realms")
