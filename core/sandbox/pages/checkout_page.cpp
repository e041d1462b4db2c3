#include "sandbox/life/collection.h"
#include "sandbox/life/customers.h"
#include "sandbox/life/subscriptions.h"
#include "sandbox/pages/page.h"

namespace billhook::sandbox {
namespace {

http::Response checkoutForm(const Ledger& ledger, const Resource& session, const QString& alert = {})
{
    QString body = alert.isEmpty() ? QString() : "<p role=alert>" + alert + "</p>";
    for (const Resource& line : session.children("_lines")) {
        const Resource recurring = ledger.find(line.text("price")).child("recurring");
        const QString every =
            recurring.has("interval")
                ? QString(" / %1 %2").arg(recurring.number("interval_count")).arg(recurring.text("interval"))
                : QString();
        body += line.has("quantity")
                    ? rowHtml(QString::number(line.number("quantity")) + " × " + line.text("description"),
                              amountText(line.number("amount_total"), line) + every)
                    : rowHtml(line.text("description"), "By usage");
    }
    body += rowHtml("Due today", amountText(session.number("amount_total"), session)) + "<form method=post>";
    if (!session.has("customer") && !session.has("customer_email"))
        body += "<label>Email <input name=email type=email></label><br>";
    body += buttonHtml("pay", "Pay") + buttonHtml("decline", "Decline the card") + "</form>";
    return htmlPage("Checkout", body + linkHtml(session.text("cancel_url"), "Back"));
}

void beginSubscription(Ledger& ledger, Resource& session)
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
    subscription = startSubscription(ledger, subscription, "allow_incomplete", oneTime);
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

void complete(Ledger& ledger, Resource session, const QString& typedEmail)
{
    const bool subscribes = session["mode"] == "subscription";
    const QJsonValue email = typedEmail.isEmpty() ? session["customer_email"] : typedEmail;
    // As at Stripe, a one-time payment with no customer stays a guest's.
    if (session.has("customer"))
        ledger.get("customer", session.customerId(), "customer");
    else if (subscribes)
        session.set("customer", ledger.put(newCustomer(ledger).set("email", email), "customer.created").id());
    subscribes ? beginSubscription(ledger, session) : payOnce(ledger, session);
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
    ledger.put(session, "checkout.session.completed");
}

} // namespace

http::Response checkoutPage(Ledger& ledger, const QString& sessionId, const Form& form)
{
    const Resource session = ledger.get("checkout.session", sessionId);
    const QString outcome = form.value("outcome");
    if (session.is({"expired"}))
        return htmlPage("This checkout has expired", linkHtml(session.text("cancel_url"), "Back"), 410);
    if (session.is({"open"}) && form.isEmpty())
        return checkoutForm(ledger, session);
    if (session.is({"open"}) && outcome == u"decline")
        return checkoutForm(ledger, session, "Your card was declined.");
    if (!form.isEmpty() && outcome != u"pay" && outcome != u"decline")
        throw ApiError("The outcome must be pay or decline.");
    // A second click on Pay pays nothing more.
    if (session.is({"open"}))
        complete(ledger, session, form.value("email"));
    return session.has("success_url")
               ? redirectTo(session.text("success_url").replace("{CHECKOUT_SESSION_ID}", session.id()))
               : htmlPage("Thank you", "<p>This checkout is complete.</p>");
}

} // namespace billhook::sandbox
