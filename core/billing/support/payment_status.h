#pragma once

#include "billing/revenue/review.h"

namespace billhook {

// What became of the money that a customer was charged.

enum class PaymentStatus { Succeeded, Pending, Failed, PartlyRefunded, Refunded, Disputed };

template <>
struct Names<PaymentStatus> {
    static constexpr std::array all{"succeeded",       "pending",  "failed",
                                    "partly_refunded", "refunded", "disputed"};
};

/// A bank's question about a payment, for which no money has been taken back.
bool isInquiry(const QString& disputeStatus);
bool awaitsResponse(const QString& disputeStatus);
bool isOpenDispute(const QString& disputeStatus);

struct ChargeOutcome {
    PaymentStatus status = PaymentStatus::Succeeded;
    qint64 refunded = 0;
    MaybeInstant refundedAt{}; ///< Only if there was just one refund.
};

/// `related` has the charge itself, with the refunds and disputes of its payment. A dispute that was won
/// no longer counts.
ChargeOutcome outcomeOf(const Payment& charge, const QList<Payment>& related);

/// PartlyRefunded, Refunded or Disputed, for an invoice whose money has gone back. Otherwise empty.
std::optional<PaymentStatus> reversalOf(const Invoice& invoice, const QList<Payment>& payments);

/// What a customer has paid in one currency.
struct NetPaid {
    QString currency{};
    qint64 paid = 0;
    qint64 refunded = 0;
    qint64 disputed = 0; ///< Taken back by chargebacks that are open or lost.
    bool overflows = false;

    Money net() const { return {paid - refunded - disputed, currency}; }
};

/// `all` has the customer's charges with their refunds and disputes, and their one-time checkouts. Money
/// that both an invoice and a charge tell of counts once, even where nothing mirrored links the two.
QList<NetPaid> netPaidOf(const QList<Invoice>& invoices, const PaymentsByInvoice& byInvoice,
                         const QList<Payment>& all);

} // namespace billhook
