#include "sandbox/routes/billing/subscription_actions.h"

#include "sandbox/routes/billing/subscription_params.h"

namespace billhook::sandbox {

Resource cancelNow(ObjectStore& store, Resource subscription, bool prorates, bool invoicesNow,
                   const Collection& collection)
{
    requireStatus(subscription, {"incomplete", "trialing", "active", "past_due", "unpaid", "paused"},
                  "cancel");
    if (prorates)
        prorate(store, subscription, {}, {});
    for (Resource item : prorates || invoicesNow ? Resources() : pendingItemsOf(store, subscription)) {
        if (item.flag("proration"))
            store.put(item.set("deleted", true), "invoiceitem.deleted");
    }
    const bool wasRunning = !subscription.is({"trialing", "paused"});
    subscription = endSubscription(store, subscription, "cancellation_requested");
    const QList<Billable> usage = wasRunning ? usageLines(store, subscription) : QList<Billable>();
    if (invoicesNow && (!usage.isEmpty() || !pendingItemsOf(store, subscription).isEmpty()))
        return invoiceNow(store, subscription, usage, collection);
    return subscription;
}

Resource pauseAsAsked(ObjectStore& store, Resource subscription, const Params& params,
                      const Collection& collection)
{
    requireStatus(subscription, {"active"}, "pause");
    if (subscription.has("schedule"))
        throw ApiError("A subscription with a schedule cannot be paused. Release the schedule first.");
    if (isClassic(subscription))
        throw ApiError("A subscription can be paused only if its billing_mode is flexible.");
    if (subscription["collection_method"] == "send_invoice")
        throw ApiError("A subscription can be paused only if its collection_method is charge_automatically.");
    params["type"].choice({"subscription"});
    const QString unused =
        params["bill_for"]["unused_time_from"]["type"].choice({"now", "none", "item_current_period_start"});
    if (unused != u"none")
        prorate(store, subscription, {},
                {.prorationDate = unused == u"now" ? store.now() : sharedPeriodOf(subscription).start});
    if (params["bill_for"]["outstanding_usage_through"]["type"].choice({"now", "none"}) == u"now") {
        for (const Billable& usage : usageLines(store, subscription))
            store.put(newInvoiceItem(store, subscription.customerId(), usage), "invoiceitem.created");
    }
    subscription = pauseSubscription(store, subscription, "pause_requested");
    if (params["invoicing_behavior"].choice({"pending_invoice_item", "invoice"}) == u"invoice")
        return invoiceNow(store, subscription, {}, collection);
    return subscription;
}

Resource resumeAsAsked(ObjectStore& store, const Resource& subscription, const Params& params, bool isPreview)
{
    requireStatus(subscription, {"paused"}, "resume");
    if (subscription["collection_method"] == "send_invoice")
        throw ApiError(
            "A subscription can be resumed only if its collection_method is charge_automatically.");
    const QString behavior =
        params["payment_behavior"].choice({"resume_on_payment_attempt", "resume_on_payment_success"});
    const bool charges = behavior == u"resume_on_payment_success";
    if (charges && isClassic(subscription))
        params["payment_behavior"].refuse("resume_on_payment_success needs a billing_mode of flexible");
    const Collection::Behavior collects =
        charges ? Collection::AllowIncomplete : Collection::DefaultIncomplete;
    return resumeSubscription(
        store, subscription, behavior,
        {.proration = params["proration_behavior"].choice({"create_prorations", "always_invoice", "none"}),
         .restartsPeriod = params["billing_cycle_anchor"]["type"].choice({"now", "unchanged"}) == u"now",
         .collection =
             Collection{isPreview ? Collection::Preview : collects, Confirmation{.offSession = true}}});
}

} // namespace billhook::sandbox
