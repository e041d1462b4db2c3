#pragma once

#include "sandbox/payments/intents.h"

// An invoice's life from draft to its end. What each step does to its subscription is in
// subscription_status.h.
namespace billhook::sandbox {

/// How long an invoice that something waits for stays open: a first payment, a pending update or a
/// resumption.
constexpr qint64 paymentWindow = 23 * hour;

/// How an invoice that a request raises is collected. The first four are Stripe's `payment_behavior`.
struct Collection {
    enum Behavior {
        AllowIncomplete,
        DefaultIncomplete,
        ErrorIfIncomplete,
        PendingIfIncomplete,
        InAnHour,
        Preview
    };

    Behavior behavior = AllowIncomplete;
    Confirmation how{};
};

/// An invoice with nothing due is paid at once.
void finalizeInvoice(ObjectStore& store, const QString& invoiceId);
/// Makes one payment attempt, and returns the PaymentIntent. Only an automatic one moves the retry schedule.
Resource collectInvoice(ObjectStore& store, const QString& invoiceId, const QString& methodId,
                        const Confirmation& how, bool isAutomatic);
/// For when an invoice's PaymentIntent has moved by another way: confirmed, authenticated or cleared.
void followPayment(ObjectStore& store, const Resource& intent);
/// Whether a bank debit for it is on its way.
bool isClearing(const ObjectStore& store, const Resource& invoice);
/// Throws the card error that a request gets if its attempt neither succeeded nor is clearing.
void requirePayment(const Resource& intent, const QString& subject, bool keepsChanges);

void markPaid(ObjectStore& store, Resource invoice, qint64 amount);
/// `status` is `void` or `uncollectible`.
void closeInvoice(ObjectStore& store, const QString& invoiceId, const QString& status);
/// Opens a paid invoice again.
void detachPayment(ObjectStore& store, Resource invoice);

/// Finalizes and collects a draft, as `collection` says.
void billNow(ObjectStore& store, const QString& invoiceId, const Collection& collection);
void processDueInvoice(ObjectStore& store, Resource invoice);

} // namespace billhook::sandbox
