#pragma once

#include "billing/objects.h"
#include "stripe/request.h"

// The Stripe requests that fixes send.
namespace billhook::stripe {

/// Always name the item: without its id, Stripe adds another. A new price needs the quantity too.
QJsonObject itemParams(const QString& itemId, const QString& priceId, std::optional<qint64> quantity);
QJsonObject itemRemoval(const QString& itemId);

struct Proration {
    Instant from{};
    bool restartsPeriod = false;
};

/// With a proration the change is billed at once, and a declined card leaves the subscription unchanged.
Request changeItems(const QString& subscriptionId, const QJsonArray& items,
                    const std::optional<Proration>& proration);
Request extendTrial(const QString& subscriptionId, Instant until);
Request applyCoupon(const QString& subscriptionId, const QString& couponId);
Request cancelAtPeriodEnd(const QString& subscriptionId, bool hasMixedPeriods);
/// Clears `cancel_at_period_end` or `cancel_at`, whichever was used. Stripe rejects both in one request.
Request undoCancellation(const Subscription& subscription);
Request cancelNow(const QString& subscriptionId);
Request pauseCollection(const QString& subscriptionId, MaybeInstant until);
Request resumeCollection(const QString& subscriptionId);
Request pauseSubscription(const QString& subscriptionId);
bool hasFlexibleBilling(const QJsonObject& subscription);
/// Only in flexible billing does it charge. In classic billing, its invoice must then be paid.
Request resumeSubscription(const QString& subscriptionId, bool isFlexible);

/// Previews the invoice that `change`, one of the requests above, would create, using the same parameters.
Request previewOf(const Request& change);

/// `verb` is `pay`, `void` or `mark_uncollectible`.
Request actOnInvoice(const QString& invoiceId, const QString& verb);
Request paymentsOf(const QString& invoiceId);
/// Requests the charges of an invoice payment. Empty for money that did not pass through Stripe.
std::optional<Request> chargesBehind(const QJsonObject& invoicePayment);
Request createRefund(const QString& chargeId, qint64 amount);
Request refundsOf(const QString& chargeId);

struct CreditNoteTerms {
    QString invoiceId{};
    qint64 amount = 0;
    qint64 paidBack = 0; ///< The part of `amount` that was already paid.
    bool refunds = false;
    bool emails = false;
};

Request createCreditNote(const CreditNoteTerms& terms);
Request previewCreditNote(const CreditNoteTerms& terms);
Request creditNotesOf(const QString& invoiceId);
Request creditBalance(const QString& customerId, const Money& credit);
Request balanceTransactionsOf(const QString& customerId);

} // namespace billhook::stripe
