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

bool hasItem(const QJsonObject& subscription, const std::function<bool(const QJsonValue&)>& isWanted)
{
    const QJsonArray items = subscription[u"items"][u"data"].toArray();
    return std::any_of(items.begin(), items.end(), isWanted);
}

/// Named by its id, a discount keeps its end date.
QJsonArray keptDiscounts(const QStringList& ids)
{
    QJsonArray kept;
    for (const QString& id : ids)
        kept << QJsonObject{{"discount", id}};
    return kept;
}

/// Stripe takes an empty list for no change, and an empty text for no discounts.
QJsonValue discountsWithout(QStringList ids, const QString& removed)
{
    ids.removeAll(removed);
    return ids.isEmpty() ? QJsonValue("") : keptDiscounts(ids);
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

bool hasUsageRecords(const QJsonObject& subscription, const QString& itemId)
{
    return hasItem(subscription, [&](const QJsonValue& item) {
        const QJsonValue recurring = item[u"price"][u"recurring"];
        return item[u"id"] == itemId && recurring[u"usage_type"] == "metered"
               && !recurring[u"meter"].isString();
    });
}

QJsonObject itemRemoval(const QJsonObject& subscription, const QString& itemId)
{
    QJsonObject params{{"id", itemId}, {"deleted", true}};
    if (hasUsageRecords(subscription, itemId))
        params["clear_usage"] = true; // Stripe refuses without it
    return params;
}

QJsonArray itemReplacement(const QJsonObject& subscription, const SubscriptionItem& item, const Price& price)
{
    const auto quantity = price.metered ? std::nullopt : std::optional(item.quantity.value_or(1));
    // An item is metered or not for good, and its usage records must not pass to another price.
    if (price.metered != item.price.metered || hasUsageRecords(subscription, item.id))
        return {itemRemoval(subscription, item.id), itemParams({}, price.id, quantity)};
    return {itemParams(item.id, price.id, quantity)};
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

Request restartWithItems(const QString& subscriptionId, const QJsonArray& items)
{
    Request request = changeItems(subscriptionId, items, Proration{.restartsPeriod = true});
    request.params["proration_behavior"] = "none";
    return request;
}

Request extendTrial(const QString& subscriptionId, Instant until)
{
    return toSubscription(subscriptionId, {{"trial_end", toUnix(until)}, {"proration_behavior", "none"}});
}

Request endPeriodEarly(const QString& subscriptionId, Instant until)
{
    return toSubscription(subscriptionId, {{"trial_end", toUnix(until)},
                                           {"proration_behavior", "always_invoice"},
                                           {"proration_date", toUnix(until)}});
}

Request applyCoupon(const QString& subscriptionId, const QString& couponId)
{
    return toSubscription(subscriptionId, {{"discounts", QJsonArray{QJsonObject{{"coupon", couponId}}}}});
}

Request addDiscount(const Subscription& subscription, const QString& key, const QString& id)
{
    return toSubscription(subscription.id,
                          {{"discounts", keptDiscounts(subscription.discountIds) << QJsonObject{{key, id}}}});
}

Request removeDiscount(const Subscription& subscription, const QString& discountId)
{
    for (const SubscriptionItem& item : subscription.items) {
        if (item.discountIds.contains(discountId)) {
            const QJsonObject params{{"id", item.id},
                                     {"discounts", discountsWithout(item.discountIds, discountId)}};
            return changeItems(subscription.id, {params}, {});
        }
    }
    return toSubscription(subscription.id,
                          {{"discounts", discountsWithout(subscription.discountIds, discountId)}});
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

Request withCancellationDetails(Request cancelling, const QString& comment, const QString& feedback)
{
    QJsonObject details{{"comment", asMetadata(comment)}};
    if (!feedback.isEmpty())
        details["feedback"] = feedback;
    cancelling.params["cancellation_details"] = details;
    return cancelling;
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

bool isPaidByInvoice(const QJsonObject& subscription)
{
    return subscription[u"collection_method"] == "send_invoice";
}

bool hasTrialOffer(const QJsonObject& subscription)
{
    return hasItem(subscription, [](const QJsonValue& item) { return item[u"current_trial"].isObject(); });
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

Request previewRenewal(const QString& subscriptionId)
{
    return {"invoices/create_preview", {{"subscription", subscriptionId}}, "POST"};
}

Request pendingItemsOf(const QString& customerId)
{
    return {"invoiceitems", {{"customer", customerId}, {"pending", true}, {"limit", 100}}};
}

Request invoicesOfSubscription(const QString& subscriptionId, const QString& status)
{
    Request request{"invoices", {{"subscription", subscriptionId}, {"limit", 100}}};
    if (!status.isEmpty())
        request.params["status"] = status;
    return request;
}

Request createPlainCheckout(const QString& customerId, const Price& price, const QString& successUrl,
                            bool addsTax)
{
    const QJsonObject line =
        itemParams({}, price.id, price.metered ? std::nullopt : std::optional<qint64>(1));
    QJsonObject params{{"mode", "subscription"},
                       {"customer", customerId},
                       {"line_items", QJsonArray{line}},
                       {"success_url", successUrl}};
    // The account's default for tax does not cover subscriptions, and the customer may have no address yet.
    if (addsTax) {
        params["automatic_tax"] = QJsonObject{{"enabled", true}};
        params["customer_update"] = QJsonObject{{"address", "auto"}};
    }
    return {"checkout/sessions", params, "POST"};
}

} // namespace billhook::stripe
