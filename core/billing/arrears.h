#pragma once

#include "billing/customer_records.h"

namespace billhook {

/// A renewal that has not been paid.
struct Arrears {
    MaybeInstant since{}; ///< The first evidence of non-payment. The grace period starts here.
    QString eventId{};    ///< The event that gave that evidence, if any.
    std::optional<Invoice> invoice{};
};

/// Empty when the subscription is paid up. Retries, reads and arrival order never move `since`.
std::optional<Arrears> arrearsOf(const Subscription& subscription, const CustomerRecords& records);

} // namespace billhook
