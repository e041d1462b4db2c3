#include "sandbox/billing/collection.h"

#include "sandbox/billing/customers.h"
#include "sandbox/billing/invoices.h"
#include "sandbox/billing/subscription_status.h"
#include "sandbox/billing/taxes.h"

namespace billhook::sandbox {
namespace {

/// After the first, second and third failed attempt. The fourth is the last.
constexpr std::array daysBetweenRetries{3, 5, 7};

void saveInvoice(ObjectStore& store, const Resource& invoice, const QString& verb)
{
    store.update(invoice, "invoice.updated");
    store.announce("invoice." + verb, invoice);
}

bool isSentToPay(const Resource& invoice)
{
    return invoice["collection_method"] == "send_invoice";
}

Resource intentOf(const ObjectStore& store, const Resource& invoice)
{
    return store.find(store.find(invoice.text("_payment")).child("payment").text("payment_intent"));
}

void openPayment(ObjectStore& store, Resource& invoice)
{
    const bool isFirst = invoice["billing_reason"] == "subscription_create";
    const QString description = isFirst                 ? "Subscription creation"
                                : invoice.has("parent") ? "Subscription update"
                                                        : "Payment for Invoice";
    const Resource intent = createIntent(store, "payment_intent",
                                         {{"amount", invoice["amount_remaining"]},
                                          {"currency", invoice["currency"]},
                                          {"customer", invoice["customer"]},
                                          {"description", description},
                                          {"setup_future_usage", isFirst ? "off_session" : QJsonValue()},
                                          {"_invoice", invoice.id()}});
    const Resource payment =
        store.make("invoice_payment", "inpay",
                   {{"invoice", invoice.id()},
                    {"amount_requested", intent["amount"]},
                    {"currency", invoice["currency"]},
                    {"status", "open"},
                    {"payment", QJsonObject{{"type", "payment_intent"}, {"payment_intent", intent.id()}}}});
    invoice.set("_payment", store.put(payment).id());
}

void cancelPayment(ObjectStore& store, const Resource& invoice, const QString& reason)
{
    Resource payment = store.find(invoice.text("_payment"));
    if (!payment.is({"open"}))
        return;
    if (isClearing(store, invoice))
        throw ApiError("A payment of this invoice is processing. Wait until it succeeds or fails.");
    store.put(payment.set("status", "canceled").setIn("status_transitions", "canceled_at", store.now()));
    cancelIntent(store, intentOf(store, invoice), reason);
}

void noteFailure(ObjectStore& store, Resource invoice, const Resource& intent, bool isAutomatic)
{
    const auto attempts = static_cast<size_t>(invoice.number("attempt_count"));
    const bool isAwaited = invoice.flag("_is_awaited");
    const bool isLast = attempts > daysBetweenRetries.size();
    if (isAutomatic && !isAwaited) {
        // The Stripe CLI's recipes show that a schedule runs to its end for a customer who has no way to pay.
        const bool isPointless =
            store.find(subscriptionIdOf(invoice)).has("schedule") && methodToCharge(store, invoice).isEmpty();
        const bool retries = !isLast && invoice.flag("auto_advance") && !isPointless;
        const QJsonValue next =
            retries ? store.now() + daysBetweenRetries.at(attempts - 1) * day : QJsonValue();
        invoice.set({{"next_payment_attempt", next}, {"_due", next}});
    }
    saveInvoice(store, invoice, "payment_failed");
    if (intent.is({"requires_action"}))
        store.announce("invoice.payment_action_required", invoice);
    followInvoice(store, invoice, isAutomatic && isLast ? InvoiceNews::RetriesOver : InvoiceNews::Failed);
}

void applyPayment(ObjectStore& store, Resource invoice, const Resource& intent, bool isAutomatic)
{
    invoice.set("_charge", intent["latest_charge"]);
    if (intent.is({"processing"})) {
        invoice.set("_is_automatic_debit", isAutomatic)
            .unset({"next_payment_attempt", "_is_awaited", "_due"});
        return followInvoice(store, store.update(invoice, "invoice.updated"), InvoiceNews::Clearing);
    }
    if (!intent.is({"succeeded"}))
        return noteFailure(store, invoice, intent, isAutomatic);
    Resource payment = store.find(invoice.text("_payment"));
    payment
        .set({{"status", "paid"}, {"amount_requested", intent["amount"]}, {"amount_paid", intent["amount"]}})
        .setIn("status_transitions", "paid_at", store.now());
    store.put(payment, "invoice_payment.paid");
    markPaid(store, invoice.set("receipt_number", store.find(intent.text("latest_charge"))["receipt_number"]),
             intent.number("amount"));
}

void countAttempt(Resource& invoice, bool isAutomatic)
{
    if (isAutomatic || !invoice.flag("attempted"))
        invoice.set("attempted", true).add("attempt_count", 1);
}

/// The balance pays what it can, and takes a negative total.
void applyBalance(ObjectStore& store, Resource& invoice)
{
    const qint64 endingBalance =
        std::min<qint64>(invoice.number("total") + invoice.number("starting_balance"), 0);
    if (const qint64 change = endingBalance - invoice.number("starting_balance"); change != 0)
        changeBalance(store, invoice.customerId(), change, invoice.text("currency"),
                      {{"type", "applied_to_invoice"}, {"invoice", invoice.id()}});
    invoice.set("ending_balance", endingBalance);
}

void finalizeWhenDue(ObjectStore& store, Resource invoice)
{
    try {
        requireTaxLocation(store, invoice);
    } catch (const ApiError& error) {
        invoice.set("last_finalization_error",
                    QJsonObject{{"type", error.type}, {"code", error.code}, {"message", error.message()}});
        return saveInvoice(store, invoice.unset({"automatically_finalizes_at"}), "finalization_failed");
    }
    finalizeInvoice(store, invoice.id());
}

} // namespace

void finalizeInvoice(ObjectStore& store, const QString& invoiceId)
{
    Resource invoice = store.find(invoiceId);
    requireTaxLocation(store, invoice);
    addUp(store, invoice);
    Resource customer = store.find(invoice.customerId());
    store.update(customer.add("_invoices", 1).set("currency", invoice["currency"]), "customer.updated");
    applyBalance(store, invoice);

    const QString number =
        customer.text("invoice_prefix") + QString("-%1").arg(customer.number("_invoices"), 4, 10, QChar('0'));
    if (isSentToPay(invoice) && !invoice.has("due_date"))
        invoice.set("due_date", store.now() + invoice.number("_days_until_due") * day);
    invoice
        .set({{"status", "open"},
              {"number", invoice["number"].toString(number)},
              {"effective_at", invoice["effective_at"].toInteger(store.now())},
              {"hosted_invoice_url", store.baseUrl + "/invoice/" + invoiceId},
              {"_due", invoice.flag("auto_advance") && !isSentToPay(invoice) ? store.now() + hour
                                                                             : invoice["due_date"]}})
        .unset({"automatically_finalizes_at", "last_finalization_error"})
        .setIn("status_transitions", "finalized_at", store.now());
    if (invoice.number("amount_due") > 0)
        openPayment(store, invoice);
    saveInvoice(store, invoice, "finalized");
    if (invoice.number("amount_due") == 0)
        markPaid(store, invoice.set("attempted", true), 0);
    else if (isSentToPay(invoice) && invoice.flag("auto_advance"))
        store.announce("invoice.sent", invoice);
}

Resource collectInvoice(ObjectStore& store, const QString& invoiceId, const QString& methodId,
                        const Confirmation& how, bool isAutomatic)
{
    Resource invoice = store.find(invoiceId);
    Resource intent = intentOf(store, invoice);
    if (invoice.is({"paid"}) || intent.is({"processing"}))
        return intent;
    countAttempt(invoice, isAutomatic);
    if (!methodId.isEmpty())
        intent = confirmIntent(store, intent.set("amount", invoice["amount_remaining"]), store.find(methodId),
                               how);
    applyPayment(store, invoice, intent, isAutomatic);
    return intent;
}

void followPayment(ObjectStore& store, const Resource& intent)
{
    Resource invoice = store.find(intent.text("_invoice"));
    if (!invoice.is({"open", "uncollectible"}))
        return;
    const bool wasClearing = invoice.has("_is_automatic_debit");
    const bool isAutomatic = invoice.flag("_is_automatic_debit");
    countAttempt(invoice.unset({"_is_automatic_debit"}), false);
    if (wasClearing && !intent.is({"succeeded"}) && invoice["billing_reason"] == "subscription_create") {
        // The subscription began on trust, and Stripe leaves it active.
        saveInvoice(store, invoice, "payment_failed");
        return closeInvoice(store, invoice.id(), "void");
    }
    applyPayment(store, invoice, intent, isAutomatic);
}

bool isClearing(const ObjectStore& store, const Resource& invoice)
{
    return intentOf(store, invoice).is({"processing"});
}

void requirePayment(const Resource& intent, const QString& subject, bool keepsChanges)
{
    if (intent.is({"requires_action"}))
        throw ApiError::declined(
            {{"code", subject + "_payment_intent_requires_action"},
             {"message", "This payment requires additional user action before it can be completed."}},
            intent, keepsChanges);
    if (intent.is({"requires_payment_method"}))
        throw ApiError::declined(lastFailureOf(intent), intent, keepsChanges);
}

void markPaid(ObjectStore& store, Resource invoice, qint64 amount)
{
    cancelPayment(store, invoice, "duplicate");
    invoice
        .set({{"status", "paid"}, {"amount_paid", amount}, {"amount_remaining", 0}, {"auto_advance", false}})
        .unset({"next_payment_attempt", "_due"});
    saveInvoice(store, invoice.setIn("status_transitions", "paid_at", store.now()), "paid");
    if (!store.find(invoice.text("_payment")).is({"canceled"}))
        store.announce("invoice.payment_succeeded", invoice);
    followInvoice(store, invoice, InvoiceNews::Settled);
}

void closeInvoice(ObjectStore& store, const QString& invoiceId, const QString& status)
{
    Resource invoice = store.find(invoiceId);
    const bool isVoid = status == u"void";
    invoice.set({{"status", status}, {"auto_advance", false}}).unset({"next_payment_attempt", "_due"});
    invoice.setIn("status_transitions", isVoid ? "voided_at" : "marked_uncollectible_at", store.now());
    if (isVoid) {
        cancelPayment(store, invoice, "void_invoice");
        if (const qint64 used = invoice.number("starting_balance") - invoice.number("ending_balance");
            used != 0)
            changeBalance(store, invoice.customerId(), used, invoice.text("currency"),
                          {{"type", "unapplied_from_invoice"}, {"invoice", invoiceId}});
    }
    saveInvoice(store, invoice, isVoid ? "voided" : "marked_uncollectible");
    followInvoice(store, invoice, isVoid ? InvoiceNews::Voided : InvoiceNews::Settled);
}

void detachPayment(ObjectStore& store, Resource invoice)
{
    const Resource intent = intentOf(store, invoice);
    for (Resource freed : {intent, store.find(intent.text("latest_charge"))})
        store.put(freed.unset({"_invoice"}));
    store.put(store.find(invoice.text("_payment")).set("deleted", true), "invoice_payment.detached");
    invoice.set({{"status", "open"}, {"amount_remaining", invoice["amount_paid"]}})
        .unset({"amount_paid", "receipt_number", "_charge", "_is_awaited"})
        .setIn("status_transitions", "paid_at", {});
    openPayment(store, invoice);
    store.update(invoice, "invoice.updated");
}

void billNow(ObjectStore& store, const QString& invoiceId, const Collection& collection)
{
    if (collection.behavior == Collection::Preview)
        return;
    if (collection.behavior == Collection::InAnHour) {
        store.put(store.find(invoiceId).set(
            {{"automatically_finalizes_at", store.now() + hour}, {"_due", store.now() + hour}}));
        return;
    }
    finalizeInvoice(store, invoiceId);
    Resource invoice = store.find(invoiceId);
    if (invoice.is({"paid"}) || isSentToPay(invoice))
        return;
    const bool isAwaited = isWaitingFor(store.find(subscriptionIdOf(invoice)), invoice);
    invoice = store.put(invoice.set(
        {{"_is_awaited", isAwaited}, {"_due", isAwaited ? store.now() + paymentWindow : QJsonValue()}}));
    const QString methodId = methodToCharge(store, invoice);
    if (collection.behavior == Collection::DefaultIncomplete) {
        if (!methodId.isEmpty())
            store.put(intentOf(store, invoice)
                          .set({{"payment_method", methodId}, {"status", "requires_confirmation"}}));
        return followInvoice(store, invoice, InvoiceNews::LeftOpen);
    }
    if (methodId.isEmpty())
        throw ApiError("This customer has no attached payment source or default payment method.", {},
                       "resource_missing");
    const Resource intent = collectInvoice(store, invoiceId, methodId, collection.how, true);
    if (collection.behavior == Collection::ErrorIfIncomplete)
        requirePayment(intent, "subscription", false);
}

void processDueInvoice(ObjectStore& store, Resource invoice)
{
    store.put(invoice.unset({"_due"}));
    if (invoice.flag("_is_awaited"))
        return closeInvoice(store, invoice.id(), "void");
    const QString paused =
        invoice.is({"draft"})
            ? store.find(subscriptionIdOf(invoice)).child("pause_collection").text("behavior")
            : QString();
    if (paused == u"keep_as_draft") {
        store.update(invoice.set("auto_advance", false).unset({"automatically_finalizes_at"}),
                     "invoice.updated");
        return;
    }
    if (invoice.is({"draft"})) {
        finalizeWhenDue(store, invoice);
    } else if (isSentToPay(invoice)) {
        store.announce("invoice.overdue", invoice);
        followInvoice(store, invoice, InvoiceNews::LeftOpen);
    }
    if (!store.find(invoice.id()).is({"open"}))
        return;
    if (!paused.isEmpty())
        closeInvoice(store, invoice.id(), paused == u"void" ? "void" : "uncollectible");
    else if (!isSentToPay(invoice))
        collectInvoice(store, invoice.id(), methodToCharge(store, invoice), {.offSession = true}, true);
}

} // namespace billhook::sandbox
