#include "sandbox/life/collection.h"

#include "sandbox/life/customers.h"
#include "sandbox/life/invoices.h"
#include "sandbox/life/subscriptions.h"

namespace billhook::sandbox {
namespace {

/// After the first, second and third failed attempt. The fourth ends the subscription.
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

/// Only a subscription's latest invoice moves its status.
void moveSubscription(ObjectStore& store, const Resource& invoice, std::initializer_list<const char*> from,
                      const char* to)
{
    Resource subscription = store.find(subscriptionIdOf(invoice));
    if (subscription["latest_invoice"] == invoice.id() && subscription.is(from))
        saveSubscription(store, subscription.set("status", to));
}

void openPayment(ObjectStore& store, Resource& invoice)
{
    const Resource intent = newPaymentIntent(store, {{"amount", invoice["amount_due"]},
                                                     {"currency", invoice["currency"]},
                                                     {"customer", invoice["customer"]},
                                                     {"_invoice", invoice.id()}});
    const Resource payment =
        store.make("invoice_payment", "inpay",
                   {{"invoice", invoice.id()},
                    {"amount_requested", invoice["amount_due"]},
                    {"currency", invoice["currency"]},
                    {"status", "open"},
                    {"payment", QJsonObject{{"type", "payment_intent"}, {"payment_intent", intent.id()}}}});
    store.put(payment);
    invoice.set("_payment", payment.id());
}

void cancelPayment(ObjectStore& store, const Resource& invoice)
{
    Resource payment = store.find(invoice.text("_payment"));
    if (!payment.is({"open"}))
        return;
    store.put(payment.set("status", "canceled").setIn("status_transitions", "canceled_at", store.now()));
    store.put(store.find(payment.child("payment").text("payment_intent"))
                  .set({{"status", "canceled"}, {"canceled_at", store.now()}}),
              "payment_intent.canceled");
}

void noteFailure(ObjectStore& store, Resource invoice, bool manual)
{
    const auto attempts = static_cast<size_t>(invoice.number("attempt_count"));
    const bool retries = !manual && invoice["billing_reason"] != "subscription_create"
                         && attempts <= daysBetweenRetries.size();
    const QJsonValue next = retries ? store.now() + daysBetweenRetries.at(attempts - 1) * day : QJsonValue();
    if (!manual)
        invoice.set({{"next_payment_attempt", next}, {"_due", next}});
    saveInvoice(store, invoice, "payment_failed");
    moveSubscription(store, invoice, {"active", "trialing"}, "past_due");

    const Resource subscription = store.find(subscriptionIdOf(invoice));
    if (!manual && attempts > daysBetweenRetries.size() && subscription.is({"past_due"}))
        endSubscription(store, subscription, "payment_failed");
}

} // namespace

Resource newPaymentIntent(ObjectStore& store, const QJsonObject& fields)
{
    return store.put(store.make("payment_intent", "pi", fields).set("status", "requires_payment_method"),
                     "payment_intent.created");
}

bool chargeCard(ObjectStore& store, const QString& paymentIntentId, const Resource& card)
{
    Resource intent = store.find(paymentIntentId);
    const bool works = card["_test_card"] == goodCard;
    Resource charge = store.make("charge", "ch",
                                 {{"amount", intent["amount"]},
                                  {"amount_captured", works ? intent["amount"] : 0},
                                  {"currency", intent["currency"]},
                                  {"customer", intent["customer"]},
                                  {"payment_intent", intent.id()},
                                  {"payment_method", card["id"]},
                                  {"captured", works},
                                  {"paid", works},
                                  {"status", works ? "succeeded" : "failed"},
                                  {"_invoice", intent["_invoice"]}});
    if (!works)
        charge.set({{"failure_code", "card_declined"}, {"failure_message", "Your card was declined."}});
    store.put(charge, works ? "charge.succeeded" : "charge.failed");
    intent.set("latest_charge", charge.id());
    if (works)
        intent.set(
            {{"status", "succeeded"}, {"amount_received", intent["amount"]}, {"payment_method", card["id"]}});
    store.put(intent, works ? "payment_intent.succeeded" : "payment_intent.payment_failed");
    return works;
}

void finalizeInvoice(ObjectStore& store, const QString& invoiceId)
{
    Resource invoice = store.find(invoiceId);
    addUp(store, invoice);
    Resource customer = store.find(invoice.customerId());
    const qint64 number = customer.number("_invoices") + 1;
    store.update(customer.set({{"_invoices", number}, {"currency", invoice["currency"]}}),
                 "customer.updated");
    const qint64 endingBalance =
        std::min<qint64>(invoice.number("total") + invoice.number("starting_balance"), 0);
    if (const qint64 change = endingBalance - invoice.number("starting_balance"); change != 0)
        changeBalance(store, customer.id(), change, invoice.text("currency"),
                      {{"type", "applied_to_invoice"}, {"invoice", invoiceId}});

    const QJsonValue dueDate =
        isSentToPay(invoice) ? store.now() + invoice.number("_days_until_due") * day : QJsonValue();
    invoice.set({{"status", "open"},
                 {"number", customer.text("invoice_prefix") + QString("-%1").arg(number, 4, 10, QChar('0'))},
                 {"ending_balance", endingBalance},
                 {"effective_at", store.now()},
                 {"automatically_finalizes_at", QJsonValue()},
                 {"due_date", dueDate}});
    invoice.set("_due", invoice.flag("auto_advance") && !isSentToPay(invoice) ? store.now() + hour : dueDate);
    invoice.setIn("status_transitions", "finalized_at", store.now());
    if (invoice.number("amount_due") > 0)
        openPayment(store, invoice);
    saveInvoice(store, invoice, "finalized");
    if (invoice.number("amount_due") == 0)
        markPaid(store, invoice.set("attempted", true), 0);
}

bool collectInvoice(ObjectStore& store, const QString& invoiceId, const QString& cardId, bool manual)
{
    Resource invoice = store.find(invoiceId);
    if (invoice.is({"paid"}))
        return true;
    if (!manual || !invoice.flag("attempted"))
        invoice.set({{"attempted", true}, {"attempt_count", invoice.number("attempt_count") + 1}});
    Resource payment = store.find(invoice.text("_payment"));
    const QString intentId = payment.child("payment").text("payment_intent");
    // A credit note may have lowered what is owed since the payment was opened.
    const qint64 owed = invoice.number("amount_remaining");
    store.put(store.find(intentId).set("amount", owed));
    if (cardId.isEmpty() || !chargeCard(store, intentId, store.find(cardId))) {
        noteFailure(store, invoice, manual);
        return false;
    }
    payment.set({{"status", "paid"}, {"amount_requested", owed}, {"amount_paid", owed}})
        .setIn("status_transitions", "paid_at", store.now());
    store.put(payment, "invoice_payment.paid");
    markPaid(store, invoice, owed);
    return true;
}

void markPaid(ObjectStore& store, Resource invoice, qint64 amount)
{
    cancelPayment(store, invoice);
    invoice.set({{"status", "paid"},
                 {"amount_paid", amount},
                 {"amount_remaining", 0},
                 {"auto_advance", false},
                 {"next_payment_attempt", QJsonValue()},
                 {"_due", QJsonValue()}});
    saveInvoice(store, invoice.setIn("status_transitions", "paid_at", store.now()), "paid");
    if (!store.find(invoice.text("_payment")).is({"canceled"}))
        store.announce("invoice.payment_succeeded", invoice);
    moveSubscription(store, invoice, {"incomplete", "past_due"}, "active");
    if (Resource waiting = store.find(subscriptionIdOf(invoice));
        waiting.flag("_resumes") && waiting.is({"paused"}) && waiting["latest_invoice"] == invoice.id()) {
        waiting.set({{"status", "active"}, {"status_details", QJsonValue()}, {"_resumes", QJsonValue()}});
        store.announce("customer.subscription.resumed", saveSubscription(store, waiting));
    }
}

void closeInvoice(ObjectStore& store, const QString& invoiceId, const QString& status)
{
    Resource invoice = store.find(invoiceId);
    const bool isVoid = status == u"void";
    invoice.set({{"status", status},
                 {"auto_advance", false},
                 {"next_payment_attempt", QJsonValue()},
                 {"_due", QJsonValue()}});
    invoice.setIn("status_transitions", isVoid ? "voided_at" : "marked_uncollectible_at", store.now());
    if (isVoid) {
        cancelPayment(store, invoice);
        if (const qint64 used = invoice.number("starting_balance") - invoice.number("ending_balance");
            used != 0)
            changeBalance(store, invoice.customerId(), used, invoice.text("currency"),
                          {{"type", "unapplied_from_invoice"}, {"invoice", invoiceId}});
    }
    saveInvoice(store, invoice, isVoid ? "voided" : "marked_uncollectible");
    moveSubscription(store, invoice, {"past_due"}, "active");
    moveSubscription(store, invoice, {"incomplete"}, isVoid ? "incomplete_expired" : "active");
}

void billNow(ObjectStore& store, const QString& invoiceId, const QString& paymentBehavior)
{
    if (paymentBehavior == u"preview")
        return;
    finalizeInvoice(store, invoiceId);
    Resource invoice = store.find(invoiceId);
    if (invoice.is({"paid"}) || isSentToPay(invoice))
        return;
    if (paymentBehavior == u"default_incomplete") {
        store.put(invoice.set("_due", {}));
        return moveSubscription(store, invoice, {"active"}, "past_due");
    }
    const QString card = cardToCharge(store, invoice.customerId(), store.find(subscriptionIdOf(invoice)));
    if (card.isEmpty())
        throw ApiError("This customer has no attached payment source or default payment method.", {},
                       "resource_missing");
    if (!collectInvoice(store, invoiceId, card, false) && paymentBehavior == u"error_if_incomplete")
        throw ApiError::declined(false);
}

void processDueInvoice(ObjectStore& store, Resource invoice)
{
    const Resource subscription = store.find(subscriptionIdOf(invoice));
    const QString paused =
        invoice.is({"draft"}) ? subscription.child("pause_collection").text("behavior") : QString();
    store.put(invoice.set("_due", {}));
    if (paused == u"keep_as_draft") {
        store.update(invoice.set({{"auto_advance", false}, {"automatically_finalizes_at", QJsonValue()}}),
                     "invoice.updated");
        return;
    }
    if (invoice.is({"draft"})) {
        finalizeInvoice(store, invoice.id());
    } else if (isSentToPay(invoice)) {
        store.announce("invoice.overdue", invoice);
        if (subscription.is({"active"}))
            saveSubscription(store, Resource(subscription).set("status", "past_due"));
    }
    if (!store.find(invoice.id()).is({"open"}))
        return;
    if (!paused.isEmpty())
        closeInvoice(store, invoice.id(), paused == u"void" ? "void" : "uncollectible");
    else if (!isSentToPay(invoice))
        collectInvoice(store, invoice.id(), cardToCharge(store, invoice.customerId(), subscription), false);
}

} // namespace billhook::sandbox
