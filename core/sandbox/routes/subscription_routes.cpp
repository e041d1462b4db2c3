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
    return startSubscription(call.ledger, readNewSubscription(call.ledger, customerId, call.params),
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
        return call.ledger.update(subscription, "customer.subscription.updated");
    }
    Terms terms = readTerms(call.params);
    terms.payment = paymentBehaviorOf(call);
    return changeSubscription(call.ledger, readChanges(call.ledger, subscription, call.params), terms);
}

Resource cancelSubscription(Call& call)
{
    Resource subscription = call.subject("subscription");
    requireStatus(subscription, {"incomplete", "trialing", "active", "past_due", "paused"}, "cancel");
    readCancellationDetails(call, subscription);
    if (call.params["prorate"].flag().value_or(false))
        prorate(call.ledger, subscription, {}, {});
    subscription = endSubscription(call.ledger, subscription, "cancellation_requested");
    if (call.params["invoice_now"].flag().value_or(false))
        return invoiceNow(call.ledger, subscription, usageLines(call.ledger, subscription),
                          "allow_incomplete");
    return subscription;
}

Resource pause(Call& call)
{
    Resource subscription = call.subject("subscription");
    requireStatus(subscription, {"active"}, "pause");
    if (subscription.has("schedule"))
        throw ApiError("A subscription with a schedule cannot be paused. Release the schedule first.");
    call.params["type"].choice({"subscription"});
    call.params["bill_for"]["outstanding_usage_through"]["type"].choice({"now"});
    if (call.params["bill_for"]["unused_time_from"]["type"].choice({"now", "none"}) == u"now")
        prorate(call.ledger, subscription, {}, {});
    for (const Billable& usage : usageLines(call.ledger, subscription))
        call.ledger.put(newInvoiceItem(call.ledger, subscription.customerId(), usage), "invoiceitem.created");
    subscription = pauseSubscription(call.ledger, subscription, "pause_requested");
    if (call.params["invoicing_behavior"].choice({"pending_invoice_item", "invoice"}) == u"invoice")
        return invoiceNow(call.ledger, subscription, {}, "allow_incomplete");
    return subscription;
}

Resource resume(Call& call)
{
    Resource subscription = call.subject("subscription");
    requireStatus(subscription, {"paused"}, "resume");
    call.params["billing_cycle_anchor"]["type"].choice({"now"});
    // The period starts anew, so there is nothing to prorate.
    call.params["proration_behavior"].choice({"create_prorations", "always_invoice", "none"});
    if (call.params["payment_behavior"].choice({"resume_on_payment_attempt", "resume_on_payment_success"})
        == u"resume_on_payment_success")
        return changeSubscription(call.ledger, subscription.set("_resumes", true), {.restartsPeriod = true});
    subscription = changeSubscription(
        call.ledger,
        subscription.set(
            {{"status", "active"}, {"status_details", QJsonValue()}, {"_resumes", QJsonValue()}}),
        {.restartsPeriod = true});
    call.ledger.announce("customer.subscription.resumed", subscription);
    return subscription;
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
