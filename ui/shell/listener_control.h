#pragma once

#include "api/listener.h"
#include "runtime/threads/when_done.h"
#include "ui/widgets/banner.h"
#include "workspace/secrets.h"

namespace billhook::ui {

/// The console's listener: starts it from the workspace's settings, and keeps its status for display.
class ListenerControl : public QObject {
    Q_OBJECT
public:
    ListenerControl(Engine& engine, const api::Log& log);

    /// 0 unless it is listening.
    quint16 port() const { return m_port; }
    Notice status() const;
    Secret::Source secretSource() const { return m_secretSource; }
    /// There is no signing secret, and the workspace does not get by with syncing alone.
    bool lacksSecret() const;
    const QString& keychainProblem() const { return m_keychainProblem; }
    qint64 refusals() const { return m_refusals; }
    const QString& lastRefusal() const { return m_lastRefusal; }

    /// Stores the settings and applies them. Throws an Error if they cannot be stored.
    void apply(const ListenerSettings& settings);
    /// An empty `secret` removes the stored secret.
    void saveSecret(const QString& secret, const std::function<void()>& saved, const OnFailure& failed);

signals:
    void changed();
    void alertsChanged(const QStringList& alerts);

private:
    void adoptSecret(const Secret& secret);
    void learnWhetherOnlySyncing();
    void restart();

    Engine& m_engine;
    api::Listener m_listener;
    LatestRequest m_starting;
    quint16 m_port = 0;
    QString m_failure;
    Secret::Source m_secretSource = Secret::Source::None;
    QString m_keychainProblem;
    bool m_onlySyncs = true; ///< Until it is known, so that no warning flashes up.
    qint64 m_refusals = 0;
    QString m_lastRefusal;
};

} // namespace billhook::ui
