#include "sandbox/life/collection.h"
#include "sandbox/life/customers.h"
#include "sandbox/pages/page.h"
#include "sandbox/routes/routes.h"

#include <QDateTime>

namespace billhook::sandbox {
namespace {

Resources runningSubscriptions(const ObjectStore& store, const QString& customerId)
{
    Resources running = store.all("subscription", customerId);
    running.removeIf([](const Resource& subscription) {
        return !subscription.is({"trialing", "active", "past_due", "paused"});
    });
    return running;
}

QString dateOf(qint64 time)
{
    return QDateTime::fromSecsSinceEpoch(time, Qt::UTC).date().toString(Qt::ISODate);
}

QString subscriptionHtml(const ObjectStore& store, const Resource& subscription)
{
    const bool isLeaving = subscription.has("cancel_at");
    QString html;
    for (const Resource& item : subscription.children("items"))
        html += rowHtml(store.find(store.find(item.text("price")).text("product")).text("name"),
                        subscription.text("status"));
    html += rowHtml(isLeaving ? "Ends" : "Renews",
                    dateOf(isLeaving ? subscription.number("cancel_at")
                                     : subscription["items"][0]["current_period_end"].toInteger()));
    return html + "<form method=post><input type=hidden name=subscription value=" + subscription.id() + '>'
           + (isLeaving ? buttonHtml("keep", "Keep the subscription")
                        : buttonHtml("cancel", "Cancel at the period's end"))
           + "</form>";
}

http::Response portalForm(const ObjectStore& store, const Resource& session)
{
    QString body;
    for (const Resource& subscription : runningSubscriptions(store, session.customerId()))
        body += subscriptionHtml(store, subscription);
    const Resource card = store.find(cardToCharge(store, session.customerId(), {}));
    body += "<h2>Card</h2>"
            + rowHtml("Charged to", card.has("id") ? "Visa " + card.child("card").text("last4") : "No card");
    body += "<form method=post>" + buttonHtml("pay", "Use a good card, and pay")
            + buttonHtml("decline", "Use a card that fails") + "</form><h2>Invoices</h2>";
    Resources invoices = store.all("invoice", session.customerId());
    std::ranges::reverse(invoices);
    for (const Resource& invoice : std::as_const(invoices))
        body += rowHtml(dateOf(invoice.number("created")),
                        amountText(invoice.number("total"), invoice) + ' ' + invoice.text("status"));
    return htmlPage("Billing", body + linkHtml(session.text("return_url"), "Return"));
}

void useCard(ObjectStore& store, const QString& customerId, bool good)
{
    const QString cardId = cardOf(store, customerId, good ? goodCard : failingCard, {}).id();
    setDefaultCard(store, customerId, cardId);
    for (const Resource& invoice : store.all("invoice", customerId)) {
        if (good && invoice.is({"open"}))
            collectInvoice(store, invoice.id(), cardId, true);
    }
}

/// As Stripe's portal does in flexible billing, it sets `cancel_at` and not `cancel_at_period_end`.
void setCancellation(ObjectStore& store, const QString& customerId, const QString& onlyId, bool cancels)
{
    for (const Resource& subscription : runningSubscriptions(store, customerId)) {
        Call call{store, Params({{"cancel_at", cancels ? "max_period_end" : ""}}),
                  "/v1/subscriptions/" + subscription.id()};
        if (onlyId.isEmpty() || onlyId == subscription.id())
            dispatch("POST", call);
    }
}

} // namespace

http::Response portalPage(ObjectStore& store, const QString& sessionId, const Form& form)
{
    const Resource session = store.get("billing_portal.session", sessionId);
    const QString customerId = store.get("customer", session.customerId()).id();
    const QString outcome = form.value("outcome");
    if (form.isEmpty())
        return portalForm(store, session);
    if (outcome == u"pay" || outcome == u"decline")
        useCard(store, customerId, outcome == u"pay");
    else if (outcome == u"cancel" || outcome == u"keep")
        setCancellation(store, customerId, form.value("subscription"), outcome == u"cancel");
    else
        throw ApiError("The outcome must be pay, decline, cancel or keep.");
    return redirectTo("/portal/" + sessionId);
}

} // namespace billhook::sandbox
