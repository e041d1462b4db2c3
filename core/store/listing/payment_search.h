#pragma once

#include "store/listing/directory.h"

namespace billhook::store {

/// The payments that a search text describes, by their card, amount, day or receipt.
struct PaymentMatches {
    /// The newest of them, with their customers and invoices.
    QStringList related{};
    /// SQL on `charges` that begins with `OR`, for the payments that `related` leaves out. Empty if it has
    /// all.
    QString others{};
    Values values{};
};

PaymentMatches searchPayments(Database& db, const NameIndex& nameIndex, const QString& text);

} // namespace billhook::store
