#include "sandbox/billing/subscription_status.h"

#include "sandbox/billing/collection.h"
#include "sandbox/billing/subscriptions.h"
#include "sandbox/billing/timed_pauses.h"
#include "sandbox/settings.h"

namespace billhook::sandbox {
namespace {

using enum InvoiceNews;

/// By default the newest invoice that is neither void nor a draft decides. An account can let all of them.
bool isInArrears(const ObjectStore& store, const Resource& subscription, const QString& leftOpenId)
{
    Resources invoices = invoicesOf(store, subscription);
    invoices.removeIf([](const Resource& invoice) {
        return invoice.is({"draft", "void"}) || invoice.flag("_is_awaited");
    });
    if (settingsOf(store)["status_follows"] != "all_invoices")
        invoices = invoices.mid(std::max<qsizetype>(invoices.size() - 1, 0));
    return std::ranges::any_of(invoices, [&](const Resource& invoice) {
        const bool isLate =
            invoice.has("due_date") ? invoice.number("due_date") <= store.now() : invoice.flag("attempted");
        return invoice.is({"open"}) && (isLate || invoice.id() == leftOpenId) && !isClearing(store, invoice);
    });
}

bool isOverdue(const ObjectStore& store, const Resource& invoice)
{
    return invoice.has("due_date") && invoice.number("due_date") <= store.now();
}

void giveUpCollecting(ObjectStore& store, Resource subscription)
{
    const QString setting = settingsOf(store)["after_last_retry"].toString("cancel");
    if (setting == u"cancel")
        endSubscription(store, subscription, "payment_failed");
    else
        saveSubscription(store, subscription.set("status", setting));
}

void followFirstInvoice(ObjectStore& store, Resource subscription, InvoiceNews news)
{
    if (news == Voided)
        subscription.set({{"status", "incomplete_expired"}, {"ended_at", store.now()}});
    else if (news == Settled || news == Clearing)
        subscription.set("status", "active");
    saveSubscription(store, subscription);
}

void followResumption(ObjectStore& store, Resource subscription, InvoiceNews news)
{
    const bool resumesUnpaid = news == Failed && subscription["_resumes"] == "resume_on_payment_attempt";
    if (news == Voided)
        saveSubscription(store, subscription.unset({"_resumes"}));
    if (news != Settled && news != Clearing && !resumesUnpaid)
        return;
    store.put(store.find(subscription.text("latest_invoice")).unset({"_is_awaited", "_due"}));
    subscription.set("status", resumesUnpaid ? "past_due" : "active").unset({"status_details", "_resumes"});
    setResumeStatus(store, subscription, "succeeded");
    store.announce("customer.subscription.resumed", saveSubscription(store, subscription));
}

void followPendingUpdate(ObjectStore& store, Resource subscription, InvoiceNews news)
{
    if (news != Settled && news != Clearing && news != Voided)
        return;
    if (news != Voided)
        subscription.copy(subscription.child("_pending"),
                          {"items", "billing_cycle_anchor", "trial_end", "status"});
    store.announce(news == Voided ? "customer.subscription.pending_update_expired"
                                  : "customer.subscription.pending_update_applied",
                   saveSubscription(store, subscription.unset({"pending_update", "_pending"})));
}

void followArrears(ObjectStore& store, Resource subscription, const Resource& invoice, InvoiceNews news)
{
    const bool isBad = news == LeftOpen || news == Failed || news == RetriesOver;
    if (isBad && subscription.is({"active", "trialing"})
        && (isOverdue(store, invoice) || isInArrears(store, subscription, invoice.id())))
        subscription.set("status", "past_due");
    else if (!isBad && news != Clearing && subscription.is({"past_due", "unpaid"})
             && !isInArrears(store, subscription, {}))
        subscription.set("status", "active");
    saveSubscription(store, subscription);
    if (news == RetriesOver && subscription.is({"past_due"}))
        giveUpCollecting(store, subscription);
}

} // namespace

bool isWaitingFor(const Resource& subscription, const Resource& invoice)
{
    return subscription["latest_invoice"] == invoice.id()
           && (subscription.is({"incomplete"}) || subscription.has("_resumes")
               || subscription.has("pending_update"));
}

void followInvoice(ObjectStore& store, const Resource& invoice, InvoiceNews news)
{
    Resource subscription = store.find(subscriptionIdOf(invoice));
    if (!subscription.has("id") || subscription.has("ended_at"))
        return;
    const Resource method = store.find(store.find(invoice.text("_charge")).text("payment_method"));
    if (news == Clearing && method.flag("_is_transfer"))
        return;
    if ((invoice.is({"paid"}) || news == Clearing) && method.has("customer")
        && subscription.child("payment_settings")["save_default_payment_method"] == "on_subscription")
        subscription.set("default_payment_method", method.id());

    if (!isWaitingFor(subscription, invoice))
        followArrears(store, subscription, invoice, news);
    else if (subscription.is({"incomplete"}))
        followFirstInvoice(store, subscription, news);
    else if (subscription.has("_resumes"))
        followResumption(store, subscription, news);
    else
        followPendingUpdate(store, subscription, news);
}

void followSetup(ObjectStore& store, const Resource& intent)
{
    if (!intent.is({"succeeded"}) || !intent.has("customer"))
        return;
    for (Resource subscription :
         store.where("subscription", "pending_setup_intent", intent.id(), intent.customerId()))
        saveSubscription(store, subscription.set("default_payment_method", intent["payment_method"])
                                    .unset({"pending_setup_intent"}));
}

} // namespace billhook::sandbox
