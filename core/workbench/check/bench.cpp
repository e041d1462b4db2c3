#include "workbench/check/bench.h"

#include "workbench/endpoints.h"

#include <QElapsedTimer>

namespace billhook::workbench {

/// One trial, from its first step to its verdict.
class Bench::Run {
public:
    Run(Bench& bench, const Script& script, const Trial& trial, Looking looking)
        : m_bench(bench), m_script(script), m_trial(trial), m_looking(looking), m_player(bench.newPlayer())
    {
    }

    Trace toTheEnd()
    {
        for (qsizetype step = 0; step <= m_trial.lastStep; ++step) {
            m_step = step;
            m_events += m_bench.play(m_player, m_script.scenario, m_step);
            if (m_events.size() != m_script.eventsAfter[m_step])
                throw Error(Text::tr("%1 did not make the same events twice.").arg(m_script.scenario.name));
            sendWhatIsDue();
            retry();
            if (m_looking == Looking::AfterEachStep || m_step == m_trial.lastStep)
                look();
            if (m_looking == Looking::AfterEachStep && !m_trace.looks.last().agrees)
                break;
        }
        if (m_trace.passed() && isPatient()) {
            m_bench.m_afterthoughts << [&probe = m_bench.m_probe, player = m_player,
                                        right = m_trace.looks.last().right, all = truth()] {
                const Belief belief = probe.beliefOf(player);
                return belief.fits(right) || belief.fits(all);
            };
        }
        return m_trace;
    }

private:
    bool isPatient() const { return m_looking == Looking::AfterEachStep || m_looking == Looking::AtTheEnd; }

    Letter letterOf(qsizetype posting) const
    {
        return webhookLetter(m_bench.m_recipient, bodyOf(m_events[m_trial.postings[posting].event]),
                             m_bench.m_poster.now());
    }

    void sendWhatIsDue()
    {
        const qsizetype total = m_trial.postings.size();
        const auto isDue = [&](qsizetype i) { return i < total && m_trial.postings[i].step <= m_step; };
        while (isDue(m_trace.answers.size())) {
            QList<Letter> letters;
            for (qsizetype i = m_trace.answers.size(); isDue(i) && (letters.isEmpty() || m_trial.isAtOnce);
                 ++i)
                letters << letterOf(i);
            for (const Posted& posted : m_bench.m_poster.sendAtOnce(letters)) {
                if (!accepted(posted))
                    m_trace.refused << m_trace.answers.size();
                m_trace.answers << posted.transcript;
            }
            if (m_looking == Looking::AfterEachEvent
                || (m_looking == Looking::AroundTheLast && m_trace.answers.size() == total - 1))
                look();
        }
    }

    /// As Stripe would, since refusing an event that came too early is a fair way to wait for the others.
    void retry()
    {
        constexpr int mostRetries = 3;
        for (int round = 0; round < mostRetries; ++round) {
            for (const qsizetype posting : std::exchange(m_trace.refused, {})) {
                const Posted posted = m_bench.m_poster.send(letterOf(posting));
                m_trace.answers[posting] = posted.transcript;
                if (!accepted(posted))
                    m_trace.refused << posting;
            }
        }
    }

    /// Waiting for a handler that hangs would take hours.
    static bool accepted(const Posted& posted)
    {
        const Transcript& answer = posted.transcript;
        if (posted.reachedNobody || (answer.status == 0 && answer.took >= Poster::patience * 9 / 10))
            throw Error(answer.url + ": " + answer.problem + '.');
        return answer.succeeded();
    }

    /// A handler that asks Stripe knows more than it was sent, which is as right as knowing only that.
    void look()
    {
        Look seen{.sent = m_trace.answers.size(), .step = m_step, .belief = m_bench.settledBelief(m_player)};
        seen.right = m_bench.rightAfter(m_script, m_trial.postings.first(seen.sent), m_step);
        const auto agrees = [&] { return seen.belief.fits(seen.right) || seen.belief.fits(truth()); };

        QElapsedTimer waited;
        waited.start();
        while (isPatient() && !agrees() && waited.elapsed() < m_bench.m_order.patience.count()) {
            m_bench.m_poster.pause(std::chrono::milliseconds(20));
            seen.belief = m_bench.m_probe.beliefOf(m_player);
            if (agrees())
                m_bench.m_lag += std::chrono::milliseconds(waited.elapsed());
        }
        seen.agrees = agrees();
        m_trace.looks << seen;
    }

