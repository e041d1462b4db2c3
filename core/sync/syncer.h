#pragma once

#include "sync/engine.h"
#include "sync/sync.h"

#include <QTimer>

namespace billhook {

/// Keeps an open workspace current in the background, for as long as it has a key.
class Syncer : public QObject {
    Q_OBJECT

public:
    enum class State { NoKey, Idle, Paused, Failed };

    struct Status {
        State state = State::NoKey;
        std::optional<Account> account{};
        Secret::Source keySource = Secret::Source::None;
        QUrl address{};
        MaybeInstant upTo{};
        QStringList problems{}; ///< Why the sync failed, or what it had to leave out.
    };

    /// `routine` is the scope of automatic syncs: Poll for a console, Gaps for a server, which has webhooks.
    Syncer(Engine& engine, SyncScope routine);
    ~Syncer() override;
    Q_DISABLE_COPY_MOVE(Syncer)

    const Status& status() const { return m_status; }
    /// The running sync's progress. Null between runs.
    std::shared_ptr<const TaskProgress> task() const { return m_task; }

    /// Looks for the key again, after it was stored or removed.
    void reconnect();
    void syncNow(SyncScope scope);
    /// Stops the current run, and starts no other until syncNow().
    void pause();
    void moveSandboxClock(std::chrono::days by);
    void sendLocalWebhooksTo(quint16 port) { m_webhookPort = port; }

signals:
    void changed();

private:
    struct SyncOptions {
        SyncScope scope = SyncScope::Gaps;
        std::chrono::days moveClockBy{};
    };

    struct Result {
        SyncReport report{};
        QUrl address{};
        std::optional<Account> account{};
    };

    void learnAccount();
    void request(const SyncOptions& options);
    void begin(const SyncOptions& options);
    Result perform(store::Database& db, const SyncOptions& options, const Progress& progress);
    void end(const SyncOptions& options, State state);

    Engine& m_engine;
    const SyncScope m_routine;
    Status m_status;
    std::optional<SyncOptions> m_waiting;
    std::shared_ptr<TaskProgress> m_task;
    std::atomic<quint16> m_webhookPort = 0;
    QTimer m_poll;
    QTimer m_afterChange;
    Worker m_worker; ///< Last, so that it ends first.
};

} // namespace billhook
