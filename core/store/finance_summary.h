#pragma once

#include "billing/audit_entry.h"
#include "billing/revenue/mrr.h"
#include "billing/revenue/review.h"
#include "billing/support/payment_status.h"
#include "store/customer_summaries.h"

namespace billhook::store {

/// The part of a customer's summary that finance reads.
struct FinanceSummary {
    QMap<QString, QList<MrrSpan>> spans; ///< By subscription.
    InvoiceAnomalies anomalies;
    QHash<QString, QString> digests;                        ///< By invoice.
    QHash<QString, std::optional<PaymentStatus>> reversals; ///< By invoice.
    QStringList dependencies;
};

QList<WriteStep> stepsToStore(const QString& customerId, const FinanceSummary& financeSummary);

/// The spans that have begun by `until`.
QList<MrrSpan> mrrSpans(Database& db, const QString& appId, Instant until);

struct OpenAnomaly {
    QString objectId{};
    InvoiceAnomaly kind = InvoiceAnomaly::Overdue;
    QString customerId{};
    MaybeInstant at{};
    QString number{};
    std::optional<Money> total{};
    Review review{};
};
/// Sorted by kind, then newest first.
QList<OpenAnomaly> openAnomalies(Database& db, const QString& appId);
QList<InvoiceAnomaly> anomaliesOf(Database& db, const QString& objectId);
qint64 countAnomalies(Database& db, InvoiceAnomaly kind);

struct StoredReview {
    Review review{};
    std::optional<AuditEntry> entry{};
};
StoredReview reviewOf(Database& db, const QString& invoiceId);
/// Marks the invoice as of its stored digest. An empty `mark` makes it unreviewed again.
void putReview(Database& db, const QString& invoiceId, std::optional<ReviewMark> mark,
               const QString& auditId);

} // namespace billhook::store
