#pragma once

#include "store/deliveries/delivery_attempts.h"
#include "store/deliveries/forwarding.h"

namespace billhook::workbench {

/// Webhook statistics, whichever program received the webhooks.
struct WebhookHealth {
    static constexpr std::chrono::hours span{24};
    static constexpr qint64 timedAnswers = 1000;

    qint64 lastHour = 0;
    store::Traffic traffic{};
    /// Response times of the latest `timedAnswers` webhooks within `span`. Empty if there were none.
    std::optional<std::chrono::microseconds> median{};
    std::optional<std::chrono::microseconds> slowest99{};
    qsizetype unknownPrices = 0; ///< How many subscriptions are on an unknown price.
    qsizetype endpoints = 0;
    qint64 waiting = 0;
    QString forwardingProblem{};
};

WebhookHealth webhookHealth(store::Database& db, Instant realTime);

} // namespace billhook::workbench
