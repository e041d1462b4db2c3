#include "sandbox/life/collection.h"

#include "sandbox/life/customers.h"
#include "sandbox/life/invoices.h"
#include "sandbox/life/subscriptions.h"

namespace billhook::sandbox {
namespace {

/// After the first, second and third failed attempt. The fourth ends the subscription.
constexpr std::array daysBetweenRetries{3, 5, 7};

void saveInvoice(Ledger& ledger, const Resource& invoice, const QString& verb)
{
    ledger.update(invoice, "invoice.updated");
    ledger.announce("invoice." + verb, invoice);
}

bool isSentToPay(const Resource& invoice)
{
    return invoice["collection_method"] == "send_invoice";
}

/// Only a subscription's latest invoice moves its status.
void moveSubscription(Ledger& ledger, const Resource& invoice, std::initializer_list<const char*> from,
                      const char* to)
{
    Resource subscription = ledger.find(subscriptionIdOf(invoice));
    if (subscription["latest_invoice"] == invoice.id() && subscription.is(from))
        saveSubscription(ledger, subscription.set("status", to));
}

void openPayment(Ledger& ledger, Resource& invoice)
{
    const Resource intent = newPaymentIntent(ledger, {{"amount", invoice["amount_due"]},
                                                      {"currency", invoice["currency"]},
                                                      {"customer", invoice["customer"]},
                                                      {"_invoice", invoice.id()}});
    const Resource payment =
        ledger.make("invoice_payment", "inpay",
                    {{"invoice", invoice.id()},
                     {"amount_requested", invoice["amount_due"]},
                     {"currency", invoice["currency"]},
                     {"status", "open"},
                     {"payment", QJsonObject{{"type", "payment_intent"}, {"payment_intent", intent.id()}}}});
    ledger.put(payment);
    invoice.set("_payment", payment.id());
}

void cancelPayment(Ledger& ledger, const Resource& invoice)
{
    Resource payment = ledger.find(invoice.text("_payment"));
    if (!payment.is({"open"}))
        return;
    ledger.put(payment.set("status", "canceled").setIn("status_transitions", "canceled_at", ledger.now()));
    ledger.put(ledger.find(payment.child("payment").text("payment_intent"))
                   .set({{"status", "canceled"}, {"canceled_at", ledger.now()}}),
               "payment_intent.canceled");
}

void noteFailure(Ledger& ledger, Resource invoice, bool manual)
{
    const auto attempts = static_cast<size_t>(invoice.number("attempt_count"));
    const bool retries = !manual && invoice["billing_reason"] != "subscription_create"
                         && attempts <= daysBetweenRetries.size();
    const QJsonValue next = retries ? ledger.now() + daysBetweenRetries.at(attempts - 1) * day : QJsonValue();
    if (!manual)
        invoice.set({{"next_payment_attempt", next}, {"_due", next}});
    saveInvoice(ledger, invoice, "payment_failed");
    moveSubscription(ledger, invoice, {"active", "trialing"}, "past_due");

    const Resource subscription = ledger.find(subscriptionIdOf(invoice));
    if (!manual && attempts > daysBetweenRetries.size() && subscription.is({"past_due"}))
        endSubscription(ledger, subscription, "payment_failed");
}

} // namespace

Resource newPaymentIntent(Ledger& ledger, const QJsonObject& fields)
{
    return ledger.put(ledger.make("payment_intent", "pi", fields).set("status", "requires_payment_method"),
                      "payment_intent.created");
}

bool chargeCard(Ledger& ledger, const QString& paymentIntentId, const Resource& card)
{
    Resource intent = ledger.find(paymentIntentId);
    const bool works = card["_test_card"] == goodCard;
    Resource charge = ledger.make("charge", "ch",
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
    ledger.put(charge, works ? "charge.succeeded" : "charge.failed");
    intent.set("latest_charge", charge.id());
    if (works)
        intent.set(
            {{"status", "succeeded"}, {"amount_received", intent["amount"]}, {"payment_method", card["id"]}});
    ledger.put(intent, works ? "payment_intent.succeeded" : "payment_intent.payment_failed");
    return works;
}

void finalizeInvoice(Ledger& ledger, const QString& invoiceId)
{
    Resource invoice = ledger.find(invoiceId);
    addUp(ledger, invoice);
    Resource customer = ledger.find(invoice.customerId());
    const qint64 number = customer.number("_invoices") + 1;
    ledger.update(customer.set({{"_invoices", number}, {"currency", invoice["currency"]}}),
                  "customer.updated");
    const qint64 ending = std::min<qint64>(invoice.number("total") + invoice.number("starting_balance"), 0);
    if (const qint64 change = ending - invoice.number("starting_balance"); change != 0)
        changeBalance(ledger, customer.id(), change, invoice.text("currency"),
                      {{"type", "applied_to_invoice"}, {"invoice", invoiceId}});

    const QJsonValue dueDate =
        isSentToPay(invoice) ? ledger.now() + invoice.number("_days_until_due") * day : QJsonValue();
    invoice.set({{"status", "open"},
                 {"number", customer.text("invoice_prefix") + QString("-%1").arg(number, 4, 10, QChar('0'))},
                 {"ending_balance", ending},
                 {"effective_at", ledger.now()},
                 {"automatically_finalizes_at", QJsonValue()},
                 {"due_date", dueDate}});
    invoice.set("_due",
                invoice.flag("auto_advance") && !isSentToPay(invoice) ? ledger.now() + hour : dueDate);
    invoice.setIn("status_transitions", "finalized_at", ledger.now());
    if (invoice.number("amount_due") > 0)
        openPayment(ledger, invoice);
    saveInvoice(ledger, invoice, "finalized");
    if (invoice.number("amount_due") == 0)
        markPaid(ledger, invoice.set("attempted", true), 0);
}

bool collectInvoice(Ledger& ledger, const QString& invoiceId, const QString& cardId, bool manual)
{
    Resource invoice = ledger.find(invoiceId);
    if (invoice.is({"paid"}))
        return true;
    if (!manual || !invoice.flag("attempted"))
        invoice.set({{"attempted", true}, {"attempt_count", invoice.number("attempt_count") + 1}});
    Resource payment = ledger.find(invoice.text("_payment"));
    const QString intentId = payment.child("payment").text("payment_intent");
    // A credit note may have lowered what is owed since the payment was opened.
    const qint64 owed = invoice.number("amount_remaining");
    ledger.put(ledger.find(intentId).set("amount", owed));
    if (cardId.isEmpty() || !chargeCard(ledger, intentId, ledger.find(cardId))) {
        noteFailure(ledger, invoice, manual);
        return false;
    }
    payment.set({{"status", "paid"}, {"amount_requested", owed}, {"amount_paid", owed}})
        .setIn("status_transitions", "paid_at", ledger.now());
    ledger.put(payment, "invoice_payment.paid");
    markPaid(ledger, invoice, owed);
    return true;
}

void markPaid(Ledger& ledger, Resource invoice, qint64 amount)
{
    cancelPayment(ledger, invoice);
    invoice.set({{"status", "paid"},
                 {"amount_paid", amount},
                 {"amount_remaining", 0},
                 {"auto_advance", false},
                 {"next_payment_attempt", QJsonValue()},
                 {"_due", QJsonValue()}});
    saveInvoice(ledger, invoice.setIn("status_transitions", "paid_at", ledger.now()), "paid");
    if (!ledger.find(invoice.text("_payment")).is({"canceled"}))
        ledger.announce("invoice.payment_succeeded", invoice);
    moveSubscription(ledger, invoice, {"incomplete", "past_due"}, "active");
    if (Resource waiting = ledger.find(subscriptionIdOf(invoice));
        waiting.flag("_resumes") && waiting.is({"paused"}) && waiting["latest_invoice"] == invoice.id()) {
        waiting.set({{"status", "active"}, {"status_details", QJsonValue()}, {"_resumes", QJsonValue()}});
        ledger.announce("customer.subscription.resumed", saveSubscription(ledger, waiting));
    }
}

void closeInvoice(Ledger& ledger, const QString& invoiceId, const QString& status)
{
    Resource invoice = ledger.find(invoiceId);
    const bool isVoid = status == u"void";
    invoice.set({{"status", status},
                 {"auto_advance", false},
                 {"next_payment_attempt", QJsonValue()},
                 {"_due", QJsonValue()}});
    invoice.setIn("status_transitions", isVoid ? "voided_at" : "marked_uncollectible_at", ledger.now());
    if (isVoid) {
        cancelPayment(ledger, invoice);
        if (const qint64 used = invoice.number("starting_balance") - invoice.number("ending_balance");
            used != 0)
            changeBalance(ledger, invoice.customerId(), used, invoice.text("currency"),
                          {{"type", "unapplied_from_invoice"}, {"invoice", invoiceId}});
    }
    saveInvoice(ledger, invoice, isVoid ? "voided" : "marked_uncollectible");
    moveSubscription(ledger, invoice, {"past_due"}, "active");
    moveSubscription(ledger, invoice, {"incomplete"}, isVoid ? "incomplete_expired" : "active");
}

void billNow(Ledger& ledger, const QString& invoiceId, const QString& paymentBehavior)
{
    if (paymentBehavior == u"preview")
        return;
    finalizeInvoice(ledger, invoiceId);
    Resource invoice = ledger.find(invoiceId);
    if (invoice.is({"paid"}) || isSentToPay(invoice))
        return;
    if (paymentBehavior == u"default_incomplete") {
        ledger.put(invoice.set("_due", {}));
        return moveSubscription(ledger, invoice, {"active"}, "past_due");
    }
    const QString card = cardToCharge(ledger, invoice.customerId(), ledger.find(subscriptionIdOf(invoice)));
    if (card.isEmpty())
        throw ApiError("This customer has no attached payment source or default payment method.", {},
                       "resource_missing");
    if (!collectInvoice(ledger, invoiceId, card, false) && paymentBehavior == u"error_if_incomplete")
        throw ApiError::declined(false);
}

void wakeInvoice(Ledger& ledger, Resource invoice)
{
    const Resource subscription = ledger.find(subscriptionIdOf(invoice));
    const QString paused =
        invoice.is({"draft"}) ? subscription.child("pause_collection").text("behavior") : QString();
    ledger.put(invoice.set("_due", {}));
    if (paused == u"keep_as_draft") {
        ledger.update(invoice.set({{"auto_advance", false}, {"automatically_finalizes_at", QJsonValue()}}),
                      "invoice.updated");
        return;
    }
    if (invoice.is({"draft"})) {
        finalizeInvoice(ledger, invoice.id());
    } else if (isSentToPay(invoice)) {
        ledger.announce("invoice.overdue", invoice);
        if (subscription.is({"active"}))
            saveSubscription(ledger, Resource(subscription).set("status", "past_due"));
    }
    if (!ledger.find(invoice.id()).is({"open"}))
        return;
    if (!paused.isEmpty())
        closeInvoice(ledger, invoice.id(), paused == u"void" ? "void" : "uncollectible");
    else if (!isSentToPay(invoice))
        collectInvoice(ledger, invoice.id(), cardToCharge(ledger, invoice.customerId(), subscription), false);
}

} // namespace billhook::sandbox
