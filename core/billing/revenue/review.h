#pragma once

#include "billing/holdings.h"

namespace billhook {

// Invoice anomalies, and the marks that reviewers put on invoices.

enum class InvoiceAnomaly {
    LinesDiffer,
    BilledTwice,
    BilledAfterEnd,
    Overdue,
    StuckDraft,
    Disputed,
    RefundedWithAccess,
    NoInvoice, ///< The only anomaly that is about a subscription.
    PaidWithoutAccess
};
template <>
struct Names<InvoiceAnomaly> {
    static constexpr std::array all{
        "lines_differ",         "billed_twice", "billed_after_end",   "overdue", "stuck_draft", "disputed",
        "refunded_with_access", "no_invoice",   "paid_without_access"};
};

QString anomalyText(InvoiceAnomaly anomaly);

/// By invoice: its charges, refunds, disputes, credit notes and invoice payments.
using PaymentsByInvoice = QHash<QString, QList<Payment>>;

struct InvoiceAnomalies {
    QList<std::pair<QString, InvoiceAnomaly>> found{};
    QHash<QString, Instant> clearing{}; ///< By invoice: see clearingUntil().
    MaybeInstant nextChange{};          ///< When time alone may next open or close an anomaly.
};

/// The anomalies of one customer, whose invoices must be oldest first.
InvoiceAnomalies anomaliesIn(const CustomerRecords& records, const QList<SubscriptionState>& subscriptions,
                             const PaymentsByInvoice& payments, const QList<Payment>& pendingCharges,
                             Instant now);

/// Differs whenever the invoice's status, lines, amounts, refunds, credit notes or disputes do.
QString digestOf(const Invoice& invoice, const QList<Payment>& payments);

enum class ReviewMark { Reviewed, Flagged };
template <>
struct Names<ReviewMark> {
    static constexpr std::array all{"reviewed", "flagged"};
};

struct Review {
    std::optional<ReviewMark> mark{};
    bool hasChanged = false; ///< The invoice changed after it was marked, so it needs another review.

    /// `none`, `changed`, or the mark's name.
    QString name() const;
};

} // namespace billhook
