#pragma once

#include "billing/audit_entry.h"
#include "billing/revenue/review.h"
#include "billing/subscription_state.h"
#include "billing/support/payment_status.h"
#include "billing/words/timeline.h"

namespace billhook::ui {

/// A state as a pill shows it: always the word as well as the colour.
struct Badge {
    QString text{};
    Tone tone = Tone::Neutral;
    bool operator==(const Badge&) const = default;
};

Badge badgeOf(State state);
Badge badgeOf(PaymentStatus status);
Badge badgeOf(Outcome outcome);
Badge badgeOf(Result result);
Badge badgeOf(const Review& review);
/// A paid invoice whose money went back says that instead.
Badge invoiceBadge(const QString& status, bool deleted, std::optional<PaymentStatus> reversal);
/// For any status of Stripe's.
Badge statusBadge(const QString& status, bool deleted = false);

} // namespace billhook::ui
