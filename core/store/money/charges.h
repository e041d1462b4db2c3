#pragma once

#include "billing/objects.h"
#include "store/database.h"

namespace billhook::store {

// The rows of the Payments and Disputes tables.

/// Call after putPayment(). A refund or a dispute changes the row of its charge, whichever came first.
void putChargeRows(Database& db, const Payment& payment);

/// The customer's charges with their refunds and disputes, their credit notes, and their one-time checkouts.
QList<Payment> paymentsOfCustomer(Database& db, const QString& customerId);
/// For a refund or a dispute, which names only its payment. Empty if the charge is not mirrored, or a
/// guest's.
QString customerOfPayment(Database& db, const QString& paymentId);

} // namespace billhook::store
