#pragma once

#include "billing/audit_entry.h"
#include "billing/revenue/review.h"
#include "billing/subscription_state.h"
#include "billing/words/timeline.h"

namespace billhook::ui {

/// A state as a pill shows it: always the word as well as the colour.
struct Badge {
    QString text{};
    Tone tone = Tone::Neutral;
    bool operator==(const Badge&) const = default;
};

Badge badgeOf(State state);
Badge badgeOf(Outcome outcome);
Badge badgeOf(Result result);
Badge badgeOf(const Review& review);
/// For any status of Stripe's.
Badge statusBadge(const QString& status, bool deleted = false);

} // namespace billhook::ui
