#pragma once

#include "mirror/scratch_mirror.h"
#include "workbench/check/app_probe.h"

namespace billhook::workbench {

/// A recording of a scenario's dry run, in which no event was sent. Each trial replays the scenario, and so
/// makes the same events with new ids.
struct Script {
    Scenario scenario{};
    QString userId{};
    Events events{};
    QList<qsizetype> eventsAfter{}; ///< The number of events so far, after each step.
    QList<Instant> times{};
};

/// One event, by its number in the script, and the step after which it is sent.
struct TrialDelivery {
    qsizetype event = 0;
    qsizetype step = 0;
};

struct Trial {
    QList<TrialDelivery> deliveries{};
    qsizetype lastStep = 0;
    bool isAtOnce = false;
};

struct Observation {
    qsizetype sent = 0; ///< How many deliveries came before it.
    qsizetype step = 0;
    ReportedTier reported{};
    Access right{};
    bool agrees = true;
};

enum class ObserveWhen {
    AfterEachStep, ///< Stops at the first wrong tier. This and AtTheEnd wait for a tier to become right.
    AtTheEnd,
    AroundTheLast,
    AfterEachEvent
};

struct Trace {
    QList<Observation> observations{}; ///< Never empty. The last is the verdict.
    QList<DeliveryAttempt> answers{};  ///< The latest response to each delivery.
    QList<qsizetype> refused{};        ///< The deliveries that the handler never accepted.

    bool passed() const { return observations.last().agrees && refused.isEmpty(); }
};

/// Runs trials against the developer's handler, and compares the tier that their app reports with the rules.
class Harness {
public:
    Harness(JobContext& context, const CheckOptions& options);

    const ScenarioPlans& plans() const { return m_plans; }
    const Recipient& recipient() const { return m_recipient; }
    const QUrl& sandboxAddress() const { return m_host.address(); }
    HttpSender& sender() { return m_sender; }
    AppProbe& probe() { return m_probe; }

    /// A new user, in a new account.
    Player newPlayer();
    Events play(Player& player, const Scenario& scenario, qsizetype step);

    Script record(const Scenario& scenario);
    Trial trialOf(const Script& script, const Weather& weather) const;
    Trace run(const Script& script, const Trial& trial, ObserveWhen when);

    /// The access that the rules give from those deliveries alone, at the time of that step.
    Access expectedAccess(const Script& script, const QList<TrialDelivery>& deliveries, qsizetype step);
    /// Returns a function that checks whether the trials that passed since the last call still pass.
    std::function<bool()> takeRecheck();
    /// Lengthens the wait before each observation. Returns false if the wait is already at the timeout.
    bool slowDown();

    /// Asks the app for the tier, after waiting out the lag observed so far.
    ReportedTier tierAfterLag(const Player& player);

private:
    class Run;

    const CheckOptions& m_options;
    Proceed m_proceed;
    ScenarioPlans m_plans;
    Recipient m_recipient;
    HttpSender m_sender;
    AppProbe m_probe;
    SandboxHost m_host;
    ScratchMirror m_expected;
    QList<std::function<bool()>> m_rechecks;
    std::chrono::milliseconds m_lag{}; ///< The longest that a tier has taken to come right.
};

} // namespace billhook::workbench
