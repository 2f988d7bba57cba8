"""What the peer suite asks of each product."""

import itertools
import secrets
from abc import ABC, abstractmethod
from collections.abc import Callable

from load import Load
from machine import Server

READERS = 1000
SIGNED_IN = 100
PASSWORD = secrets.token_urlsafe(16)


class Product(Server, ABC):
    """
    One tenant, whose readers are in the innermost of five nested groups with a role each. The outermost role may approve
    invoices. The first readers are signed in to an application. The group "team" has a role and no members.
    """

    readers: list[str]

    @abstractmethod
    def workloads(self) -> dict[str, Load]:
        """Sets the tenant up."""

    @abstractmethod
    def create_user(self) -> None: ...

    @abstractmethod
    def set_membership(self, user: str, member: bool) -> None:
        """In the group "team"."""

    @abstractmethod
    def import_rate(self, linked: bool, quick: bool) -> float:
        """Rows a second, each with a group and a role if they are linked."""

    def membership_changes(self) -> Callable[[], None]:
        """Each call changes a membership of one of the signed-in readers."""
        changes = itertools.cycle((user, member) for member in (True, False) for user in self.readers[:SIGNED_IN])
        return lambda: self.set_membership(*next(changes))
