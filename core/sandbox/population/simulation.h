#pragma once

#include "sandbox/sandbox.h"

namespace billhook::sandbox {

/// What made-up people are going to do to a sandbox, and the dice that decide it.
class Simulation {
public:
    using Action = std::function<void(ObjectStore&)>;

    Simulation(Sandbox& sandbox, quint32 seed) : random(seed), m_sandbox(sandbox) {}

    QRandomGenerator random;
    bool chance(int percent) { return random.bounded(100) < percent; }
    QString anyOf(const QStringList& choices) { return choices[random.bounded(choices.size())]; }
    qint64 daysFromNow(int least, int most);

    void plan(qint64 at, const Action& action) { m_plans.emplace(at, action); }
    /// With this chance, plans the action for between so many days from now.
    void maybe(int percent, std::pair<int, int> days, const Action& action);
    void runUntil(qint64 time);

private:
    Sandbox& m_sandbox;
    std::multimap<qint64, Action> m_plans;
};

} // namespace billhook::sandbox
