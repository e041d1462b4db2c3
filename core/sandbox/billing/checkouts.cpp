#include "sandbox/billing/checkouts.h"

#include "sandbox/billing/checkout_amounts.h"
#include "sandbox/billing/customers.h"
#include "sandbox/billing/discounts.h"
#include "sandbox/billing/subscriptions.h"
#include "sandbox/billing/taxes.h"
#include "sandbox/payments/payment_methods.h"

namespace billhook::sandbox {
namespace {

bool subscribes(const Resource& session)
{
    return session["mode"] == "subscription";
}

bool makesInvoice(const Resource& session)
{
    return session.child("invoice_creation").flag("enabled");
}

QString taxIdTypeOf(const QString& value)
{
    static const QHash<QString, QString> types{{"GB", "gb_vat"}, {"CH", "ch_vat"}, {"NO", "no_vat"}};
    return types.value(value.left(2), "eu_vat");
}

/// Makes the session's customer, or updates them as far as `customer_update` allows.
Resource customerFor(ObjectStore& store, const Resource& session, const Buyer& buyer)
{
    const bool isNew = !session.has("customer");
    Resource customer = isNew ? newCustomer(store) : store.get("customer", session.customerId(), "customer");
    const auto update = [&](const char* key, const QJsonValue& value) {
        if (!value.isNull() && (isNew || session.child("_customer_update")[key] == "auto"))
            customer.set(key, value);
    };
    update("name", textOrNull(buyer.name));
    update("address", addressIn(buyer.country));
    if (!customer.has("email"))
        customer.set("email", buyer.email.isEmpty() ? session["customer_email"] : buyer.email);
    isNew ? store.put(customer, "customer.created") : saveCustomer(store, customer);
    if (!buyer.taxId.isEmpty() && store.where("tax_id", "value", buyer.taxId, customer.id()).isEmpty())
        addTaxId(store, customer.id(), taxIdTypeOf(buyer.taxId), buyer.taxId);
    return customer;
}

QList<Billable> oneTimeLines(const ObjectStore& store, const Resource& session)
{
    QList<Billable> lines;
    for (const Resource& line : session.children("_lines")) {
        if (const Resource price = priceOf(store, line); !price.has("recurring")) {
            lines << billableOf(store, price, line.number("quantity"), session.text("currency"));
            lines.last().taxRateIds = line.texts("_tax_rates");
        }
    }
    return lines;
}

Resource beginSubscription(ObjectStore& store, const Resource& session, const QString& methodId,
                           const Collection& collection)
{
    Resource subscription = session.child("_subscription");
    const qint64 waited = store.now() - subscription.number("created");
    if (subscription.flag("_trial_counts_from_payment") && subscription.has("trial_end"))
        subscription.add("trial_end", waited);
    const qint64 anchor = std::max(subscription.number("billing_cycle_anchor"), store.now());
    subscription.set(newSubscription(store, session.customerId()).set("id", subscription.id()).json())
        .set({{"billing_cycle_anchor", anchor},
              {"default_payment_method", textOrNull(methodId)},
              {"_follows_customer", true}});
    if (session.child("automatic_tax").flag("enabled"))
        subscription.setIn("automatic_tax", "enabled", true);
    setItems(store, subscription, subscription.children("items"));
    setDiscounts(store, subscription, session.children("discounts"), "discounts");
    return startSubscription(store, subscription, collection, oneTimeLines(store, session));
}

/// For a session in `payment` mode. The result is not stored yet.
Resource invoiceOfPurchase(ObjectStore& store, const Resource& session)
{
    Resource invoice = newInvoice(store, session.customerId(), {}, "manual").copy(session, {"currency"});
    invoice.copy(session.child("invoice_creation").child("invoice_data"),
                 {"description", "metadata", "footer", "custom_fields"});
    if (session.child("automatic_tax").flag("enabled"))
        invoice.setIn("automatic_tax", "enabled", true);
    setDiscounts(store, invoice, session.children("discounts"), "discounts");
    for (const Billable& line : oneTimeLines(store, session))
        addLine(store, invoice, line);
    addUp(store, invoice);
    return invoice;
}

/// Returns the PaymentIntent, if there was anything to pay.
Resource payOnce(ObjectStore& store, Resource& session, const Buyer& buyer)
{
    if (makesInvoice(session)) {
        const Resource invoice =
            store.put(invoiceOfPurchase(store, session).set("auto_advance", false), "invoice.created");
        finalizeInvoice(store, invoice.id());
        session.set("invoice", invoice.id());
        const QJsonValue intentId =
            store.find(store.find(invoice.id()).text("_payment"))["payment"]["payment_intent"];
        if (intentId.isString())
            store.put(store.find(intentId.toString()).set(session.child("_intent").json()));
        return collectInvoice(store, invoice.id(), buyer.methodId, buyer.how, false);
    }
    for (const Resource& source : session.children("discounts"))
        redeem(store, Resource{{"object", "checkout_session"}}.copy(session, {"id", "customer", "currency"}),
               source, "discounts");
    if (session.number("amount_total") == 0)
        return {};
    const Resource fields = session.child("_intent")
                                .copy(session, {"currency", "customer"})
                                .set("amount", session["amount_total"]);
    return confirmIntent(store, createIntent(store, "payment_intent", fields.json()),
                         store.find(buyer.methodId), buyer.how);
}

Resource subscribe(ObjectStore& store, Resource& session, const Buyer& buyer)
{
    if (!buyer.methodId.isEmpty()) {
        Resource method = store.find(buyer.methodId);
        attachMethod(store, store.put(method.set("_set_up", buyer.how.isAuthenticated)),
                     session.customerId());
        setDefaultMethod(store, session.customerId(), buyer.methodId);
    }
    const Resource subscription = beginSubscription(store, session, buyer.methodId, {.how = buyer.how});
    session.set({{"subscription", subscription.id()}, {"invoice", subscription["latest_invoice"]}});
    return store.find(
        store.find(store.find(session.text("invoice")).text("_payment"))["payment"]["payment_intent"]
            .toString());
}

/// As since basil, a decline leaves no subscription behind, only the failed payment.
void refuseIfDeclined(ObjectStore& store, const Resource& session, const Buyer& buyer)
{
    const Resource method = store.find(buyer.methodId);
    const Resource behavior = behaviorOf(method);
    if (!behavior.has("decline") || isBankDebit(method))
        return;
    if (session.number("amount_total") > 0) {
        const Resource fields =
            Resource{{"amount", session["amount_total"]}}.copy(session, {"currency", "customer"});
        requirePayment(
            confirmIntent(store, createIntent(store, "payment_intent", fields.json()), method, buyer.how), {},
            true);
    }
    if (behavior.flag("is_refused_on_saving"))
        throw ApiError::declined(failureOf(method, behavior.text("decline")), {}, false);
}

QJsonObject customerDetails(const ObjectStore& store, const Resource& session, const Buyer& buyer)
{
    const Resource customer = store.find(session.customerId());
    const auto either = [&](const char* key, const QJsonValue& typed) {
        return typed.isNull() ? customer[key] : typed;
    };
    QJsonArray taxIds;
    if (!buyer.taxId.isEmpty())
        taxIds << QJsonObject{{"type", taxIdTypeOf(buyer.taxId)}, {"value", buyer.taxId}};
    return {{"email", customer.has("email")   ? customer["email"]
                      : buyer.email.isEmpty() ? session["customer_email"]
                                              : buyer.email},
            {"name", either("name", textOrNull(buyer.name))},
            {"address", either("address", addressIn(buyer.country))},
            {"phone", customer["phone"]},
            {"business_name", QJsonValue()},
            {"individual_name", QJsonValue()},
            {"tax_exempt", customer["tax_exempt"].toString("none")},
            {"tax_ids", taxIds}};
}

} // namespace

void priceSession(ObjectStore& store, Resource& session, const Buyer& buyer)
{
    if (session["mode"] == "setup")
        return;
    const ObjectStore::Mark before = store.mark();
    const Resource trial = Resource(session).set("customer", customerFor(store, session, buyer).id());
    copyAmounts(store,
                subscribes(session) ? store.find(
                    beginSubscription(store, trial, {}, {Collection::Preview}).text("latest_invoice"))
                                    : invoiceOfPurchase(store, trial),
                session);
    store.rollBack(before);
    requireMinimum(store.find(session["discounts"][0]["promotion_code"].toString()),
                   session.number("amount_subtotal"), session.text("currency"), "discounts");
    for (const Resource& line : session.children("_lines"))
        store.put(line);
}

bool asksForMethod(const Resource& session)
{
    return session.number("amount_total") > 0
           || (session["mode"] != "payment" && session["payment_method_collection"] == "always");
}

Resource completeCheckout(ObjectStore& store, Resource session, const Buyer& buyer)
{
    priceSession(store, session, buyer);
    if (session.child("automatic_tax")["status"] == "requires_location_inputs")
        throw ApiError("Give the country, so that the tax can be worked out.", "country",
                       "customer_tax_location_invalid");
    refuseIfDeclined(store, session, buyer);
    // As at Stripe, a one-time payment with no customer stays a guest's.
    if (session.has("customer") || subscribes(session) || makesInvoice(session)
        || session["customer_creation"] == "always")
        session.set("customer", customerFor(store, session, buyer).id());

    Resource intent;
    if (subscribes(session)) {
        intent = subscribe(store, session, buyer);
    } else if (session["mode"] == "setup") {
        intent = confirmIntent(store, store.find(session.text("setup_intent")).copy(session, {"customer"}),
                               store.find(buyer.methodId), buyer.how);
    } else {
        intent = payOnce(store, session, buyer);
        session.set("payment_intent", intent["id"]);
    }
    if (intent.is({"processing"}))
        store.put(intent.set("_session", session.id()));
    const bool isUnpaid = intent.is({"processing", "requires_capture"});
    session
        .set({{"status", "complete"},
              {"customer_details", customerDetails(store, session, buyer)},
              {"payment_status", isUnpaid                             ? "unpaid"
                                 : session.number("amount_total") > 0 ? "paid"
                                                                      : "no_payment_required"}})
        .unset({"url", "_due", "_subscription", "_intent", "_buyer"});
    return store.put(session, "checkout.session.completed");
}

void followCheckoutPayment(ObjectStore& store, const Resource& intent)
{
    Resource session = store.find(intent.text("_session"));
    if (!session.has("id"))
        return;
    store.put(store.find(intent.id()).unset({"_session"}));
    const bool isPaid = intent.is({"succeeded"});
    store.put(session.set("payment_status", isPaid ? "paid" : "unpaid"),
              isPaid ? "checkout.session.async_payment_succeeded" : "checkout.session.async_payment_failed");
}

Resource expireCheckout(ObjectStore& store, Resource session)
{
    return store.put(session.set("status", "expired").unset({"url", "_due", "_buyer"}),
                     "checkout.session.expired");
}

} // namespace billhook::sandbox
