"""One customer's billing, told as the events that Stripe would send."""
import hashlib

import stripe_objects as objects

START = 1_772_323_200  # 2026-03-01T00:00:00Z; every `at` counts seconds from here
HOUR, DAY, MONTH = 3600, 86400, 30 * 86400


def changed(old: dict, new: dict) -> dict:
    """Stripe's `previous_attributes`."""
    return {key: changed(before, new[key]) if isinstance(before, dict) else before
            for key, before in old.items() if before != new[key]}


def digits(seed: str, count: int) -> str:
    """Ids carry no hint of their order, so they fall anywhere in an index."""
    return hashlib.sha256(f"{seed}/{count}".encode()).hexdigest()[:20]


class Story:
    def __init__(self, seed: str) -> None:
        self.seed, self.count = seed, 0
        self.events: list[dict] = []
        self.user = self.new_id("user")
        self.buyer: dict = {}
        self.subscription: dict = {}

    def new_id(self, prefix: str) -> str:
        self.count += 1
        return f"{prefix}_{digits(self.seed, self.count)}"

    def emit(self, at: int, kind: str, body: dict, previous: dict | None = None) -> None:
        data = {"object": body, **({"previous_attributes": previous} if previous else {})}
        self.events.append({
            "id": self.new_id("evt"), "object": "event", "api_version": "2026-12-16.endive", "created": START + at,
            "data": data, "livemode": False, "pending_webhooks": 1,
            "request": {"id": None, "idempotency_key": None}, "type": kind})

    def sign_up(self, at: int, name: str, app: str, price: str, status: str) -> None:
        self.buyer = {"id": self.new_id("cus"), "created": START + at, "email": f"{self.user}@example.com",
                      "name": name, "metadata": {"user_id": self.user, "app_id": app}}
        self.emit(at, "customer.created", objects.customer(self.buyer))
        self.subscription = {"id": self.new_id("sub"), "created": START + at, "customer": self.buyer["id"],
                             "status": status, "price": price, "period": (START + at, START + at + MONTH)}
        self.emit(at, "customer.subscription.created", objects.subscription(self.subscription))

    def update(self, at: int, **fields: object) -> None:
        before = objects.subscription(self.subscription)
        self.subscription.update(fields)
        after = objects.subscription(self.subscription)
        self.emit(at, "customer.subscription.updated", after, changed(before, after))

    def bill(self, at: int, reason: str, length: int = MONTH) -> dict:
        invoice = {"id": self.new_id("in"), "created": START + at, "customer": self.buyer["id"], "reason": reason,
                   "email": self.buyer["email"], "name": self.buyer["name"], "subscription": self.subscription["id"],
                   "attempts": 0, "price": self.subscription["price"], "status": "draft",
                   "period": (START + at, START + at + length)}
        self.emit(at, "invoice.created", objects.invoice(invoice))
        return invoice

    def renew(self, at: int, length: int = MONTH) -> dict:
        invoice = self.bill(at, "subscription_cycle", length)
        self.update(at, period=invoice["period"], latest_invoice=invoice["id"])
        return invoice

    def collect(self, at: int, invoice: dict, is_declined: bool = False) -> None:
        invoice.update(status="open", finalized_at=START + at)
        self.emit(at, "invoice.finalized", objects.invoice(invoice))
        invoice.update({} if is_declined else {"status": "paid", "paid_at": START + at + 1}, attempts=1)
        self.emit(at + 1, "invoice.payment_failed" if is_declined else "invoice.paid", objects.invoice(invoice))


def catalog_events() -> list[dict]:
    story, at = Story("catalog"), objects.CATALOG_CREATED - START
    for product in objects.CATALOG:
        story.emit(at, "product.created", objects.product(product))
    for price in objects.PRICES:
        story.emit(at, "price.created", objects.price(price))
    return story.events
