#include "workbench/check/harness.h"

#include "workbench/endpoints.h"

#include <QElapsedTimer>

namespace billhook::workbench {

/// One trial, from its first step to its verdict.
class Harness::Run {
public:
    Run(Harness& harness, const Script& script, const Trial& trial, ObserveWhen when)
        : m_harness(harness), m_script(script), m_trial(trial), m_when(when), m_player(harness.newPlayer())
    {
    }

    Trace toTheEnd()
    {
        for (qsizetype step = 0; step <= m_trial.lastStep; ++step) {
            m_step = step;
            m_events += m_harness.play(m_player, m_script.scenario, m_step);
            if (m_events.size() != m_script.eventsAfter[m_step])
                throw Error(Text::tr("%1 did not make the same events twice.").arg(m_script.scenario.name));
            sendWhatIsDue();
            retry();
            if (m_when == ObserveWhen::AfterEachStep || m_step == m_trial.lastStep)
                look();
            if (m_when == ObserveWhen::AfterEachStep && !m_trace.observations.last().agrees)
                break;
        }
        if (m_trace.passed() && waitsForTier()) {
            m_harness.m_rechecks << [&probe = m_harness.m_probe, player = m_player,
                                     right = m_trace.observations.last().right, all = truth()] {
                const ReportedTier reported = probe.reportedTierOf(player);
                return reported.fits(right) || reported.fits(all);
            };
        }
        return m_trace;
    }

private:
    bool waitsForTier() const
    {
        return m_when == ObserveWhen::AfterEachStep || m_when == ObserveWhen::AtTheEnd;
    }

    OutgoingRequest requestFor(qsizetype delivery) const
    {
        return webhookRequestFor(m_harness.m_recipient, bodyOf(m_events[m_trial.deliveries[delivery].event]),
                                 m_harness.m_sender.now());
    }

    void sendWhatIsDue()
    {
        const qsizetype total = m_trial.deliveries.size();
        const auto isDue = [&](qsizetype i) { return i < total && m_trial.deliveries[i].step <= m_step; };
        while (isDue(m_trace.answers.size())) {
            QList<OutgoingRequest> requests;
            for (qsizetype i = m_trace.answers.size(); isDue(i) && (requests.isEmpty() || m_trial.isAtOnce);
                 ++i)
                requests << requestFor(i);
            for (const SendResult& sent : m_harness.m_sender.sendAtOnce(requests)) {
                if (!accepted(sent))
                    m_trace.refused << m_trace.answers.size();
                m_trace.answers << sent.attempt;
            }
            if (m_when == ObserveWhen::AfterEachEvent
                || (m_when == ObserveWhen::AroundTheLast && m_trace.answers.size() == total - 1))
                look();
        }
    }

    /// As Stripe would, since refusing an event that came too early is a fair way to wait for the others.
    void retry()
    {
        constexpr int mostRetries = 3;
        for (int round = 0; round < mostRetries; ++round) {
            for (const qsizetype delivery : std::exchange(m_trace.refused, {})) {
                const SendResult sent = m_harness.m_sender.send(requestFor(delivery));
                m_trace.answers[delivery] = sent.attempt;
                if (!accepted(sent))
                    m_trace.refused << delivery;
            }
        }
    }

    /// Waiting for a handler that hangs would take hours.
    static bool accepted(const SendResult& sent)
    {
        const DeliveryAttempt& answer = sent.attempt;
        if (sent.reachedNobody || (answer.status == 0 && answer.took >= HttpSender::timeout * 9 / 10))
            throw Error(answer.url + ": " + answer.problem + '.');
        return answer.succeeded();
    }

