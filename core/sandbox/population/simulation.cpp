#include "sandbox/population/simulation.h"

#include "sandbox/clock.h"

namespace billhook::sandbox {

qint64 Simulation::daysFromNow(int least, int most)
{
    return m_sandbox.store().now() + least * day + random.bounded((most - least) * day);
}

void Simulation::maybe(int percent, std::pair<int, int> days, const Action& action)
{
    if (chance(percent))
        plan(daysFromNow(days.first, days.second), action);
}

void Simulation::runUntil(qint64 time)
{
    while (!m_plans.empty() && m_plans.begin()->first <= time) {
        const auto next = m_plans.extract(m_plans.begin());
        m_sandbox.change([&](ObjectStore& store) { advanceClock(store, next.key()); });
        try {
            m_sandbox.change(next.mapped());
        } catch (const ApiError&) {
            // Harmless: people also try what is no longer possible, such as upgrading after they have left.
        }
    }
    m_sandbox.change([&](ObjectStore& store) { advanceClock(store, time); });
}

} // namespace billhook::sandbox
