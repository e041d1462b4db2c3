"""A customer's life through Debian's python3-stripe, which names no API version and uses older spellings."""
import os
import urllib.request

import stripe

stripe.api_base = os.environ["STRIPE_API_BASE"]
stripe.api_key = "sk_test_python"
stripe.proxy = {}

price = stripe.Price.create(currency="usd", unit_amount=3000, recurring={"interval": "month"}, product_data={"name": "Pro"})
coupon = stripe.Coupon.create(percent_off=10, duration="forever")
clock = stripe.test_helpers.TestClock.create(frozen_time=1617235200)  # 2021-04-01
customer = stripe.Customer.create(email="py@example.com", test_clock=clock.id, metadata={"user_id": "7"})
assert stripe.Customer.search(query="metadata['user_id']:'7'").data[0].id == customer.id

subscription = stripe.Subscription.create(
    customer=customer.id, items=[{"price": price.id}], coupon=coupon.id, payment_behavior="default_incomplete",
    payment_settings={"save_default_payment_method": "on_subscription"}, expand=["latest_invoice.payment_intent"])
intent = subscription.latest_invoice.payment_intent
try:
    stripe.PaymentIntent.confirm(intent.id, payment_method="pm_card_chargeDeclinedInsufficientFunds")
    raise AssertionError("the card was not declined")
except stripe.error.CardError as declined:
    assert declined.error.decline_code == "insufficient_funds"
assert stripe.PaymentIntent.confirm(intent.id, payment_method="pm_card_visa").amount_received == 2700

# With half of April left, a second seat costs half of its discounted price, and May has both.
stripe.test_helpers.TestClock.advance(clock.id, frozen_time=1618531200)
items = [{"id": subscription["items"].data[0].id, "quantity": 2}]
assert stripe.Invoice.upcoming(customer=customer.id, subscription=subscription.id, subscription_items=items).total == 1350 + 5400
stripe.Subscription.modify(subscription.id, items=items)
stripe.test_helpers.TestClock.advance(clock.id, frozen_time=1619913600)
paid = [invoice.amount_paid for invoice in stripe.Invoice.list(customer=customer.id, limit=1).auto_paging_iter()]
assert paid == [1350 + 5400, 2700], paid
assert stripe.Refund.create(payment_intent=intent.id).amount == 2700
assert stripe.Subscription.delete(subscription.id).status == "canceled"

session = stripe.checkout.Session.create(mode="subscription", customer=customer.id, payment_method_types=["card"],
                                         line_items=[{"price": price.id, "quantity": 1}])
urllib.request.build_opener(urllib.request.ProxyHandler({})).open(session.url, b"outcome=pay")
assert stripe.checkout.Session.retrieve(session.id, expand=["subscription"]).subscription.status == "active"
print("lived")
