#pragma once

#include "billing/access.h"
#include "store/deliveries/endpoint.h"
#include "workbench/http_sender.h"
#include "workbench/player.h"
#include "workbench/weather.h"

namespace billhook::workbench {

struct RunOptions {
    Scenario scenario{};
    QString appId{};
    QString plan{};
    QString userId{}; ///< Empty for a new user.
    QString to{};     ///< Empty for the workspace's endpoints.
    Weather weather{};
    std::optional<quint16> sandboxPort{};
};

struct ArrivedEvent {
    QString id{};
    QString type{};
    QList<DeliveryAttempt> answers{};
};

struct PlayedStep {
    QString text{};
    Instant at{};
    QList<ArrivedEvent> events{}; ///< The events that the weather let through.
    Access access{};              ///< Judged by the events that have arrived.

    /// How many times an endpoint did not take an event.
    qsizetype refusals() const;
};

/// A scenario, played a step at a time. A workspace that mirrors the sandbox gets its events, and the
/// sandbox's clock moves. Any other workspace is unchanged. The run may move to another thread between steps.
class ScenarioRun {
public:
    ScenarioRun(JobContext& context, const RunOptions& options);
    Q_DISABLE_COPY_MOVE(ScenarioRun)
    ~ScenarioRun() = default;

    const ScenarioPlans& plans() const { return m_plans; }
    const Player& player() const { return m_player; }
    const SandboxHost& host() const { return m_host; }
    QStringList stepTexts() const;
    bool isOver() const { return m_next == m_options.scenario.steps.size(); }

    PlayedStep playNext(JobContext& context);

private:
    QList<ArrivedEvent> send(JobContext& context, const Events& events);
    Access keep(JobContext& context, const Events& events);

    RunOptions m_options;
    QList<Endpoint> m_endpoints;
    SandboxHost m_host;
    ScenarioPlans m_plans;
    Player m_player;
    WeatherSimulator m_simulator;
    Events m_happened;
    Events m_arrived; ///< Includes the catalog's events, for a workspace that does not get them.
    qsizetype m_next = 0;
};

QJsonObject toJson(const PlayedStep& step);

} // namespace billhook::workbench
