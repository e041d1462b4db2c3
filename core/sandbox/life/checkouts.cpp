#include "sandbox/life/checkouts.h"

#include "sandbox/life/collection.h"
#include "sandbox/life/customers.h"
#include "sandbox/life/subscriptions.h"

#include <QJsonArray>

namespace billhook::sandbox {
namespace {

constexpr qint64 bankDelay = 3 * day;

void beginSubscription(Ledger& ledger, Resource& session, bool isDelayed)
{
    Resource subscription = session.child("_subscription");
    const qint64 waited = ledger.now() - subscription.number("created");
    if (subscription.flag("_trial_counts_from_payment") && subscription.has("trial_end"))
        subscription.set("trial_end", subscription.number("trial_end") + waited);
    subscription.set(newSubscription(ledger, session.customerId()).set("id", subscription.id()).json());
    setItems(ledger, subscription, subscription.children("items"));
    setCoupon(ledger, subscription, session["discounts"][0]["coupon"].toString(), "discounts");
    if (session.number("amount_total") > 0 || session["payment_method_collection"] == "always")
        setDefaultCard(ledger, session.customerId(), cardOf(ledger, session.customerId(), goodCard, {}).id());

    QList<Billable> oneTime;
    for (const Resource& line : session.children("_lines")) {
        if (!ledger.find(line.text("price")).has("recurring")) {
            oneTime << Billable{line.number("amount_total"),
                                line.text("currency"),
                                line.text("description"),
                                line.text("price"),
                                line.number("quantity"),
                                ledger.now(),
                                ledger.now()};
        }
    }
    subscription = startSubscription(ledger, subscription,
                                     isDelayed ? "default_incomplete" : "allow_incomplete", oneTime);
    // A payment that is under way does not expire.
    if (subscription.is({"incomplete"}) && isDelayed)
        ledger.put(subscription.set("_due", {}));
    session.set({{"subscription", subscription.id()}, {"invoice", subscription["latest_invoice"]}});
}

void payOnce(Ledger& ledger, Resource& session)
{
    if (session.number("amount_total") == 0)
        return;
    const Resource intent = newPaymentIntent(ledger, {{"amount", session["amount_total"]},
                                                      {"currency", session["currency"]},
                                                      {"customer", session["customer"]}});
    chargeCard(ledger, intent.id(),
               session.has("customer") ? cardOf(ledger, session.customerId(), goodCard, {})
                                       : Resource{{"_test_card", goodCard}});
    session.set("payment_intent", intent.id());
}

} // namespace

void completeCheckout(Ledger& ledger, Resource session, const QString& typedEmail, Payer payer)
{
    const bool isDelayed = payer == Payer::Bank && session.number("amount_total") > 0;
    const bool subscribes = session["mode"] == "subscription";
    const QJsonValue email = typedEmail.isEmpty() ? session["customer_email"] : typedEmail;
    // As at Stripe, a one-time payment with no customer stays a guest's.
    if (session.has("customer"))
        ledger.get("customer", session.customerId(), "customer");
    else if (subscribes)
        session.set("customer", ledger.put(newCustomer(ledger).set("email", email), "customer.created").id());
    if (subscribes)
        beginSubscription(ledger, session, isDelayed);
    else if (!isDelayed)
        payOnce(ledger, session);
    const Resource customer = ledger.find(session.customerId());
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
        session.set({{"payment_status", "unpaid"}, {"_due", ledger.now() + bankDelay}});
    ledger.put(session, "checkout.session.completed");
}

Resource expireCheckout(Ledger& ledger, Resource session)
{
    return ledger.put(session.set({{"status", "expired"}, {"url", QJsonValue()}, {"_due", QJsonValue()}}),
                      "checkout.session.expired");
}

void wakeCheckout(Ledger& ledger, Resource session)
{
    if (session.is({"open"})) {
        expireCheckout(ledger, session);
        return;
    }
    const Resource invoice = ledger.find(session.text("invoice"));
    if (!invoice.has("id"))
        payOnce(ledger, session);
    else if (invoice.is({"open"}))
        collectInvoice(ledger, invoice.id(), cardOf(ledger, session.customerId(), goodCard, {}).id(), false);

    const bool isPaid = !invoice.has("id") || ledger.find(invoice.id()).is({"paid"});
    session.set({{"payment_status", isPaid ? "paid" : "unpaid"}, {"_due", QJsonValue()}});
    ledger.put(session,
               isPaid ? "checkout.session.async_payment_succeeded" : "checkout.session.async_payment_failed");
}

} // namespace billhook::sandbox
