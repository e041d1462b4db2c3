#pragma once

#include "base/instant.h"
#include "base/names.h"

namespace billhook {

/// Stripe rejects usage older than this.
constexpr std::chrono::days oldestUsage(35);
/// And usage that is dated further ahead than this.
constexpr std::chrono::minutes usageMayLeadBy(5);
/// How long Stripe is sure to recognise a meter event that is sent again.
constexpr std::chrono::hours usageIsRememberedFor(24);

enum class UsageState { Waiting, Sent, OutcomeUnknown, TooOld, Refused };

template <>
struct Names<UsageState> {
    static constexpr std::array all{"waiting", "sent", "outcome_unknown", "too_old", "refused"};
};

struct UsageReport {
    QString id{};
    QString appId{};
    QString userId{};
    QString customerId{};
    QString eventName{};
    qint64 quantity = 0;
    Instant at{};
    UsageState state = UsageState::Waiting;
    qint64 tries = 0;
    MaybeInstant unsureSince{}; ///< The first try that Stripe may have acted on.
    QString note{};

    /// Returns Waiting while the report can be sent without being rejected as too old or counted twice.
    UsageState stateAt(Instant now) const
    {
        // The minutes to spare cover a slow request and a clock that is a little off.
        if (unsureSince && now > *unsureSince + usageIsRememberedFor - std::chrono::minutes(5))
            return UsageState::OutcomeUnknown;
        if (now > at + oldestUsage)
            return unsureSince ? UsageState::OutcomeUnknown : UsageState::TooOld;
        return UsageState::Waiting;
    }
};

} // namespace billhook
