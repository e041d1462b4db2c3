#include "sandbox/billing/discounts.h"
#include "sandbox/routes/billing/subscription_actions.h"
#include "sandbox/routes/billing/subscription_params.h"
#include "sandbox/routes/lists.h"
#include "sandbox/routes/payments/method_params.h"

namespace billhook::sandbox {
namespace {

Collection collectionOf(const Call& call)
{
    static const QStringList behaviors{"allow_incomplete", "default_incomplete", "error_if_incomplete",
                                       "pending_if_incomplete"};
    return {static_cast<Collection::Behavior>(
                behaviors.indexOf(call.params["payment_behavior"].choice(behaviors))),
            Confirmation{.offSession = call.params["off_session"].flag().value_or(false)}};
}

Resource createSubscription(Call& call)
{
    const Collection collection = collectionOf(call);
    if (collection.behavior == Collection::PendingIfIncomplete)
        call.params["payment_behavior"].refuse("pending_if_incomplete is only for updates");
    const QString customerId = call.named("customer", call.params["customer"]).id();
    return startSubscription(call.store, readNewSubscription(call, customerId, call.params), collection);
}

Resource updateStopped(Call& call, Resource subscription)
{
    for (const QString& name : call.params.unread().keys()) {
        const bool isMethod = name == u"default_payment_method" || name == u"default_source";
        if (!name.startsWith(u"metadata") && !name.startsWith(u"cancellation_details")
            && !(isMethod && subscription.is({"incomplete"})))
            throw ApiError("Only metadata and cancellation_details can change on a subscription that is "
                               + subscription.text("status") + '.',
                           name);
    }
    for (const char* key : {"default_payment_method", "default_source"})
        readSavedMethod(call.store, subscription.customerId(), call.params[key], subscription, key);
    return call.store.update(withKept(call, subscription), "customer.subscription.updated");
}

Resource changeAsAsked(Call& call, const Resource& changed)
{
    ProrationOptions options = readProration(call.params);
    options.collection = collectionOf(call);
    return changeSubscription(call.store, changed, options);
}

Resource updateSubscription(Call& call)
{
    const Resource subscription = call.subject("subscription");
    if (subscription.is({"canceled", "incomplete", "incomplete_expired"}))
        return updateStopped(call, subscription);
    return changeAsAsked(call, readChanges(call, subscription, call.params));
}

Resource cancelSubscription(Call& call)
{
    return cancelNow(call.store, withKept(call, call.subject("subscription")),
                     call.params["prorate"].flag().value_or(false),
                     call.params["invoice_now"].flag().value_or(false), {.how = {.offSession = true}});
}

Resource migrateSubscription(Call& call)
{
    Resource subscription = call.subject("subscription");
    call.params["billing_mode"]["type"].required();
    if (!isClassic(subscription))
        throw ApiError("The subscription's billing_mode is already flexible.", "billing_mode");
    readBillingMode(call, call.params, subscription);
    return saveSubscription(call.store, subscription);
}

Resource deleteSubscriptionDiscount(Call& call)
{
    Resource subscription = call.subject("subscription");
    const QString discountId = call.store.get("discount", subscription["discounts"][0].toString()).id();
    setDiscounts(call.store, subscription, {}, {});
    saveSubscription(call.store, subscription);
    return call.store.find(discountId);
}

Resource listSubscriptions(Call& call)
{
    const QString status = call.params["status"].text();
    const QString price = call.params["price"].text(call.params["plan"].text());
    const auto hasStatus = [&](const Resource& subscription) {
        return status == u"all" || subscription["status"] == status
               || (status.isEmpty() && !subscription.is({"canceled"}))
               || (status == u"ended" && subscription.is({"canceled", "incomplete_expired"}));
    };
    const auto hasItem = [&, starts = inRange(call, "current_period_start"),
                          ends = inRange(call, "current_period_end")](const Resource& subscription) {
        return std::ranges::any_of(subscription.children("items"), [&](const Resource& item) {
            return (price.isEmpty() || item["price"] == price) && starts(item) && ends(item);
        });
    };
    return pageOf(call, "subscription", {"customer", "test_clock", "collection_method"},
                  {hasStatus, offTestClocksUnless(call, {"test_clock", "customer"}),
                   byPresence(call.params["automatic_tax"]["enabled"], "automatic_tax", true), hasItem});
}

/// Items are parts of their subscription, so finding one by its id takes a search.
Resource subscriptionWithItem(const Call& call)
{
    for (const auto& [order, id] : call.store.index("subscription")) {
        if (Resource subscription = call.store.find(id);
            firstWith(subscription.children("items"), "id", call.id).has("id"))
            return subscription;
    }
    return call.subject("subscription_item");
}

/// Adds an item if the call has no id. Returns the item as it is afterwards.
Resource changeItem(Call& call, Resource subscription, bool removes)
{
    const ObjectStore::OnClock onItsClock(call.store, subscription.text("_clock"));
    requireStatus(subscription, {"trialing", "active", "past_due", "unpaid", "paused"}, "change an item of");
    Resources items = subscription.children("items");
    if (removes)
        items.removeIf([&](const Resource& item) { return item.id() == call.id; });
    else
        readItem(call, call.params, call.id, items);
    setItems(call.store, subscription, items);
    const QString id = call.id.isEmpty() ? items.last().id() : call.id;
    const Resource item = firstWith(changeAsAsked(call, subscription).children("items"), "id", id);
    if (removes)
        return {{"id", id}, {"object", "subscription_item"}, {"deleted", true}};
    return item.has("id") ? item
                          : call.store.find(subscription.id()).child("_pending").children("items").last();
}

/// The usage API from before basil, for a metered price with no meter.
Resource createUsageRecord(Call& call)
{
    const Resource subscription = subscriptionWithItem(call);
    const ObjectStore::OnClock onItsClock(call.store, subscription.text("_clock"));
    const Resource item = firstWith(subscription.children("items"), "id", call.id);
    if (!priceOf(call.store, item).has("_aggregate_usage"))
        throw ApiError("Usage records are only for a metered price that has no meter.");
    const Params time = call.params["timestamp"];
    const qint64 timestamp =
        time.text("now") == u"now"
            ? call.store.now()
            : time.requiredInteger(item.number("current_period_start"), call.store.now() + 300);
    const qint64 quantity = call.params["quantity"].requiredInteger();
    if (call.params["action"].choice({"increment", "set"}) == u"set") {
        for (Resource earlier : call.store.where("_usage", "meter", call.id, subscription.customerId())) {
            if (earlier.number("timestamp") == timestamp)
                call.store.put(earlier.set("deleted", true));
        }
    }
    const Resource usage = call.store.put(call.store.make("_usage", "mbur",
                                                          {{"meter", call.id},
                                                           {"customer", subscription["customer"]},
                                                           {"timestamp", timestamp},
                                                           {"value", quantity}}));
    return {{"id", usage.id()},
            {"object", "usage_record"},
            {"quantity", quantity},
            {"subscription_item", call.id},
            {"timestamp", timestamp}};
}

} // namespace

Routes subscriptionRoutes()
{
    return {
        {"POST /v1/subscriptions", createSubscription},
        {"POST /v1/subscriptions/{id}", updateSubscription},
        {"DELETE /v1/subscriptions/{id}", cancelSubscription},
        {"DELETE /v1/subscriptions/{id}/discount", deleteSubscriptionDiscount},
        {"POST /v1/subscriptions/{id}/migrate", migrateSubscription},
        {"POST /v1/subscriptions/{id}/pause",
         [](Call& call) {
             return pauseAsAsked(call.store, call.subject("subscription"), call.params,
                                 {.how = {.offSession = true}});
         }},
        {"POST /v1/subscriptions/{id}/resume",
         [](Call& call) {
             return resumeAsAsked(call.store, call.subject("subscription"), call.params, false);
         }},
        {"GET /v1/subscriptions", listSubscriptions},
        searching("/v1/subscriptions", "subscription"),
        retrieving("/v1/subscriptions", "subscription"),
        {"POST /v1/subscription_items",
         [](Call& call) {
             return changeItem(call, call.named("subscription", call.params["subscription"]), false);
         }},
        {"POST /v1/subscription_items/{id}",
         [](Call& call) { return changeItem(call, subscriptionWithItem(call), false); }},
        {"DELETE /v1/subscription_items/{id}",
         [](Call& call) { return changeItem(call, subscriptionWithItem(call), true); }},
        {"POST /v1/subscription_items/{id}/usage_records", createUsageRecord},
        {"GET /v1/subscription_items/{id}",
         [](Call& call) { return firstWith(subscriptionWithItem(call).children("items"), "id", call.id); }},
        {"GET /v1/subscription_items", [](Call& call) {
             return pageOf(call, call.named("subscription", call.params["subscription"]).children("items"));
         }}};
}

} // namespace billhook::sandbox
