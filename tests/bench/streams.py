"""The events to send, as request bodies."""
import itertools
import json
import re
from collections.abc import Iterator

from story import DAY, HOUR, MONTH, START, Story, catalog_events, digits

OFFERS = [("scout", "price_analyst_monthly"), ("metrics", "price_metrics_team"), ("saas1", "price_s1_premium_month"),
          ("notes", "price_notes_monthly"), ("trips", "price_trips_monthly")]
EVENTS_EACH = 10
DECLINED_EVERY = 11
KINDS_OF_CUSTOMER = len(OFFERS) * DECLINED_EVERY
SECONDS_APART = 20
MOST_IDS = 16


def encode(event: dict) -> bytes:
    return json.dumps(event, indent=2, ensure_ascii=False).encode()


def story_of(number: int) -> Story:
    """From sign-up through one renewal."""
    story, at = Story(f"flood/{number}"), number * SECONDS_APART
    story.sign_up(at, f"Sample Buyer {number}", *OFFERS[number % len(OFFERS)], "incomplete")
    first = story.bill(at, "subscription_create")
    story.collect(at, first)
    story.update(at + 1, status="active", latest_invoice=first["id"])
    story.collect(at + MONTH + HOUR, story.renew(at + MONTH), number % DECLINED_EVERY == 0)
    return story


def blanks_of(number: int) -> dict[bytes, bytes]:
    """All in which one customer's events differ from those of another of the same kind, but for the times."""
    blanks = {b"name": b"Sample Buyer %d" % number}
    for count in range(1, MOST_IDS + 1):
        text = digits(f"flood/{number}", count).encode()
        blanks[b"id%d" % count], blanks[b"end%d" % count] = text, text[-8:].upper()
    return blanks


def form_of(number: int) -> list[bytes]:
    def blank_time(found: re.Match) -> bytes:
        offset = int(found[0]) - START - number * SECONDS_APART
        return found[0] if int(found[0]) < START else b"%%(at%d)s" % offset

    text = b"\0".join(map(encode, story_of(number).events)).replace(b"%", b"%%")
    for key, value in blanks_of(number).items():
        text = text.replace(value, b"%%(%s)s" % key)
    return re.sub(rb"(?<=: )\d{10}\b", blank_time, text).split(b"\0")


FORMS = [form_of(number) for number in range(KINDS_OF_CUSTOMER)]
OFFSETS = {int(offset) for form in itertools.chain(*FORMS) for offset in re.findall(rb"%\(at(-?\d+)\)", form)}


def customers(first: int, count: int) -> Iterator[bytes]:
    """Filled into forms, since telling each story is slower than the server that it is meant to load."""
    if first == 0:
        yield from map(encode, catalog_events())
    for number in range(first, first + count):
        blanks = blanks_of(number)
        blanks.update({b"at%d" % offset: b"%d" % (START + number * SECONDS_APART + offset) for offset in OFFSETS})
        yield from (form % blanks for form in FORMS[number % KINDS_OF_CUSTOMER])


def charges(count: int) -> Iterator[bytes]:
    """Two payments for each of the first customers. A third are by one card, as in an account full of tests."""
    customer_id = re.search(rb"cus_%\(id\d+\)s", FORMS[0][0])[0]
    for number, turn in itertools.product(range(count), range(2)):
        key, at = digits(f"charge/{number}", turn), START + number * SECONDS_APART + turn * MONTH
        card = {"brand": "visa", "last4": f"{number % 10_000:04}" if number % 3 else "4242", "exp_month": 4, "exp_year": 2030}
        charge = {"id": f"ch_{key}", "object": "charge", "customer": (customer_id % blanks_of(number)).decode(),
                  "payment_intent": f"pi_{key}", "amount": (900, 1999, 2900)[number // 3 % 3], "currency": "usd",
                  "status": "succeeded", "created": at, "receipt_number": f"{number // 1000 + 1000}-{turn}{number % 1000:03}",
                  "payment_method_details": {"type": "card", "card": card}}
        yield encode({"id": f"evt_{key}", "object": "event", "type": "charge.succeeded", "created": at, "data": {"object": charge}})


def customers_in(bodies: list[bytes]) -> int:
    return sum(b'"type": "customer.created"' in body for body in bodies)


def one_long_life(events: int) -> tuple[Story, list[bytes]]:
    """One customer of the app `notes`, whose subscription renews each day."""
    story = Story("long life")
    story.sign_up(0, "Sample Buyer", "notes", "price_notes_monthly", "active")
    days = itertools.count(DAY, DAY)
    while len(story.events) < events:
        at = next(days)
        story.collect(at + 1, story.renew(at, DAY))
    return story, [encode(event) for event in catalog_events() + story.events[:events]]


if any(list(customers(n, 1)) != list(map(encode, story_of(n).events)) for n in range(1, 2 * KINDS_OF_CUSTOMER)):
    raise SystemExit("The forms no longer give what the stories do.")
