#pragma once

#include "workbench/sandbox_host.h"
#include "workbench/scenario_plans.h"

namespace billhook::workbench {

using Events = QList<QJsonObject>;

struct PlayerOptions {
    bool isGuest = true;    ///< Uses a separate account, leaving the sandbox's data and clock alone.
    bool withholds = false; ///< The sandbox sends none of its events as webhooks.
    bool isOldShape = false;
};

/// Performs one user's steps on a sandbox, as their app and Checkout would, and returns each step's events.
/// Throws an Error for a step that cannot be done.
class Player {
public:
    Player(SandboxHost& host, const ScenarioPlans& plans, const QString& userId,
           const PlayerOptions& options);

    /// Adds the cast's prices, where the account lacks them.
    Events stock(const Proceed& proceed);
    /// The first step also makes the customer.
    Events play(const Step& step, const Proceed& proceed);

    const QString& userId() const { return m_userId; }
    const QString& email() const { return m_email; }
    const QString& customerId() const { return m_customerId; }
    /// By the account's clock.
    Instant now() const { return m_now; }

private:
    QJsonObject ask(stripe::Request request);
    QJsonObject post(const QString& path, const QJsonObject& params = {});
    QJsonObject subscription();
    QJsonObject latest(const QString& list, const QString& status);
    QString priceFor(Role role);

    void subscribe(const Step& step);
    void changePlan(const Step& step);
    void wait(const Step& step);
    void request(stripe::Request request);

    SandboxHost& m_host;
    const ScenarioPlans& m_plans;
    QString m_userId;
    QString m_email;
    QJsonObject m_options;
    QString m_customerId;
    QString m_subscriptionId; ///< The newest.
    Instant m_now;
    Events m_events;
    Proceed m_proceed;
};

/// Plays one step. Any Error that it throws names the scenario and the step.
Events playStep(Player& player, const Scenario& scenario, qsizetype step, const Proceed& proceed);

/// The email of a made-up user, at a domain that takes no mail.
QString emailOf(const QString& userId);
/// The event as Stripe sends it, indented. A handler must check the signature before reformatting it.
QByteArray bodyOf(const QJsonObject& event);

} // namespace billhook::workbench
