#pragma once

#include "billing/customer_records.h"

namespace billhook {

/// A renewal that has not been paid.
struct Arrears {
    MaybeInstant since{}; ///< The first sign, from which grace counts.
    QString eventId{};    ///< The event that was that sign, if one was.
    std::optional<Invoice> invoice{};
};

/// Empty when the subscription is paid up. Retries, reads and arrival order never move `since`.
std::optional<Arrears> arrearsOf(const Subscription& subscription, const CustomerRecords& records);

} // namespace billhook
