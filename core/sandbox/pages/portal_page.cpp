#include "sandbox/life/collection.h"
#include "sandbox/life/customers.h"
#include "sandbox/pages/page.h"
#include "sandbox/routes/routes.h"

#include <QDateTime>

namespace billhook::sandbox {
namespace {

Resources runningSubscriptions(const Ledger& ledger, const QString& customerId)
{
    Resources running = ledger.all("subscription", customerId);
    running.removeIf([](const Resource& subscription) {
        return !subscription.is({"trialing", "active", "past_due", "paused"});
    });
    return running;
}

QString dateOf(qint64 time)
{
    return QDateTime::fromSecsSinceEpoch(time, Qt::UTC).date().toString(Qt::ISODate);
}

QString subscriptionHtml(const Ledger& ledger, const Resource& subscription)
{
    const bool isLeaving = subscription.has("cancel_at");
    QString html;
    for (const Resource& item : subscription.children("items"))
        html += rowHtml(ledger.find(ledger.find(item.text("price")).text("product")).text("name"),
                        subscription.text("status"));
    html += rowHtml(isLeaving ? "Ends" : "Renews",
                    dateOf(isLeaving ? subscription.number("cancel_at")
                                     : subscription["items"][0]["current_period_end"].toInteger()));
    return html + "<form method=post><input type=hidden name=subscription value=" + subscription.id() + '>'
           + (isLeaving ? buttonHtml("keep", "Keep the subscription")
                        : buttonHtml("cancel", "Cancel at the period's end"))
           + "</form>";
}

http::Response portalForm(const Ledger& ledger, const Resource& session)
{
    QString body;
    for (const Resource& subscription : runningSubscriptions(ledger, session.customerId()))
        body += subscriptionHtml(ledger, subscription);
    const Resource card = ledger.find(cardToCharge(ledger, session.customerId(), {}));
    body += "<h2>Card</h2>"
            + rowHtml("Charged to", card.has("id") ? "Visa " + card.child("card").text("last4") : "No card");
    body += "<form method=post>" + buttonHtml("pay", "Use a good card, and pay")
            + buttonHtml("decline", "Use a card that fails") + "</form><h2>Invoices</h2>";
    Resources invoices = ledger.all("invoice", session.customerId());
    std::ranges::reverse(invoices);
    for (const Resource& invoice : std::as_const(invoices))
        body += rowHtml(dateOf(invoice.number("created")),
                        amountText(invoice.number("total"), invoice) + ' ' + invoice.text("status"));
    return htmlPage("Billing", body + linkHtml(session.text("return_url"), "Return"));
}

void useCard(Ledger& ledger, const QString& customerId, bool good)
{
    const QString cardId = cardOf(ledger, customerId, good ? goodCard : failingCard, {}).id();
    setDefaultCard(ledger, customerId, cardId);
    for (const Resource& invoice : ledger.all("invoice", customerId)) {
        if (good && invoice.is({"open"}))
            collectInvoice(ledger, invoice.id(), cardId, true);
    }
}

/// As Stripe's portal does in flexible billing, it sets `cancel_at` and not `cancel_at_period_end`.
void setCancellation(Ledger& ledger, const QString& customerId, const QString& onlyId, bool cancels)
{
    for (const Resource& subscription : runningSubscriptions(ledger, customerId)) {
        Call call{ledger, Params({{"cancel_at", cancels ? "max_period_end" : ""}}),
                  "/v1/subscriptions/" + subscription.id()};
        if (onlyId.isEmpty() || onlyId == subscription.id())
            dispatch("POST", call);
    }
}

} // namespace

http::Response portalPage(Ledger& ledger, const QString& sessionId, const Form& form)
{
    const Resource session = ledger.get("billing_portal.session", sessionId);
    const QString customerId = ledger.get("customer", session.customerId()).id();
    const QString outcome = form.value("outcome");
    if (form.isEmpty())
        return portalForm(ledger, session);
    if (outcome == u"pay" || outcome == u"decline")
        useCard(ledger, customerId, outcome == u"pay");
    else if (outcome == u"cancel" || outcome == u"keep")
        setCancellation(ledger, customerId, form.value("subscription"), outcome == u"cancel");
    else
        throw ApiError("The outcome must be pay, decline, cancel or keep.");
    return redirectTo("/portal/" + sessionId);
}

} // namespace billhook::sandbox
