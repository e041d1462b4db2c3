#pragma once

#include "billing/audit_entry.h"
#include "billing/mrr.h"
#include "billing/review.h"
#include "store/database.h"

namespace billhook::store {

/// The part of a customer's standing that finance reads.
struct FinanceSummary {
    QList<MrrSpan> spans;
    InvoiceAnomalies anomalies;
    QHash<QString, QString> digests; ///< By invoice.
    QStringList dependencies;
};

void putFinanceSummary(Database& db, const QString& customerId, const FinanceSummary& financeSummary);

/// The customer's own, and those that came inside these objects. Each has its coupon, where that is known.
QHash<QString, Discount> discountsOf(Database& db, const QString& customerId, const QList<Version>& holders,
                                     const QList<Invoice>& invoices);

/// All that have begun by then.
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
/// By kind, and the newest first.
QList<OpenAnomaly> openAnomalies(Database& db, const QString& appId);
QList<InvoiceAnomaly> anomaliesOf(Database& db, const QString& objectId);
qint64 countAnomalies(Database& db, InvoiceAnomaly kind);

struct StoredReview {
    Review review{};
    std::optional<AuditEntry> entry{};
};
StoredReview reviewOf(Database& db, const QString& invoiceId);
/// Of the invoice as its standing has it. Without a mark, it is unreviewed again.
void putReview(Database& db, const QString& invoiceId, std::optional<ReviewMark> mark,
               const QString& auditId);

} // namespace billhook::store
