"""Stripe's objects at their full size, since size is much of the work."""
import json
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "resources/examples"
CATALOG = json.loads((EXAMPLES / "catalog.json").read_text())
PRICES = {entry["id"]: {**entry, "product": product["id"]} for product in CATALOG for entry in product["prices"]}
CATALOG_CREATED = 1_735_689_600


def nulls(names: str) -> dict:
    return dict.fromkeys(names.split())


def listing(only: dict, url: str) -> dict:
    return {"object": "list", "data": [only], "has_more": False, "total_count": 1, "url": url}


def product(spec: dict) -> dict:
    return {
        "id": spec["id"], "object": "product", "active": True, "created": CATALOG_CREATED, "livemode": False,
        "name": spec["name"], "description": spec.get("description"), "metadata": spec["metadata"],
        "images": [], "marketing_features": [], "type": "service", "updated": CATALOG_CREATED,
        **nulls("default_price package_dimensions shippable statement_descriptor tax_code unit_label url"),
    }


def price(price_id: str) -> dict:
    spec = PRICES[price_id]
    recurring = spec.get("interval") and {
        "interval": spec["interval"], "interval_count": spec.get("interval_count", 1), "meter": None,
        "trial_period_days": None, "usage_type": spec.get("usage_type", "licensed")}
    return {
        "id": spec["id"], "object": "price", "active": spec.get("active", True), "billing_scheme": "per_unit",
        "created": CATALOG_CREATED, "currency": spec.get("currency", "usd"), "livemode": False,
        "metadata": spec.get("metadata", {}), "product": spec["product"], "recurring": recurring,
        "tax_behavior": "unspecified", "type": "recurring" if recurring else "one_time",
        "unit_amount": spec["unit_amount"],
        "unit_amount_decimal": spec.get("unit_amount_decimal", str(spec["unit_amount"])),
        **nulls("custom_unit_amount lookup_key nickname tiers_mode transform_quantity"),
    }


def plan(of: dict) -> dict:
    kept = ("id", "active", "billing_scheme", "created", "currency", "livemode", "metadata", "nickname", "product")
    return {**{key: of[key] for key in kept}, **of["recurring"], "object": "plan", "amount": of["unit_amount"],
            "amount_decimal": of["unit_amount_decimal"], "tiers_mode": None, "transform_usage": None}


def customer(c: dict) -> dict:
    return {
        "id": c["id"], "object": "customer", "balance": 0, "created": c["created"], "currency": "usd",
        "delinquent": False, "email": c["email"], "name": c["name"], "metadata": c["metadata"], "livemode": False,
        "invoice_prefix": c["id"][-8:].upper(), "next_invoice_sequence": 1, "preferred_locales": [],
        "invoice_settings": nulls("custom_fields default_payment_method footer rendering_options"),
        "tax_exempt": "none", **nulls("address default_source description discount phone shipping test_clock"),
    }


def subscription(s: dict) -> dict:
    of = price(s["price"])
    item = {
        "id": f"si_{s['id'][4:]}0", "object": "subscription_item", "billing_thresholds": None,
        "created": s["created"], "discounts": [], "metadata": {}, "plan": plan(of), "price": of,
        "subscription": s["id"], "tax_rates": [], "quantity": 1,
        "current_period_start": s["period"][0], "current_period_end": s["period"][1]}
    return {
        "id": s["id"], "object": "subscription", "created": s["created"], "customer": s["customer"],
        "status": s["status"], "metadata": {}, "livemode": False, "start_date": s["created"],
        "currency": of["currency"], "billing_cycle_anchor": s["created"],
        "items": listing(item, f"/v1/subscription_items?subscription={s['id']}"),
        "plan": item["plan"], "quantity": 1, "cancel_at_period_end": False,
        **{key: s.get(key) for key in "cancel_at canceled_at ended_at latest_invoice pause_collection trial_end".split()},
        "automatic_tax": {"disabled_reason": None, "enabled": False, "liability": None},
        "cancellation_details": nulls("comment feedback reason"), "collection_method": "charge_automatically",
        "default_tax_rates": [], "discounts": [],
        "invoice_settings": {"account_tax_ids": None, "issuer": {"type": "self"}},
        "payment_settings": {**nulls("payment_method_options payment_method_types"), "save_default_payment_method": "off"},
        "trial_settings": {"end_behavior": {"missing_payment_method": "create_invoice"}},
        **nulls("application application_fee_percent billing_cycle_anchor_config billing_thresholds days_until_due "
                "default_payment_method default_source description next_pending_invoice_item_invoice on_behalf_of "
                "pending_invoice_item_interval pending_setup_intent pending_update schedule test_clock "
                "transfer_data trial_start"),
        "billing_mode": {"type": "flexible"},
    }


