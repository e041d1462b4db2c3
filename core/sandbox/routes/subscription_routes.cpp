#include "sandbox/routes/routes.h"
#include "sandbox/routes/subscription_params.h"

namespace billhook::sandbox {
namespace {

QString paymentBehaviorOf(const Call& call)
{
    return call.params["payment_behavior"].choice(
        {"allow_incomplete", "default_incomplete", "error_if_incomplete"});
}

void readCancellationDetails(const Call& call, Resource& subscription)
{
    if (const Params given = call.params["cancellation_details"]; given.isGiven()) {
        Resource details = subscription.child("cancellation_details");
        given.copyTexts(details, {"comment", "feedback"});
        subscription.set("cancellation_details", details.json());
    }
}

Resource createSubscription(Call& call)
{
    const QString customerId = call.named("customer", call.params["customer"]).id();
    call.params["billing_mode"]["type"].choice({"flexible"});
    return startSubscription(call.store, readNewSubscription(call.store, customerId, call.params),
                             paymentBehaviorOf(call));
}

Resource updateSubscription(Call& call)
{
    Resource subscription = call.subject("subscription");
    readCancellationDetails(call, subscription);
    if (subscription.is({"canceled", "incomplete", "incomplete_expired"})) {
        call.params.copyMetadata(subscription);
        try {
            call.params.refuseUnread();
        } catch (const ApiError& unread) {
            throw ApiError("Only metadata and cancellation_details can change on a subscription that is "
                               + subscription.text("status") + '.',
                           unread.param);
        }
        return call.store.update(subscription, "customer.subscription.updated");
    }
    ProrationOptions proration = readProration(call.params);
    proration.payment = paymentBehaviorOf(call);
    return changeSubscription(call.store, readChanges(call.store, subscription, call.params), proration);
}

Resource cancelSubscription(Call& call)
{
    Resource subscription = call.subject("subscription");
    requireStatus(subscription, {"incomplete", "trialing", "active", "past_due", "paused"}, "cancel");
    readCancellationDetails(call, subscription);
    if (call.params["prorate"].flag().value_or(false))
        prorate(call.store, subscription, {}, {});
    subscription = endSubscription(call.store, subscription, "cancellation_requested");
    if (call.params["invoice_now"].flag().value_or(false))
        return invoiceNow(call.store, subscription, usageLines(call.store, subscription), "allow_incomplete");
    return subscription;
}

Resource pause(Call& call)
{
    return pauseAsAsked(call.store, call.subject("subscription"), call.params, "allow_incomplete");
}

Resource resume(Call& call)
{
    return resumeAsAsked(call.store, call.subject("subscription"), call.params, "allow_incomplete");
}

Resource listSubscriptions(Call& call)
{
    const QString status =
        call.params["status"].choice({"", "all", "ended", "active", "canceled", "incomplete",
                                      "incomplete_expired", "past_due", "paused", "trialing", "unpaid"});
    const QString price = call.params["price"].text();
    const Filter listed = offTestClocksUnless(call, {"test_clock", "customer"});
    return pageOf(call, "subscription", {"customer", "test_clock"}, [&](const Resource& subscription) {
        const bool fits = status == u"all" || subscription["status"] == status
                          || (status.isEmpty() && !subscription.is({"canceled"}))
                          || (status == u"ended" && subscription.is({"canceled", "incomplete_expired"}));
        const auto hasPrice = [&](const Resource& item) { return item["price"] == price; };
        return fits && listed(subscription)
               && (price.isEmpty() || std::ranges::any_of(subscription.children("items"), hasPrice));
    });
}

} // namespace

Routes subscriptionRoutes()
{
    return {{"POST /v1/subscriptions", createSubscription},
            {"POST /v1/subscriptions/{id}", updateSubscription},
            {"DELETE /v1/subscriptions/{id}", cancelSubscription},
            {"POST /v1/subscriptions/{id}/pause", pause},
            {"POST /v1/subscriptions/{id}/resume", resume},
            {"GET /v1/subscriptions", listSubscriptions},
            retrieving("/v1/subscriptions", "subscription"),
            {"GET /v1/subscription_items", [](Call& call) {
                 return pageOf(call,
                               call.named("subscription", call.params["subscription"]).children("items"));
             }}};
}

} // namespace billhook::sandbox
