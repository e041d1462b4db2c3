#pragma once

#include "mirror/scratch_mirror.h"
#include "workbench/check/app_probe.h"

namespace billhook::workbench {

/// A scenario as it went once with nobody listening. Each trial plays it anew, and so makes the same
/// events under new ids.
struct Script {
    Scenario scenario{};
    QString userId{};
    Events events{};
    QList<qsizetype> eventsAfter{}; ///< How many there are after each step.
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
    qsizetype sent = 0; ///< How many postings came before it.
    qsizetype step = 0;
    ReportedTier reported{};
    Access right{};
    bool agrees = true;
};

enum class ObserveWhen {
    AfterEachStep, ///< And no further once one is wrong. This and the next wait for a tier to come right.
    AtTheEnd,
    AroundTheLast,
    AfterEachEvent
};

struct Trace {
    QList<Observation> observations{}; ///< Never empty. The last is the verdict.
    QList<DeliveryAttempt> answers{};  ///< The latest to each posting.
    QList<qsizetype> refused{};        ///< The postings that it never took.

    bool passed() const { return observations.last().agrees && refused.isEmpty(); }
};

/// Plays trials at the developer's handler, and compares what their app then believes with the rules.
class Harness {
public:
    Harness(JobContext& context, const CheckOptions& options);

    const Cast& cast() const { return m_cast; }
    const Recipient& recipient() const { return m_recipient; }
    const QUrl& sandboxAddress() const { return m_host.address(); }
    HttpSender& sender() { return m_sender; }
    AppProbe& probe() { return m_probe; }

    /// A new user, in a new account.
    Player newPlayer();
    Events play(Player& player, const Scenario& scenario, qsizetype step);

    Script rehearse(const Scenario& scenario);
    Trial trialOf(const Script& script, const Weather& weather) const;
    Trace run(const Script& script, const Trial& trial, ObserveWhen when);

    /// By the rules, from those events alone, at the time of that step.
    Access rightAfter(const Script& script, const QList<TrialDelivery>& deliveries, qsizetype step);
    /// Gives a way to ask, later on, whether the trials that have passed since the last call still do.
    std::function<bool()> takeRecheck();
    /// Waits longer before each look from now on. Gives false if it cannot wait longer.
    bool slowDown();

    /// Once the app has had the time that it has been seen to need.
    ReportedTier tierAfterLag(const Player& player);

private:
    class Run;

    const CheckOptions& m_options;
    Proceed m_proceed;
    Cast m_cast;
    Recipient m_recipient;
    HttpSender m_sender;
    AppProbe m_probe;
    SandboxHost m_host;
    ScratchMirror m_expected;
    QList<std::function<bool()>> m_rechecks;
    std::chrono::milliseconds m_lag{}; ///< The longest that a tier has taken to come right.
};

} // namespace billhook::workbench
