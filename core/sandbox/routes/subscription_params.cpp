#include "sandbox/routes/subscription_params.h"

#include "sandbox/life/customers.h"
#include "sandbox/life/subscriptions.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {
namespace {

qint64 trialEndIn(const ObjectStore& store, const Params& param)
{
    return param.text() == u"now" ? store.now()
                                  : param.requiredInteger(store.now() + 1, store.now() + 731 * day);
}

void readItem(ObjectStore& store, Resources& items, const Params& given)
{
    const auto quantity = given["quantity"].integer(0, 999'999);
    const auto old = std::ranges::find(items, given["id"].text(), &Resource::id);
    if (given["id"].isGiven() && old == items.end())
        throw ApiError("No such subscription item on this subscription: '" + given["id"].text() + "'",
                       given["id"].name(), "resource_missing");
    if (old != items.end() && given["deleted"].flag().value_or(false)) {
        items.erase(old);
        return;
    }
    // As at Stripe: with no id it is one more item, and a new price starts again from a quantity of 1.
    const bool keepsPrice =
        old != items.end() && given["price"].text(old->text("price")) == old->text("price");
    const Resource price = keepsPrice ? store.find(old->text("price")) : priceOnSale(store, given["price"]);
    Resource item = newItem(store, price, quantity, given.name());
    if (old != items.end())
        item = Resource(*old).set(
            {{"price", price.id()},
             {"quantity", keepsPrice && !quantity ? (*old)["quantity"] : item["quantity"]}});
    given.copyMetadata(item);
    old == items.end() ? items.append(item) : void(*old = item);
}

void readCancellation(const ObjectStore& store, Resource& subscription, const Params& params)
{
    const Params at = params["cancel_at"];
    const std::optional<bool> atPeriodEnd = params["cancel_at_period_end"].flag();
    if (!at.isGiven() && !atPeriodEnd)
        return;
    if (at.isGiven() && atPeriodEnd)
        at.refuse("cannot be used together with cancel_at_period_end");
    if (subscription.has("schedule"))
        throw ApiError("The subscription is managed by the schedule " + subscription.text("schedule")
                       + ". Release it before changing the cancellation.");
    if (atPeriodEnd == false && !subscription.flag("cancel_at_period_end"))
        return;

    QJsonValue time;
    if (atPeriodEnd == true || at.text() == u"min_period_end" || at.text() == u"max_period_end")
        time = periodEndOf(subscription);
    else if (!at.text().isEmpty())
        time = at.requiredInteger(store.now() + 1);
    subscription.set({{"cancel_at", time},
                      {"cancel_at_period_end", atPeriodEnd == true ? true : QJsonValue()},
                      {"canceled_at", time.isNull() ? time : store.now()}});
    subscription.setIn("cancellation_details", "reason", time.isNull() ? time : "cancellation_requested");
}

void readSettings(ObjectStore& store, Resource& subscription, const Params& params)
{
    Resources items = subscription.children("items");
    for (const Params& item : params["items"].list())
        readItem(store, items, item);
    setItems(store, subscription, items);
    params.copyTexts(subscription, {"description"});
    params.copyMetadata(subscription);
    readDiscounts(store, subscription, params["discounts"]);
    if (const Params card = params["default_payment_method"]; card.isGiven())
        subscription.set("default_payment_method", card.isCleared() ? QJsonValue()
                                                                    : cardOf(store, subscription.customerId(),
                                                                             card.text(), card.name())["id"]);
    if (const Params method = params["collection_method"]; method.isGiven()) {
        const bool sends = method.choice({"charge_automatically", "send_invoice"}) == u"send_invoice";
        subscription.set(
            {{"collection_method", method.text()},
             {"days_until_due", sends ? params["days_until_due"].requiredInteger(0, 365) : QJsonValue()}});
    }
}

} // namespace

Resource priceOnSale(const ObjectStore& store, const Params& param)
{
    Resource price = store.get("price", param.required(), param.name());
    if (price["active"] == false)
        throw ApiError("The price specified is inactive. This field only accepts active prices.",
                       param.name());
    return price;
}

QString couponIn(const Params& discounts)
{
    return discounts.isGiven() && !discounts.isCleared() ? discounts["0"]["coupon"].required() : QString();
}

void readDiscounts(ObjectStore& store, Resource& subscription, const Params& discounts)
{
    if (discounts.isGiven())
        setCoupon(store, subscription, couponIn(discounts), discounts.name());
}

void readTrial(const ObjectStore& store, Resource& subscription, const Params& params)
{
    const Params days = params["trial_period_days"];
    const qint64 end = params["trial_end"].isGiven() ? trialEndIn(store, params["trial_end"])
                                                     : store.now() + days.integer(0, 730).value_or(0) * day;
    if (end > store.now())
        subscription.set("trial_end", end);
    if (const Params missing = params["trial_settings"]["end_behavior"]["missing_payment_method"];
        missing.isGiven())
        subscription.setIn(
            "trial_settings", "end_behavior",
            QJsonObject{{"missing_payment_method", missing.choice({"create_invoice", "pause", "cancel"})}});
}

Resource readNewSubscription(ObjectStore& store, const QString& customerId, const Params& params)
{
    Resource subscription = newSubscription(store, customerId);
    params["items"]["0"]["price"].required();
    readSettings(store, subscription, params);
    readTrial(store, subscription, params);
    Resource begun = subscription;
    beginPeriod(store, begun.set("billing_cycle_anchor", subscription["trial_end"].toInteger(store.now())));
    readCancellation(store, begun, params);
    return begun;
}

Resource readChanges(ObjectStore& store, Resource subscription, const Params& params)
{
    readSettings(store, subscription, params);
    readCancellation(store, subscription, params);
    if (const Params end = params["trial_end"];
        end.isGiven() && (subscription.is({"trialing"}) || end.text() != u"now"))
        subscription.set("trial_end", trialEndIn(store, end));
    if (const Params pause = params["pause_collection"]; pause.isCleared()) {
        subscription.set("pause_collection", {});
    } else if (pause.isGiven()) {
        pause["behavior"].required();
        const auto resumes = pause["resumes_at"].integer(store.now() + 1);
        subscription.set("pause_collection",
                         QJsonObject{{"behavior", pause["behavior"].choice(
                                                      {"keep_as_draft", "mark_uncollectible", "void"})},
                                     {"resumes_at", resumes ? *resumes : QJsonValue()}});
    }
    return subscription;
}

Resource pauseAsAsked(ObjectStore& store, Resource subscription, const Params& params, const QString& payment)
{
    requireStatus(subscription, {"active"}, "pause");
    if (subscription.has("schedule"))
        throw ApiError("A subscription with a schedule cannot be paused. Release the schedule first.");
    params["type"].choice({"subscription"});
    params["bill_for"]["outstanding_usage_through"]["type"].choice({"now"});
    if (params["bill_for"]["unused_time_from"]["type"].choice({"now", "none"}) == u"now")
        prorate(store, subscription, {}, {});
    for (const Billable& usage : usageLines(store, subscription))
        store.put(newInvoiceItem(store, subscription.customerId(), usage), "invoiceitem.created");
    subscription = pauseSubscription(store, subscription, "pause_requested");
    if (params["invoicing_behavior"].choice({"pending_invoice_item", "invoice"}) == u"invoice")
        return invoiceNow(store, subscription, {}, payment);
    return subscription;
}

Resource resumeAsAsked(ObjectStore& store, Resource subscription, const Params& params,
                       const QString& payment)
{
    requireStatus(subscription, {"paused"}, "resume");
    params["billing_cycle_anchor"]["type"].choice({"now"});
    const ProrationOptions proration{.payment = payment, .restartsPeriod = true};
    // The period starts anew, so there is nothing to prorate.
    params["proration_behavior"].choice({"create_prorations", "always_invoice", "none"});
    if (params["payment_behavior"].choice({"resume_on_payment_attempt", "resume_on_payment_success"})
        == u"resume_on_payment_success")
        return changeSubscription(store, subscription.set("_resumes", true), proration);
    subscription = changeSubscription(
        store,
        subscription.set(
            {{"status", "active"}, {"status_details", QJsonValue()}, {"_resumes", QJsonValue()}}),
        proration);
    store.announce("customer.subscription.resumed", subscription);
    return subscription;
}

ProrationOptions readProration(const Params& params)
{
    return {.proration = params["proration_behavior"].choice({"create_prorations", "always_invoice", "none"}),
            .prorationDate = params["proration_date"].integer(),
            .restartsPeriod = params["billing_cycle_anchor"]["type"].choice({"unchanged", "now"}) == u"now"};
}

} // namespace billhook::sandbox
