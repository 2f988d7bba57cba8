"""The same work for Keycloak and for this service, one product at a time."""

from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from keycloak import Keycloak
from ledger import Ledger
from load import Result, warm_up
from machine import Options, Postgres

TITLES = {"create": "Create a user", "read": "Read one of 1,000 users", "roles": "A user's roles through 5 groups"}

# On two cores, both JVMs are still compiling long after their rates first look level.
WARM_SECONDS = 300


@dataclass(frozen=True)
class Figures:
    rates: dict[str, Result]
    import_rate: float | None
    megabytes: float
    restart_seconds: float


def measure(product: Keycloak | Ledger, options: Options) -> Figures:
    with closing(product):
        workloads = {name: load for name, load in product.workloads().items() if options.wants(name.split()[-1])}
        seconds = 3 if options.quick else 10
        if workloads:
            warm_up(list(workloads.values()), 0 if options.quick else WARM_SECONDS, seconds)
        rates = {name: workload.median(seconds) for name, workload in workloads.items()}
        import_rate = product.import_rate(options.quick) if options.wants("import") else None
        megabytes = product.resident_megabytes()
        product.close()
        return Figures(rates, import_rate, megabytes, product.start())


def run(postgres: Postgres, folder: Path, options: Options) -> None:
    theirs = None if options.alone else measure(Keycloak(postgres.create("keycloak"), folder), options)
    postgres.sql("postgres", "CHECKPOINT")
    ours = measure(Ledger(postgres.create("ledger"), folder), options)

    def row(title: str, their: object, our: object, ratio: float | None) -> None:
        print(f"| {title} | {their or ''} | {our} | {'' if ratio is None else f'{ratio:.2f}×'} |")

    print("| Workload | Keycloak | Identity Ledger | Ratio |\n|---|---|---|---|")
    for name, result in ours.rates.items():
        if name in TITLES:
            row(TITLES[name], theirs and theirs.rates[name], result, theirs and result.rate / theirs.rates[name].rate)
        else:
            present = name.split()[-1]
            row(f"{TITLES[present]}, as of a past moment", "", result, result.rate / ours.rates[present].rate)
    if ours.import_rate:
        their = theirs.import_rate if theirs else None
        row("Import", their and f"{their:,.0f}/s", f"{ours.import_rate:,.0f}/s", their and ours.import_rate / their)
    for title, field, unit in (("Restart until ready", "restart_seconds", "s"), ("Memory after load", "megabytes", "MB")):
        mine, other = getattr(ours, field), theirs and getattr(theirs, field)
        row(title, other and f"{other:.1f} {unit}", f"{mine:.1f} {unit}", other and mine / other)
