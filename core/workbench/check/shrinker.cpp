#include "workbench/check/shrinker.h"

namespace billhook::workbench {
namespace {

using TrialDeliveries = QList<TrialDelivery>;
using Shows = std::function<bool(const TrialDeliveries&)>;

/// Keeps the last. Most faults take two events, so every pair is tried before runs of events are dropped.
TrialDeliveries shortest(TrialDeliveries all, const Shows& shows)
{
    if (all.size() < 2)
        return all;
    if (shows({all.last()}))
        return {all.last()};
    for (qsizetype i = all.size() - 2; i >= 0; --i) {
        if (TrialDeliveries pair{all[i], all.last()}; shows(pair))
            return pair;
    }
    for (qsizetype run = all.size() / 2; run > 0;) {
        const qsizetype before = all.size();
        for (qsizetype from = 0; from + run < all.size();) {
            if (const TrialDeliveries fewer = all.first(from) + all.mid(from + run); shows(fewer))
                all = fewer;
            else
                from += run;
        }
        run = run == 1 && all.size() < before ? 1 : run / 2;
    }
    return all;
}

class Shrinker {
public:
    Shrinker(Harness& harness, const Script& script, const Trial& trial, const Trace& trace)
        : m_harness(harness), m_script(script), m_failure{.trial = trial, .trace = trace}
    {
        m_failure.trial.deliveries.resize(trace.observations.last().sent);
        m_failure.trial.lastStep = trace.observations.last().step;
    }

    Failure carryOut()
    {
        Trial& trial = m_failure.trial;
        if (std::exchange(trial.isAtOnce, false)) {
            const Trace inTurn = m_harness.run(m_script, trial, ObserveWhen::AtTheEnd);
            if (inTurn.passed()) {
                examineRace();
                return m_failure;
            }
            m_failure.trace = inTurn;
        }
        m_failure.trace.refused.isEmpty() ? examineWrongTier() : examineRefusal();
        m_failure.isOrderToBlame = m_failure.repeats && passesInOrder(trial);
        return m_failure;
    }

private:
    /// False if they are in order already.
    bool passesInOrder(Trial trial)
    {
        if (std::ranges::is_sorted(trial.deliveries, {}, &TrialDelivery::event))
            return false;
        std::ranges::stable_sort(trial.deliveries, {}, &TrialDelivery::event);
        for (TrialDelivery& delivery : trial.deliveries)
            delivery.step = trial.lastStep;
        return m_harness.run(m_script, trial, ObserveWhen::AroundTheLast).passed();
    }

    /// `isSame` keeps the search from sliding to some other fault. Where the tier is at issue, only events
    /// that leave the right one as it was are worth a trial.
    void shorten(const std::optional<QString>& rightTier,
                 const std::function<bool(const Trial&, const Trace&)>& isSame)
    {
        Trial trial = m_failure.trial;
        shortest(trial.deliveries, [&](const TrialDeliveries& deliveries) {
            if (rightTier
                && m_harness.expectedAccess(m_script, deliveries, trial.lastStep).tier != *rightTier)
                return false;
            trial.deliveries = deliveries;
            const Trace trace = m_harness.run(m_script, trial, ObserveWhen::AroundTheLast);
            if (!isSame(trial, trace))
                return false;
            m_failure.trial = trial;
            m_failure.trace = trace;
            return true;
        });
    }

    /// A race may not show twice, so fewer events count only once they too have been seen to fail.
    void examineRace()
    {
        m_failure.kind = Failure::Kind::Race;
        m_failure.trial.isAtOnce = true;
        shorten(m_failure.trace.observations.last().right.tier, [this](const Trial& trial,
                                                                       const Trace& trace) {
            return !trace.passed()
                   && m_harness.run(m_script, {trial.deliveries, trial.lastStep}, ObserveWhen::AroundTheLast)
                          .passed();
        });
    }

    void examineRefusal()
    {
        m_failure.kind = Failure::Kind::Refusal;
        const qsizetype first = m_failure.trace.refused.first();
        const int status = m_failure.trace.answers[first].status;
        m_failure.trial.deliveries.resize(first + 1);
        m_failure.trace.answers.resize(first + 1);
        m_failure.trial.lastStep = m_failure.trial.deliveries.last().step;
        shorten(std::nullopt,
                [status](const Trial&, const Trace& trace) { return trace.answers.last().status == status; });
    }

    void examineWrongTier()
    {
        Trace watched = m_harness.run(m_script, m_failure.trial, ObserveWhen::AfterEachEvent);
        m_failure.repeats = !watched.observations.last().agrees;
        if (!m_failure.repeats)
            return;

        // Cut where the app went wrong for good.
        while (watched.observations.size() > 1
               && !watched.observations[watched.observations.size() - 2].agrees)
            watched.observations.removeLast();
        const Observation wrong = watched.observations.last();
        watched.answers.resize(wrong.sent);
        m_failure.trial.deliveries.resize(wrong.sent);
        m_failure.trial.lastStep = wrong.step;
        m_failure.trace = watched;

        const auto tierBefore = [&](const Trace& trace) {
            const Observation before = trace.observations.value(trace.observations.size() - 2);
            if (trace.observations.size() < 2)
                return m_harness.plans().app.freeTier().id;
            return before.agrees ? before.reported.tier : QString();
        };
        const bool isByOrder = passesInOrder(m_failure.trial);
        shorten(wrong.right.tier, [&](const Trial& trial, const Trace& trace) {
            const Observation& last = trace.observations.last();
            return !last.agrees && last.reported.tier == wrong.reported.tier
                   && tierBefore(trace) == tierBefore(watched) && (!isByOrder || passesInOrder(trial));
        });
    }

    Harness& m_harness;
    const Script& m_script;
    Failure m_failure;
};

} // namespace

Failure shrink(Harness& harness, const Script& script, const Trial& trial, const Trace& trace)
{
    return Shrinker(harness, script, trial, trace).carryOut();
}

} // namespace billhook::workbench
