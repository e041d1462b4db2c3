#include "workbench/check/autopsy.h"

namespace billhook::workbench {
namespace {

using Postings = QList<Posting>;
using Shows = std::function<bool(const Postings&)>;

/// Keeps the last. Most faults take two events, so every pair is tried before runs of events are dropped.
Postings shortest(Postings all, const Shows& shows)
{
    if (all.size() < 2)
        return all;
    if (shows({all.last()}))
        return {all.last()};
    for (qsizetype i = all.size() - 2; i >= 0; --i) {
        if (Postings pair{all[i], all.last()}; shows(pair))
            return pair;
    }
    for (qsizetype run = all.size() / 2; run > 0;) {
        const qsizetype before = all.size();
        for (qsizetype from = 0; from + run < all.size();) {
            if (const Postings fewer = all.first(from) + all.mid(from + run); shows(fewer))
                all = fewer;
            else
                from += run;
        }
        run = run == 1 && all.size() < before ? 1 : run / 2;
    }
    return all;
}

class Autopsy {
public:
    Autopsy(Bench& bench, const Script& script, const Trial& trial, const Trace& trace)
        : m_bench(bench), m_script(script), m_failure{.trial = trial, .trace = trace}
    {
        m_failure.trial.postings.resize(trace.looks.last().sent);
        m_failure.trial.lastStep = trace.looks.last().step;
    }

    Failure carryOut()
    {
        Trial& trial = m_failure.trial;
        if (std::exchange(trial.isAtOnce, false)) {
            const Trace inTurn = m_bench.run(m_script, trial, Looking::AtTheEnd);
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
        if (std::ranges::is_sorted(trial.postings, {}, &Posting::event))
            return false;
        std::ranges::stable_sort(trial.postings, {}, &Posting::event);
        for (Posting& posting : trial.postings)
            posting.step = trial.lastStep;
        return m_bench.run(m_script, trial, Looking::AroundTheLast).passed();
    }

    /// `isSame` keeps the search from sliding to some other fault. Where the tier is at issue, only events
    /// that leave the right one as it was are worth a trial.
    void shorten(const std::optional<QString>& rightTier,
                 const std::function<bool(const Trial&, const Trace&)>& isSame)
    {
        Trial trial = m_failure.trial;
        shortest(trial.postings, [&](const Postings& postings) {
            if (rightTier && m_bench.rightAfter(m_script, postings, trial.lastStep).tier != *rightTier)
                return false;
            trial.postings = postings;
            const Trace trace = m_bench.run(m_script, trial, Looking::AroundTheLast);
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
        shorten(m_failure.trace.looks.last().right.tier, [this](const Trial& trial, const Trace& trace) {
            return !trace.passed()
                   && m_bench.run(m_script, {trial.postings, trial.lastStep}, Looking::AroundTheLast)
                          .passed();
        });
    }

    void examineRefusal()
    {
        m_failure.kind = Failure::Kind::Refusal;
        const qsizetype first = m_failure.trace.refused.first();
        const int status = m_failure.trace.answers[first].status;
        m_failure.trial.postings.resize(first + 1);
        m_failure.trace.answers.resize(first + 1);
        m_failure.trial.lastStep = m_failure.trial.postings.last().step;
        shorten(std::nullopt,
                [status](const Trial&, const Trace& trace) { return trace.answers.last().status == status; });
    }

    void examineWrongTier()
    {
        Trace watched = m_bench.run(m_script, m_failure.trial, Looking::AfterEachEvent);
        m_failure.repeats = !watched.looks.last().agrees;
        if (!m_failure.repeats)
            return;

        // Cut where the app went wrong for good.
        while (watched.looks.size() > 1 && !watched.looks[watched.looks.size() - 2].agrees)
            watched.looks.removeLast();
        const Look wrong = watched.looks.last();
        watched.answers.resize(wrong.sent);
        m_failure.trial.postings.resize(wrong.sent);
        m_failure.trial.lastStep = wrong.step;
        m_failure.trace = watched;

        const auto tierBefore = [&](const Trace& trace) {
            const Look before = trace.looks.value(trace.looks.size() - 2);
            if (trace.looks.size() < 2)
                return m_bench.cast().app.freeTier().id;
            return before.agrees ? before.belief.tier : QString();
        };
        const bool isByOrder = passesInOrder(m_failure.trial);
        shorten(wrong.right.tier, [&](const Trial& trial, const Trace& trace) {
            const Look& last = trace.looks.last();
            return !last.agrees && last.belief.tier == wrong.belief.tier
                   && tierBefore(trace) == tierBefore(watched) && (!isByOrder || passesInOrder(trial));
        });
    }

    Bench& m_bench;
    const Script& m_script;
    Failure m_failure;
};

} // namespace

Failure examine(Bench& bench, const Script& script, const Trial& trial, const Trace& trace)
{
    return Autopsy(bench, script, trial, trace).carryOut();
}

} // namespace billhook::workbench
