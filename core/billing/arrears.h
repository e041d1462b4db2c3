#pragma once

#include "billing/customer_records.h"

namespace billhook {

/// A renewal, or a change, that has not been paid.
struct Arrears {
    MaybeInstant since{}; ///< The first evidence of non-payment. The grace period starts here.
    QString eventId{};    ///< The event that gave that evidence, if any.
    std::optional<Invoice> invoice{};
};

/// The invoice's failed attempts, as events told of them or else as the invoice itself shows.
QList<Stamp> failuresOf(const Invoice& invoice, const CustomerRecords& records);

/// When the version was true. A bare object from a file has no time, but is no older than its period.
MaybeInstant timeOf(const Subscription& version);

/// Empty when the subscription is paid up. Retries, reads and arrival order never move `since`.
std::optional<Arrears> arrearsOf(const Subscription& subscription, const CustomerRecords& records);

} // namespace billhook
