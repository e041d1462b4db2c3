#pragma once

#include "billing/revenue/review.h"
#include "store/database.h"

namespace billhook::finance {

constexpr qsizetype mostReviewed = 5000;

/// Marks all the invoices or none, each with an entry in the audit log. An empty `mark` makes them unreviewed
/// again. Throws an Error for an id that is not an invoice's. Returns how many were marked, skipping those
/// that already had this mark and get no note.
int review(store::Database& db, const QStringList& invoiceIds, std::optional<ReviewMark> mark,
           const QString& note, Instant now);

/// Empty for an invoice that was never marked.
QString reviewText(const Review& review);

} // namespace billhook::finance
