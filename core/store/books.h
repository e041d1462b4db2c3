#pragma once

#include "billing/audit_entry.h"
#include "billing/mrr.h"
#include "billing/review.h"
#include "store/database.h"

namespace billhook::store {

/// The part of a customer's standing that finance reads.
struct Books {
    QList<MrrSpan> spans;
    Exceptions exceptions;
    QHash<QString, QString> prints; ///< By invoice.
    QStringList dependencies;
};

void putBooks(Database& db, const QString& customerId, const Books& books);

/// The customer's own, and those that came inside these objects. Each has its coupon, where that is known.
QHash<QString, Discount> discountsOf(Database& db, const QString& customerId, const QList<Version>& holders,
                                     const QList<Invoice>& invoices);

/// All that have begun by then.
QList<MrrSpan> mrrSpans(Database& db, const QString& appId, Instant until);

struct OpenException {
    QString objectId{};
    Exception kind = Exception::Overdue;
    QString customerId{};
    MaybeInstant at{};
    QString number{};
    std::optional<Money> total{};
    Review review{};
};
/// By kind, and the newest first.
QList<OpenException> openExceptions(Database& db, const QString& appId);
QList<Exception> exceptionsOf(Database& db, const QString& objectId);
qint64 countExceptions(Database& db, Exception kind);

struct StoredReview {
    Review review{};
    std::optional<AuditEntry> entry{};
};
StoredReview reviewOf(Database& db, const QString& invoiceId);
/// Of the invoice as its standing has it. Without a mark, it is unreviewed again.
void putReview(Database& db, const QString& invoiceId, std::optional<ReviewMark> mark,
               const QString& auditId);

} // namespace billhook::store