    /// A handler that asks Stripe knows more than it was sent, which is as right as knowing only that.
    void look()
    {
        Observation seen{
            .sent = m_trace.answers.size(), .step = m_step, .reported = m_harness.tierAfterLag(m_player)};
        seen.right = m_harness.expectedAccess(m_script, m_trial.deliveries.first(seen.sent), m_step);
        const auto agrees = [&] { return seen.reported.fits(seen.right) || seen.reported.fits(truth()); };

        QElapsedTimer waited;
        waited.start();
        while (waitsForTier() && !agrees() && waited.elapsed() < m_harness.m_options.timeout.count()) {
            m_harness.m_sender.pause(std::chrono::milliseconds(20));
            seen.reported = m_harness.m_probe.reportedTierOf(m_player);
            if (agrees())
                m_harness.m_lag += std::chrono::milliseconds(waited.elapsed());
        }
        seen.agrees = agrees();
        m_trace.observations << seen;
    }

    const Access& truth()
    {
        if (!m_truths.contains(m_step)) {
            QList<TrialDelivery> all;
            while (all.size() < m_events.size())
                all << TrialDelivery{all.size(), m_step};
            m_truths[m_step] = m_harness.expectedAccess(m_script, all, m_step);
        }
        return m_truths[m_step];
    }

    Harness& m_harness;
    const Script& m_script;
    const Trial& m_trial;
    ObserveWhen m_when;
    Player m_player;
    Events m_events;
    QMap<qsizetype, Access> m_truths;
    qsizetype m_step = 0;
    Trace m_trace;
};

Harness::Harness(JobContext& context, const CheckOptions& options)
    : m_options(options),
      m_proceed([&context] { return context.proceeds(); }),
      m_plans(scenarioPlansFor(context.db(), options.appId, options.plan)),
      m_recipient(recipientFor(context, testEndpointAt(context.db(), options.to))),
      m_sender(context.realClock(), m_proceed),
      m_probe(context, m_sender, options, m_plans.app),
      m_host(context, options.sandboxPort),
      m_expected(m_plans.apps, Mode::Test)
{
    m_expected.add(Player(m_host, m_plans, {}, {}).stock(m_proceed));
}

Player Harness::newPlayer()
{
    Player player(m_host, m_plans, m_probe.newUserId(), {.isOldShape = m_options.isOldShape});
    player.stock(m_proceed);
    return player;
}

Events Harness::play(Player& player, const Scenario& scenario, qsizetype step)
{
    Events events = playStep(player, scenario, step, m_proceed);
    if (step == 0)
        m_probe.createUser(player);
    return events;
}

Script Harness::record(const Scenario& scenario)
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

Trial Harness::trialOf(const Script& script, const Weather& weather) const
{
    Trial trial{.lastStep = script.times.size() - 1, .isAtOnce = weather.has(Hazard::AtOnce)};
    WeatherSimulator simulator(weather);
    for (qsizetype step = 0; step <= trial.lastStep; ++step) {
        const qsizetype count = script.eventsAfter[step] - script.eventsAfter.value(step - 1);
        for (const qsizetype event : simulator.after(count, step == trial.lastStep))
            trial.deliveries << TrialDelivery{event, step};
    }
    return trial;
}

Trace Harness::run(const Script& script, const Trial& trial, ObserveWhen when)
{
    return Run(*this, script, trial, when).toTheEnd();
}

Access Harness::expectedAccess(const Script& script, const QList<TrialDelivery>& deliveries, qsizetype step)
{
    Events events;
    for (const TrialDelivery& delivery : deliveries)
        events << script.events[delivery.event];
    // The first events name the user, and a few picked from the middle may not.
    m_expected.add({script.events.first()});
    return m_expected.accessWith(events, {.owner = Owner{m_plans.app.id, script.userId}}, script.times[step]);
}

std::function<bool()> Harness::takeRecheck()
{
    return [all = std::exchange(m_rechecks, {})] {
        return std::ranges::all_of(all, [](const auto& stillAgrees) { return stillAgrees(); });
    };
}

bool Harness::slowDown()
{
    const bool canWaitLonger = m_lag < m_options.timeout;
    m_lag = std::min(2 * m_lag + std::chrono::milliseconds(50), m_options.timeout);
    return canWaitLonger;
}

ReportedTier Harness::tierAfterLag(const Player& player)
{
    m_sender.pause(std::min(m_lag * 3 / 2, m_options.timeout));
    return m_probe.reportedTierOf(player);
}

} // namespace billhook::workbench
