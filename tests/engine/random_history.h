#pragma once

#include "tests/support/story.h"

namespace billhook::test {

/// One thing that happens, as three small numbers, so that a failing history can be shrunk: the action, the
/// time since the previous step, and which object or value it picks.
using Step = std::tuple<int, int, int>;

/// Plays out steps as Stripe would, for two users who share customers in awkward ways.
class RandomHistory : public Story {
public:
    static constexpr int choices = 60;

    RandomHistory(const std::vector<Step>& steps, Shape shape);

    QStringList users() const { return {user, "user_other"}; }
    qint64 lastMoment() const { return m_at; }
    /// Each subscription and invoice as it finally stands at Stripe.
    QList<QJsonObject> truth() const;

private:
    void act(int action, int pick);
    void actOnSubscription(int action, int pick, Billed& subscription);
    void actOnInvoice(int pick, Billed& invoice);

    qint64 m_at = 0;
    QList<Billed> m_subscriptions;
    QList<Billed> m_invoices;
};

} // namespace billhook::test
