#pragma once

#include "billing/review.h"
#include "store/database.h"

namespace billhook::finance {

constexpr qsizetype mostReviewed = 5000;

/// Marks all of them or none, each with an entry in the audit log. Without a mark they are unreviewed
/// again. An id that is no invoice's is an Error. Gives how many were not so already.
int review(store::Database& db, const QStringList& invoiceIds, std::optional<ReviewMark> mark,
           const QString& note, Instant now);

/// Empty for an invoice that was never marked.
QString reviewText(const Review& review);

} // namespace billhook::finance
