#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Where the part of a credit note goes that the invoice no longer owes.
struct Repayment {
    Resources earlierRefunds{};
    qint64 refunded = 0;
    qint64 credited = 0;
    qint64 outOfBand = 0;
};

/// Credits so much of an invoice's line, with the same share of its discounts and taxes.
Resource creditLineOf(ObjectStore& store, const Resource& invoice, const Resource& line, qint64 amount,
                      const QString& param);
Resource customCreditLine(ObjectStore& store, const Resource& invoice, qint64 amount,
                          const QStringList& taxRateIds);
/// Whether the refund is of the invoice's payment, and no credit note accounts for it yet.
bool canBeLinked(const ObjectStore& store, const Resource& invoice, const Resource& refund);

/// Stores the credit note, and changes the invoice. `fields` go on the note. An error about its size names
/// `param`.
Resource issueCreditNote(ObjectStore& store, Resource invoice, const Resources& lines,
                         const Repayment& repayment, const Resource& fields, const QString& param);
Resource voidCreditNote(ObjectStore& store, Resource note);

} // namespace billhook::sandbox
