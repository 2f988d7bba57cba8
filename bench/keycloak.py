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
from urllib.parse import urlencode

from client import Client
from load import Load, Repeating, Request, Workload
from machine import free_port
from oauth import FORM, SCOPE, Application, Tokens
from product import PASSWORD, READERS, SIGNED_IN, Product

VERSION = "26.7.3"
USER = '{"username": "NAME", "firstName": "Given", "lastName": "NAME", "email": "NAME@example.com", "enabled": true}'


class Keycloak(Product):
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
        self._admin().call("POST", "", audited | {"ssoSessionIdleTimeout": 36000})
        self.realm = self._admin().under("/bench")

    def workloads(self) -> dict[str, Load]:
        self._import("reader", READERS)
        users = self.realm.call("GET", f"/users?max={READERS}&briefRepresentation=true")
        self.readers = [user["id"] for user in users]
        innermost = ""
        for depth in range(5):
            innermost = self._group_with_role(f"group{depth}", f"role{depth}", innermost)
        self.team = self._group_with_role("team", "teammate")
        self._group_with_role("newcomers", "newcomer")
        self._create("/roles", {"name": "imported"})
        application, service_user = self._application()
        for user in (*self.readers, service_user):
            self.realm.call("PUT", f"/users/{user}/groups/{innermost}")
        for user in self.readers[:SIGNED_IN]:
            self.realm.call("PUT", f"/users/{user}/reset-password", {"type": "password", "value": PASSWORD})
        sessions = [
            application.grant("password", username=user["username"], password=PASSWORD, scope=SCOPE)
            for user in users[:SIGNED_IN]
        ]

        def signed_in() -> list[Tokens]:
            return [application.grant("refresh_token", refresh_token=each["refresh_token"]) for each in sessions]

        question = {
            "grant_type": "urn:ietf:params:oauth:grant-type:uma-ticket",
            "audience": application.client_id,
            "permission": "invoice#approve",
            "response_mode": "decision",
        }
        return {
            "create": Workload(self.realm, ["/users"], USER),
            "read": Workload(self.realm, [f"/users/{user}" for user in self.readers]),
            "roles": Workload(self.realm, [f"/users/{user}/role-mappings/realm/composite" for user in self.readers]),
            **application.workloads(signed_in),
            "decision": Repeating(
                self.port,
                lambda: [
                    Request(application.token_path, f"Bearer {each['access_token']}", urlencode(question), FORM)
                    for each in signed_in()
                ],
            ),
        }

    def create_user(self) -> None:
        self.realm.call("POST", "/users", USER.replace("NAME", secrets.token_hex(8)).encode())

    def set_membership(self, user: str, member: bool) -> None:
        self.realm.call("PUT" if member else "DELETE", f"/users/{user}/groups/{self.team}")

    def import_rate(self, linked: bool, quick: bool) -> float:
        count = (2000 if linked else 10_000) // (4 if quick else 1)
        links = {"groups": ["/newcomers"], "realmRoles": ["imported"]} if linked else {}
        began = time.monotonic()
        self._import(secrets.token_hex(4), count, links)
        return count / (time.monotonic() - began)

    def _import(self, prefix: str, count: int, more: dict[str, list[str]] | None = None) -> None:
        for start in range(0, count, 500):
            users = [json.loads(USER.replace("NAME", f"{prefix}{i}")) | (more or {}) for i in range(start, start + 500)]
            self.realm.call("POST", "/partialImport", {"users": users})

    def _group_with_role(self, name: str, role: str, parent: str = "") -> str:
        group = self._create(f"/groups/{parent}/children" if parent else "/groups", {"name": name})
        self._create("/roles", {"name": role})
        self.realm.call("POST", f"/groups/{group}/role-mappings/realm", [self.realm.call("GET", f"/roles/{role}")])
        return group

    def _application(self) -> tuple[Application, str]:
        """With its service account's id. Introspection needs the client among a token's audiences."""
        audience = {"included.client.audience": "app", "access.token.claim": "true", "introspection.token.claim": "true"}
        settings = {
            "clientId": "app",
            "secret": PASSWORD,
            "serviceAccountsEnabled": True,
            "directAccessGrantsEnabled": True,
            "authorizationServicesEnabled": True,
            "protocolMappers": [
                {"name": "own", "protocol": "openid-connect", "protocolMapper": "oidc-audience-mapper", "config": audience}
            ],
        }
        client = self.realm.under(f"/clients/{self._create('/clients', settings)}")
        server = client.under("/authz/resource-server")
        scope = server.call("POST", "/scope", {"name": "approve"})
        resource = server.call("POST", "/resource", {"name": "invoice", "scopes": [scope]})
        roles = [{"id": self.realm.call("GET", "/roles/role0")["id"]}]
        policy = server.call("POST", "/policy/role", {"name": "approvers", "roles": roles, "fetchRoles": True})
        permission = {"name": "approving", "resources": [resource["_id"]], "scopes": [scope["id"]], "policies": [policy["id"]]}
        server.call("POST", "/permission/scope", permission)
        issuer = "/realms/bench/protocol/openid-connect"
        application = Application(self.port, f"{issuer}/token", f"{issuer}/token/introspect", f"{issuer}/userinfo", "app", PASSWORD)
        return application, client.call("GET", "/service-account-user")["id"]

    def _create(self, path: str, body: Any) -> str:
        with self.realm.open("POST", path, body) as response:
            response.read()
            return response.headers["Location"].rsplit("/", 1)[1]

    def _admin(self) -> Client:
        form = f"grant_type=password&client_id=admin-cli&username=admin&password={PASSWORD}".encode()
        with urllib.request.urlopen(f"{self.ready_url}/protocol/openid-connect/token", form) as answer:
            return Client(self.port, json.load(answer)["access_token"], "/admin/realms")
