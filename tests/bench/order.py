"""How many histories end with each subscription's last status and prices, in Billhook and in the peer."""
import json
import random
import subprocess
from collections.abc import Iterator

import rig
from load import signature
from story import catalog_events
from streams import encode
from workspace import ROOT, Server, Workspace

State = tuple[str, set[str]]
ORDERS = ("sent", "reversed", "shuffled-1", "shuffled-2")


def state_of(subscription: dict) -> State:
    return subscription["status"], {item["price"]["id"] for item in subscription["items"]["data"]}


def tellings() -> Iterator[tuple[dict[str, State], list[dict]]]:
    """The truth, and the events as they arrive. A shuffle also sends each twice."""
    for order in ORDERS:
        for line in subprocess.check_output([ROOT / "build/release/tests/order-histories", order]).splitlines():
            events = json.loads(line)
            told = [event["data"]["object"] for event in events if event["type"].startswith("customer.subscription.")]
            for subscription in told:
                for item in subscription["items"]["data"]:
                    item["subscription"] = subscription["id"]  # as Stripe does; only the peer reads it
            if order == "reversed":
                events.reverse()
            elif order != "sent":
                events = random.Random(line).sample(events * 2, 2 * len(events))
            yield {subscription["id"]: state_of(subscription) for subscription in told}, events


def deliver(server: Server, events: list[dict]) -> None:
    for event in events:
        body = encode(event)
        status, _ = server.request("POST", "/stripe/webhook", {"Stripe-Signature": signature(body)}, body)
        # The peer would ask Stripe for a checkout's lines, and it refuses what it does not mirror.
        if status != 200 and event["type"].startswith("customer.subscription."):
            raise SystemExit(f"{event['type']} was refused")


def run() -> None:
    told = list(tellings())
    stream = catalog_events() + [event for _, events in told for event in events]

    workspace = Workspace()
    with workspace.serving() as server:
        deliver(server, stream)
    ours = {key: state_of(workspace.json("show", key)["object"]) for truth, _ in told for key in truth}
    with rig.new_database() as database, rig.peer(database) as server:
        deliver(server, stream)
        theirs = {key: (status, set(prices.split())) for key, status, prices in rig.sql(database, """
            SELECT id, status, (SELECT string_agg(price, ' ') FROM stripe.subscription_items
                                WHERE subscription = s.id AND deleted IS NOT TRUE)
            FROM stripe.subscriptions AS s""")}

    def right(states: dict[str, State]) -> int:
        return sum(all(states.get(key) == state for key, state in truth.items()) for truth, _ in told)

    rig.report("Histories that end with the right status and prices", f"{right(ours)} of {len(told)}",
               f"the peer: {right(theirs)}")
