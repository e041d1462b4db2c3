#pragma once

#include "store/listing/directory.h"

namespace billhook::store {

/// The payments that a search text describes, by their card, amount, day or receipt.
struct PaymentMatches {
    QString condition = "1 = 0"; ///< On `charges`. It matches all of them.
    Values values{};
    /// The newest of them, with their customers and invoices.
    QStringList related{};
};

PaymentMatches searchPayments(Database& db, const NameIndex& nameIndex, const QString& text);

} // namespace billhook::store