def invoice_line(i: dict) -> dict:
    of = price(i["price"])
    link = {"subscription": i["subscription"], "proration": False, "invoice_item": None,
            "subscription_item": f"si_{i['subscription'][4:]}0"}
    return {
        "id": f"il_{i['id'][3:]}0", "object": "line_item", "amount": of["unit_amount"],
        "currency": of["currency"], "description": f"1 × {of['product']}", "discount_amounts": [],
        "discountable": True, "discounts": [], "invoice": i["id"], "livemode": False, "metadata": {},
        "period": {"start": i["period"][0], "end": i["period"][1]}, "quantity": 1,
        "parent": {"type": "subscription_item_details", "invoice_item_details": None, "subscription_item_details": link},
        "pricing": {"type": "price_details", "price_details": {"price": of["id"], "product": of["product"]},
                    "unit_amount_decimal": of["unit_amount_decimal"]},
        "taxes": [],
    }


def invoice(i: dict) -> dict:
    line = invoice_line(i)
    total = line["amount"]
    paid = total if i["status"] == "paid" else 0
    return {
        "id": i["id"], "object": "invoice", "created": i["created"], "customer": i["customer"], "status": i["status"],
        "billing_reason": i["reason"], "currency": line["currency"], "livemode": False, "metadata": {},
        "customer_email": i["email"], "customer_name": i["name"], "number": f"{i['id'][-8:].upper()}-0001",
        "lines": listing(line, f"/v1/invoices/{i['id']}/lines"),
        # On a renewal these two describe the period that just ended; the lines hold the one being paid for.
        "period_start": i["created"] - (i["period"][1] - i["period"][0]) * (i["reason"] == "subscription_cycle"),
        "period_end": i["created"],
        "subtotal": total, "subtotal_excluding_tax": total, "total": total, "total_excluding_tax": total,
        "amount_due": total, "amount_paid": paid, "amount_remaining": total - paid, "amount_shipping": 0,
        "attempt_count": i["attempts"], "attempted": i["attempts"] > 0, "auto_advance": i["status"] == "open",
        "collection_method": "charge_automatically", "due_date": None,
        "status_transitions": {"finalized_at": i.get("finalized_at"), "paid_at": i.get("paid_at"),
                               "marked_uncollectible_at": None, "voided_at": None},
        "account_country": "US", "account_name": "Example Software", "customer_tax_exempt": "none",
        "automatic_tax": {"enabled": False, **nulls("disabled_reason liability provider status")},
        "customer_tax_ids": [], "default_tax_rates": [], "discounts": [], "total_discount_amounts": [],
        "starting_balance": 0, "ending_balance": 0, "issuer": {"type": "self"},
        "post_payment_credit_notes_amount": 0, "pre_payment_credit_notes_amount": 0,
        "payment_settings": nulls("default_mandate payment_method_options payment_method_types"),
        **nulls("account_tax_ids application custom_fields customer_address customer_phone customer_shipping "
                "default_payment_method default_source description effective_at footer from_invoice "
                "hosted_invoice_url invoice_pdf last_finalization_error latest_revision next_payment_attempt "
                "on_behalf_of receipt_number rendering shipping_cost shipping_details statement_descriptor "
                "test_clock webhooks_delivered_at"),
        "parent": {"type": "subscription_details", "quote_details": None,
                   "subscription_details": {"metadata": {}, "subscription": i["subscription"]}},
        "total_taxes": [], "amount_overpaid": 0,
    }
