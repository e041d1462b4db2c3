#pragma once

#include "store/delivery_attempts.h"
#include "store/forwarding.h"

namespace billhook::workbench {

/// How webhooks have fared, whichever program took them.
struct WebhookHealth {
    static constexpr std::chrono::hours span{24};
    static constexpr qint64 timedAnswers = 1000;

    qint64 lastHour = 0;
    store::Traffic traffic{};
    /// Of the latest answers in that span. Empty if there was none.
    std::optional<std::chrono::microseconds> median{};
    std::optional<std::chrono::microseconds> slowest99{};
    qsizetype unknownPrices = 0; ///< The subscriptions that are on one.
    qsizetype endpoints = 0;
    qint64 waiting = 0;
    QString forwardingProblem{};
};

WebhookHealth webhookHealth(store::Database& db, Instant realTime);

} // namespace billhook::workbench
