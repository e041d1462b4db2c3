"""Webhooks a second, beside the peer."""
from statistics import median

import rig
import streams
from load import Pace, post, signed
from workspace import Workspace


def pace_of_billhook(bodies: list[bytes], connections: int, *init_options: str) -> Pace:
    workspace = Workspace(*init_options)
    with workspace.serving() as server:
        return post(server.port, list(signed(bodies)), connections)


def pace_on_postgres(bodies: list[bytes], connections: int) -> Pace:
    with rig.new_database() as database:
        pace = pace_of_billhook(bodies, connections, "--database", database)
        assert rig.sql(database, "SELECT COUNT(*) FROM billhook.journal") == [[str(len(bodies))]]
        return pace


def pace_of_peer(bodies: list[bytes], connections: int) -> Pace:
    with rig.new_database() as database, rig.peer(database) as server:
        pace = post(server.port, list(signed(bodies)), connections)
        assert rig.sql(database, "SELECT COUNT(*) FROM stripe.customers") == [[str(streams.customers_in(bodies))]]
        return pace


def middle(paces: list[Pace]) -> Pace:
    return Pace(median(pace.rate for pace in paces), median(pace.p99_ms for pace in paces))


def compare(measure: str, ours: list[Pace], theirs: list[Pace]) -> None:
    us, them = middle(ours), middle(theirs)
    rig.report(measure, f"{us.rate / them.rate:.1f} × the peer",
               f"{us.rate:,.0f} a second against {them.rate:,.0f}; p99 {us.p99_ms:.1f} ms against {them.p99_ms:.1f}")


def run() -> None:
    many, few = list(streams.customers(0, 2000)), list(streams.customers(0, 500))
    rounds = [(pace_of_billhook(many, 32), pace_of_peer(many, 32), pace_on_postgres(many, 32),
               pace_of_billhook(few, 1), pace_of_peer(few, 1)) for _ in range(rig.ROUNDS)]
    sqlite, peer, postgres, sqlite_alone, peer_alone = map(list, zip(*rounds))
    compare("Webhooks, 32 connections, SQLite", sqlite, peer)
    compare("Webhooks, one connection, SQLite", sqlite_alone, peer_alone)
    compare("Webhooks, 32 connections, PostgreSQL", postgres, peer)
