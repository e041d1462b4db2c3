#pragma once

#include "billing/access.h"
#include "store/endpoint.h"
#include "workbench/player.h"
#include "workbench/poster.h"
#include "workbench/weather.h"

namespace billhook::workbench {

struct RunOrder {
    Scenario scenario{};
    QString appId{};
    QString plan{};
    QString userId{}; ///< Empty for a new one.
    QString to{};     ///< Empty for the workspace's endpoints.
    Weather weather{};
    std::optional<quint16> sandboxPort{};
};

struct ArrivedEvent {
    QString id{};
    QString type{};
    QList<Transcript> answers{};
};

struct PlayedStep {
    QString text{};
    Instant at{};
    QList<ArrivedEvent> events{}; ///< As the weather let them through.
    Access access{};              ///< By the events that have arrived.

    /// How many times an endpoint did not take an event.
    qsizetype refusals() const;
};

/// A scenario, played a step at a time. A workspace that mirrors the sandbox gets its events, and the
/// sandbox's clock moves. Any other is left as it is. It may go from thread to thread between steps.
class ScenarioRun {
public:
    ScenarioRun(Desk& desk, const RunOrder& order);
    Q_DISABLE_COPY_MOVE(ScenarioRun)
    ~ScenarioRun() = default;

    const Cast& cast() const { return m_cast; }
    const Player& player() const { return m_player; }
    const SandboxHost& host() const { return m_host; }
    QStringList stepTexts() const;
    bool isOver() const { return m_next == m_order.scenario.steps.size(); }

    PlayedStep playNext(Desk& desk);

private:
    QList<ArrivedEvent> send(Desk& desk, const Events& events);
    Access keep(Desk& desk, const Events& events);

    RunOrder m_order;
    QList<Endpoint> m_endpoints;
    SandboxHost m_host;
    Cast m_cast;
    Player m_player;
    Sky m_sky;
    Events m_happened;
    Events m_arrived; ///< With the catalog's, for a workspace that does not get them.
    qsizetype m_next = 0;
};

QJsonObject toJson(const PlayedStep& step);

} // namespace billhook::workbench
