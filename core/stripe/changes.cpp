#include "stripe/changes.h"

#include <QJsonArray>
#include <QUrl>

namespace billhook::stripe {
namespace {

Request toSubscription(const QString& id, const QJsonObject& params, const QString& verb = {})
{
    return {"subscriptions/" + segment(id) + verb, params, "POST"};
}

QJsonObject startingNow()
{
    return {{"type", "now"}};
}

} // namespace

QJsonObject itemParams(const QString& itemId, const QString& priceId, std::optional<qint64> quantity)
{
    QJsonObject params;
    if (!itemId.isEmpty())
        params["id"] = itemId;
    if (!priceId.isEmpty())
        params["price"] = priceId;
    if (quantity)
        params["quantity"] = *quantity;
    return params;
}

QJsonObject itemRemoval(const QString& itemId)
{
    return {{"id", itemId}, {"deleted", true}};
}

Request changeItems(const QString& subscriptionId, const QJsonArray& items,
                    const std::optional<Proration>& proration)
{
    if (!proration)
        return toSubscription(subscriptionId, {{"items", items}, {"proration_behavior", "none"}});
    // The customer is not there, so their card must not be asked for 3-D Secure if that can be avoided.
    QJsonObject params{{"items", items},
                       {"proration_behavior", "always_invoice"},
                       {"payment_behavior", "error_if_incomplete"},
                       {"off_session", true}};
    // In flexible billing, a new interval does not restart the period by itself. Stripe refuses a date with
    // that.
    if (proration->restartsPeriod)
        params["billing_cycle_anchor"] = startingNow();
    else
        params["proration_date"] = toUnix(proration->from);
    return toSubscription(subscriptionId, params);
}

Request extendTrial(const QString& subscriptionId, Instant until)
{
    return toSubscription(subscriptionId, {{"trial_end", toUnix(until)}, {"proration_behavior", "none"}});
}

Request applyCoupon(const QString& subscriptionId, const QString& couponId)
{
    return toSubscription(subscriptionId, {{"discounts", QJsonArray{QJsonObject{{"coupon", couponId}}}}});
}

Request cancelAtPeriodEnd(const QString& subscriptionId, bool hasMixedPeriods)
{
    // The flag means the earliest item's end, which would take away what the others have paid for.
    return toSubscription(subscriptionId, hasMixedPeriods ? QJsonObject{{"cancel_at", "max_period_end"}}
                                                          : QJsonObject{{"cancel_at_period_end", true}});
}

Request undoCancellation(const Subscription& subscription)
{
    return toSubscription(subscription.id, subscription.cancelAtPeriodEnd
                                               ? QJsonObject{{"cancel_at_period_end", false}}
                                               : QJsonObject{{"cancel_at", ""}});
}

Request cancelNow(const QString& subscriptionId)
{
    return {"subscriptions/" + segment(subscriptionId), {}, "DELETE"};
}

Request pauseCollection(const QString& subscriptionId, MaybeInstant until)
{
    QJsonObject pause{{"behavior", "void"}};
    if (until)
        pause["resumes_at"] = toUnix(*until);
    return toSubscription(subscriptionId, {{"pause_collection", pause}});
}

Request resumeCollection(const QString& subscriptionId)
{
    return toSubscription(subscriptionId, {{"pause_collection", ""}});
}

Request pauseSubscription(const QString& subscriptionId)
{
    // Stripe can preview the credit only if it goes on an invoice at once.
    return toSubscription(subscriptionId, {{"type", "subscription"}, {"invoicing_behavior", "invoice"}},
                          "/pause");
}

bool hasFlexibleBilling(const QJsonObject& subscription)
{
    return subscription[u"billing_mode"][u"type"] == "flexible";
}

Request resumeSubscription(const QString& subscriptionId, bool isFlexible)
{
    QJsonObject params{{"billing_cycle_anchor", startingNow()}};
    if (isFlexible)
        params["payment_behavior"] = "resume_on_payment_success";
    return toSubscription(subscriptionId, params, "/resume");
}

Request previewOf(const Request& change)
{
    const QStringList path = change.path.split('/');
    QJsonObject details = change.params;
    QJsonObject params{{"subscription", QUrl::fromPercentEncoding(path.value(1).toUtf8())}};
    if (details.contains(u"discounts"))
        params["discounts"] = details.take(u"discounts");
    // These have no say in the amounts, and a preview does not take them.
    for (const char* key : {"payment_behavior", "off_session", "pause_collection"})
        details.remove(QLatin1StringView(key));
    if (path.value(2) == u"pause")
        details = {{"pause", details}};
    if (path.value(2) == u"resume")
        details["resume_at"] = "now";
    params["subscription_details"] = details;
    return {"invoices/create_preview", params, "POST"};
}

Request actOnInvoice(const QString& invoiceId, const QString& verb)
{
    return {"invoices/" + segment(invoiceId) + '/' + verb, {}, "POST"};
}

Request paymentsOf(const QString& invoiceId)
{
    return {"invoice_payments", {{"invoice", invoiceId}, {"status", "paid"}, {"limit", 100}}};
}

std::optional<Request> chargesBehind(const QJsonObject& invoicePayment)
{
    const QJsonValue payment = invoicePayment[u"payment"];
    if (payment[u"payment_intent"].isString())
        return Request{"charges", {{"payment_intent", payment[u"payment_intent"]}, {"limit", 100}}};
    if (payment[u"charge"].isString())
        return Request{"charges/" + segment(payment[u"charge"].toString())};
    return std::nullopt;
}

Request createRefund(const QString& chargeId, qint64 amount)
{
    return {"refunds", {{"charge", chargeId}, {"amount", amount}}, "POST"};
}

Request refundsOf(const QString& chargeId)
{
    return {"refunds", {{"charge", chargeId}, {"limit", 100}}};
}

Request createCreditNote(const CreditNoteTerms& terms)
{
    QJsonObject params{{"invoice", terms.invoiceId},
                       {"amount", terms.amount},
                       {"email_type", terms.emails ? "credit_note" : "none"}};
    if (terms.paidBack > 0)
        params[terms.refunds ? "refund_amount" : "credit_amount"] = terms.paidBack;
    return {"credit_notes", params, "POST"};
}

Request previewCreditNote(const CreditNoteTerms& terms)
{
    return {"credit_notes/preview", createCreditNote(terms).params};
}

Request creditNotesOf(const QString& invoiceId)
{
    return {"credit_notes", {{"invoice", invoiceId}, {"limit", 100}}};
}

Request creditBalance(const QString& customerId, const Money& credit)
{
    // A balance is what the customer owes, so a credit is negative.
    return {balanceTransactionsOf(customerId).path,
            {{"amount", -credit.minor}, {"currency", credit.currency}},
            "POST"};
}

Request balanceTransactionsOf(const QString& customerId)
{
    return {"customers/" + segment(customerId) + "/balance_transactions", {{"limit", 100}}};
}

} // namespace billhook::stripe
