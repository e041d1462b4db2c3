#pragma once

#include "base/instant.h"

namespace billhook::stripe {

/// Estimates Stripe's clock from the `Date` headers of its responses. Each is a whole second at some moment
/// during a request, so each narrows the offset between Stripe's clock and our steady clock.
class RemoteClock {
public:
    using Moment = std::chrono::steady_clock::time_point;

    /// Returns the earliest time that Stripe's clock can have shown at `sent`.
    Instant learn(Moment sent, Moment answered, Instant date)
    {
        const auto least = date.time_since_epoch() - answered.time_since_epoch();
        const auto most = date.time_since_epoch() + std::chrono::seconds(1) - sent.time_since_epoch();
        // Beyond `most`, a clock was set and what we knew no longer holds.
        m_leastLead = m_leastLead < most ? std::max(m_leastLead, least) : least;
        return Instant(std::chrono::floor<std::chrono::seconds>(sent.time_since_epoch() + m_leastLead));
    }

private:
    Moment::duration m_leastLead = Moment::duration::min();
};

} // namespace billhook::stripe
