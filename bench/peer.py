"""The same work for Keycloak and for this service. Both stay up and take turns, so that a slow minute hits both."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing, nullcontext
from dataclasses import dataclass
from pathlib import Path
from statistics import median, median_low
from typing import TypeVar

from keycloak import Keycloak
from ledger import Ledger
from load import Load, Result, warm_up, writing
from machine import Options, Postgres, wait_until_idle
from product import Product

READS = {
    "read": "Read one of 1,000 users",
    "roles": "A user's roles through 5 groups",
    "credentials": "Client credentials",
    "refresh": "Refresh",
    "introspection": "Introspection",
    "userinfo": "Userinfo",
    "decision": "A decision",
}
PAIRS = 3

C = TypeVar("C")
R = TypeVar("R")

# On two cores, both JVMs are still compiling long after their rates first look level.
WARM_SECONDS = 240


@dataclass(frozen=True)
class Contestant:
    product: Product
    workloads: dict[str, Load]
    change_membership: Callable[[], None]
    seconds: int

    def run(self, workload: str, write: Callable[[], None] | None) -> Result:
        with writing(write) if write else nullcontext():
            return self.workloads[workload].run(self.seconds)

    def read(self, workload: str) -> dict[str, Result]:
        self.lead_in(workload)
        rates = {
            "quiet": self.run(workload, None),
            "busy": self.run(workload, self.product.create_user),
            "moving": self.run(workload, self.change_membership),
        }
        if f"past {workload}" in self.workloads:
            self.lead_in(f"past {workload}")
            rates["past"] = self.run(f"past {workload}", self.product.create_user)
        return rates

    def lead_in(self, workload: str) -> None:
        """Caches expire between turns. Without this, a first run would fill them for those that it is compared with."""
        self.workloads[workload].run(1)


def run(postgres: Postgres, folder: Path, options: Options) -> None:
    with ExitStack() as running:
        products: list[Product] = [] if options.alone else [Keycloak(postgres.create("keycloak"), folder)]
        for product in products:
            running.enter_context(closing(product))
        products.append(running.enter_context(closing(Ledger(postgres.create("ledger"), folder))))
        contestants = [prepare(product, options) for product in products]
        print("| Workload | Keycloak | Identity Ledger | Ratio |\n|---|---|---|---|")
        others = [compare_reads(name, contestants) for name in READS if options.wants(name)]
        if options.wants("create"):
            runs = in_turns(contestants, lambda each: each.run("create", None))
            print_row("Create a user", [[run.rate for run in pair] for pair in runs], "{:,.0f}/s")
        if options.wants("import"):
            for title, linked in (("Import", False), ("Import, each row with a group and a role", True)):
                in_turns(products, lambda each: each.import_rate(linked, quick=True), 1)
                print_row(title, in_turns(products, lambda each: each.import_rate(linked, options.quick)), "{:,.0f}/s")
        print_row("Resident memory after load", [[product.resident_megabytes() for product in products]], "{:.0f} MB")
        print_row("Restart until ready", in_turns(products, Product.restart), "{:.1f} s")
        print("\n| Workload | Quiet | Its ratio | Busy ÷ quiet | While memberships change | Its ratio | Past ÷ present |")
        print("|---" * 7 + "|", *others, sep="\n")


def prepare(product: Product, options: Options) -> Contestant:
    workloads = {name: load for name, load in product.workloads().items() if options.wants(name.split()[-1])}
    change_membership = product.membership_changes()
    if workloads:
        with writing(lambda: (product.create_user(), change_membership())):
            warm_up(list(workloads.values()), 0 if options.quick else WARM_SECONDS, 3 if options.quick else 5)
    return Contestant(product, workloads, change_membership, 2 if options.quick else 5)


def compare_reads(name: str, contestants: list[Contestant]) -> str:
    """Prints the busy rates, and returns the row of the second table."""
    pairs = in_turns(contestants, lambda each: each.read(name))
    ours = [pair[-1] for pair in pairs]

    def rates(condition: str) -> list[list[float]]:
        return [[runs[condition].rate for runs in pair] for pair in pairs]

    def share(part: str, whole: str) -> str:
        return ratio([[runs[whole].rate, runs[part].rate] for runs in ours]) if part in ours[0] else ""

    busy = [str(median_low(runs["busy"] for runs in column)) for column in zip(*pairs)]
    print(f"| {READS[name]}, busy | {' | '.join(['', *busy][-2:])} | {ratio(rates('busy'))} |", flush=True)
    quiet, moving = (
        f"{median(runs[condition].rate for runs in ours):,.0f}/s | {ratio(rates(condition))}"
        for condition in ("quiet", "moving")
    )
    return f"| {READS[name]} | {quiet} | {share('busy', 'quiet')} | {moving} | {share('past', 'busy')} |"


def in_turns(contestants: Sequence[C], measure: Callable[[C], R], pairs: int = PAIRS) -> list[list[R]]:
    def when_idle(contestant: C) -> R:
        wait_until_idle()
        return measure(contestant)

    return [[when_idle(contestant) for contestant in contestants] for _ in range(pairs)]


def print_row(title: str, pairs: list[list[float]], form: str) -> None:
    medians = [form.format(median(column)) for column in zip(*pairs)]
    print(f"| {title} | {' | '.join(['', *medians][-2:])} | {ratio(pairs)} |", flush=True)


def ratio(pairs: list[list[float]]) -> str:
    """The median of the second's ratios to the first."""
    return f"{median(second / first for first, second in pairs):.2f}×" if len(pairs[0]) == 2 else ""
