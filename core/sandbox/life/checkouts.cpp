#include "sandbox/life/checkouts.h"

#include "sandbox/life/collection.h"
#include "sandbox/life/customers.h"
#include "sandbox/life/subscriptions.h"

#include <QJsonArray>

namespace billhook::sandbox {
namespace {

constexpr qint64 bankDelay = 3 * day;

void beginSubscription(ObjectStore& store, Resource& session, bool isDelayed)
{
    Resource subscription = session.child("_subscription");
    const qint64 waited = store.now() - subscription.number("created");
    if (subscription.flag("_trial_counts_from_payment") && subscription.has("trial_end"))
        subscription.set("trial_end", subscription.number("trial_end") + waited);
    subscription.set(newSubscription(store, session.customerId()).set("id", subscription.id()).json());
    setItems(store, subscription, subscription.children("items"));
    setCoupon(store, subscription, session["discounts"][0]["coupon"].toString(), "discounts");
    if (session.number("amount_total") > 0 || session["payment_method_collection"] == "always")
        setDefaultCard(store, session.customerId(), cardOf(store, session.customerId(), goodCard, {}).id());

    QList<Billable> oneTime;
    for (const Resource& line : session.children("_lines")) {
        if (!store.find(line.text("price")).has("recurring")) {
            oneTime << Billable{line.number("amount_total"),
                                line.text("currency"),
                                line.text("description"),
                                line.text("price"),
                                line.number("quantity"),
                                store.now(),
                                store.now()};
        }
    }
    subscription = startSubscription(store, subscription,
                                     isDelayed ? "default_incomplete" : "allow_incomplete", oneTime);
    // A payment that is under way does not expire.
    if (subscription.is({"incomplete"}) && isDelayed)
        store.put(subscription.set("_due", {}));
    session.set({{"subscription", subscription.id()}, {"invoice", subscription["latest_invoice"]}});
}

void payOnce(ObjectStore& store, Resource& session)
{
    if (session.number("amount_total") == 0)
        return;
    const Resource intent = newPaymentIntent(store, {{"amount", session["amount_total"]},
                                                     {"currency", session["currency"]},
                                                     {"customer", session["customer"]}});
    chargeCard(store, intent.id(),
               session.has("customer") ? cardOf(store, session.customerId(), goodCard, {})
                                       : Resource{{"_test_card", goodCard}});
    session.set("payment_intent", intent.id());
}

} // namespace

void completeCheckout(ObjectStore& store, Resource session, const QString& typedEmail, Payer payer)
{
    const bool isDelayed = payer == Payer::Bank && session.number("amount_total") > 0;
    const bool subscribes = session["mode"] == "subscription";
    const QJsonValue email = typedEmail.isEmpty() ? session["customer_email"] : typedEmail;
    // As at Stripe, a one-time payment with no customer stays a guest's.
    if (session.has("customer"))
        store.get("customer", session.customerId(), "customer");
    else if (subscribes)
        session.set("customer", store.put(newCustomer(store).set("email", email), "customer.created").id());
    if (subscribes)
        beginSubscription(store, session, isDelayed);
    else if (!isDelayed)
        payOnce(store, session);
    const Resource customer = store.find(session.customerId());
    const QJsonObject details{{"email", customer.has("email") ? customer["email"] : email},
                              {"name", customer["name"]},
                              {"address", customer["address"]},
                              {"phone", customer["phone"]},
                              {"business_name", QJsonValue()},
                              {"individual_name", QJsonValue()},
                              {"tax_exempt", "none"},
                              {"tax_ids", QJsonArray()}};
    session.set({{"status", "complete"},
                 {"customer_details", details},
                 {"payment_status", session.number("amount_total") > 0 ? "paid" : "no_payment_required"},
                 {"url", QJsonValue()},
                 {"_due", QJsonValue()},
                 {"_subscription", QJsonValue()}});
    if (isDelayed)
        session.set({{"payment_status", "unpaid"}, {"_due", store.now() + bankDelay}});
    store.put(session, "checkout.session.completed");
}

Resource expireCheckout(ObjectStore& store, Resource session)
{
    return store.put(session.set({{"status", "expired"}, {"url", QJsonValue()}, {"_due", QJsonValue()}}),
                     "checkout.session.expired");
}

void processDueCheckout(ObjectStore& store, Resource session)
{
    if (session.is({"open"})) {
        expireCheckout(store, session);
        return;
    }
    const Resource invoice = store.find(session.text("invoice"));
    if (!invoice.has("id"))
        payOnce(store, session);
    else if (invoice.is({"open"}))
        collectInvoice(store, invoice.id(), cardOf(store, session.customerId(), goodCard, {}).id(), false);

    const bool isPaid = !invoice.has("id") || store.find(invoice.id()).is({"paid"});
    session.set({{"payment_status", isPaid ? "paid" : "unpaid"}, {"_due", QJsonValue()}});
    store.put(session,
              isPaid ? "checkout.session.async_payment_succeeded" : "checkout.session.async_payment_failed");
}

} // namespace billhook::sandbox