    const Access& truth()
    {
        if (!m_truths.contains(m_step)) {
            QList<Posting> all;
            while (all.size() < m_events.size())
                all << Posting{all.size(), m_step};
            m_truths[m_step] = m_bench.rightAfter(m_script, all, m_step);
        }
        return m_truths[m_step];
    }

    Bench& m_bench;
    const Script& m_script;
    const Trial& m_trial;
    Looking m_looking;
    Player m_player;
    Events m_events;
    QMap<qsizetype, Access> m_truths;
    qsizetype m_step = 0;
    Trace m_trace;
};

Bench::Bench(Desk& desk, const CheckOrder& order)
    : m_order(order),
      m_proceed([&desk] { return desk.proceeds(); }),
      m_cast(castFor(desk.db(), order.appId, order.plan)),
      m_recipient(recipientFor(desk, testEndpointAt(desk.db(), order.to))),
      m_poster(desk.realClock(), m_proceed),
      m_probe(desk, m_poster, order, m_cast.app),
      m_host(desk, order.sandboxPort),
      m_referee(m_cast.apps, Mode::Test)
{
    m_referee.add(Player(m_host, m_cast, {}, {}).stock(m_proceed));
}

Player Bench::newPlayer()
{
    Player player(m_host, m_cast, m_probe.newUserId(), {.isOldShape = m_order.isOldShape});
    player.stock(m_proceed);
    return player;
}

Events Bench::play(Player& player, const Scenario& scenario, qsizetype step)
{
    Events events = playStep(player, scenario, step, m_proceed);
    if (step == 0)
        m_probe.createUser(player);
    return events;
}

Script Bench::rehearse(const Scenario& scenario)
{
    Player player = newPlayer();
    Script script{scenario, player.userId()};
    for (qsizetype step = 0; step < scenario.steps.size(); ++step) {
        script.events += playStep(player, scenario, step, m_proceed);
        script.eventsAfter << script.events.size();
        script.times << player.now();
    }
    return script;
}

Trial Bench::trialOf(const Script& script, const Weather& weather) const
{
    Trial trial{.lastStep = script.times.size() - 1, .isAtOnce = weather.has(Hazard::AtOnce)};
    Sky sky(weather);
    for (qsizetype step = 0; step <= trial.lastStep; ++step) {
        const qsizetype count = script.eventsAfter[step] - script.eventsAfter.value(step - 1);
        for (const qsizetype event : sky.after(count, step == trial.lastStep))
            trial.postings << Posting{event, step};
    }
    return trial;
}

Trace Bench::run(const Script& script, const Trial& trial, Looking looking)
{
    return Run(*this, script, trial, looking).toTheEnd();
}

Access Bench::rightAfter(const Script& script, const QList<Posting>& postings, qsizetype step)
{
    Events events;
    for (const Posting& posting : postings)
        events << script.events[posting.event];
    // The first events name the user, and a few picked from the middle may not.
    m_referee.add({script.events.first()});
    return m_referee.accessWith(events, {.owner = Owner{m_cast.app.id, script.userId}}, script.times[step]);
}

std::function<bool()> Bench::takeAfterthought()
{
    return [all = std::exchange(m_afterthoughts, {})] {
        return std::ranges::all_of(all, [](const auto& stillAgrees) { return stillAgrees(); });
    };
}

bool Bench::slowDown()
{
    const bool canWaitLonger = m_lag < m_order.patience;
    m_lag = std::min(2 * m_lag + std::chrono::milliseconds(50), m_order.patience);
    return canWaitLonger;
}

Belief Bench::settledBelief(const Player& player)
{
    m_poster.pause(std::min(m_lag * 3 / 2, m_order.patience));
    return m_probe.beliefOf(player);
}

} // namespace billhook::workbench
