#pragma once

#include "billing/objects.h"
#include "stripe/request.h"

// The requests of support's fixes.
namespace billhook::stripe {

/// Always name the item: without its id, Stripe adds another. A new price needs the quantity too.
QJsonObject itemParams(const QString& itemId, const QString& priceId, std::optional<qint64> quantity);
QJsonObject itemRemoval(const QString& itemId);

struct Proration {
    Instant from{};
    bool restartsPeriod = false;
};

/// With a proration it is billed at once, and a card that fails leaves everything as it was.
Request changeItems(const QString& subscriptionId, const QJsonArray& items,
                    const std::optional<Proration>& proration);
Request extendTrial(const QString& subscriptionId, Instant until);
Request applyCoupon(const QString& subscriptionId, const QString& couponId);
Request cancelAtPeriodEnd(const QString& subscriptionId);
/// In whichever way it was spelled. Stripe refuses both at once.
Request undoCancellation(const Subscription& subscription);
Request cancelNow(const QString& subscriptionId);
Request pauseCollection(const QString& subscriptionId, MaybeInstant until);
Request resumeCollection(const QString& subscriptionId);
Request pauseSubscription(const QString& subscriptionId);
Request resumeSubscription(const QString& subscriptionId);

/// Asks which invoice one of the requests above would lead to, with that request's own parameters.
Request previewOf(const Request& change);

/// `verb` is `pay`, `void` or `mark_uncollectible`.
Request actOnInvoice(const QString& invoiceId, const QString& verb);
Request paymentsOf(const QString& invoiceId);
/// What an invoice payment was paid through. Empty for money that did not pass through Stripe.
std::optional<Request> chargesBehind(const QJsonObject& invoicePayment);
Request createRefund(const QString& chargeId, qint64 amount);
Request refundsOf(const QString& chargeId);

struct CreditNoteTerms {
    QString invoiceId{};
    qint64 amount = 0;
    qint64 paidBack = 0; ///< The part of it that was already paid.
    bool refunds = false;
    bool emails = false;
};

Request createCreditNote(const CreditNoteTerms& terms);
Request previewCreditNote(const CreditNoteTerms& terms);
Request creditNotesOf(const QString& invoiceId);
Request creditBalance(const QString& customerId, const Money& credit);
Request balanceTransactionsOf(const QString& customerId);

} // namespace billhook::stripe
