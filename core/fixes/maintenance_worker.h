#pragma once

#include "runtime/threads/when_done.h"
#include "runtime/threads/worker.h"

#include <QDeadlineTimer>
#include <QTimer>

namespace billhook {

class Engine;

/// Background work of a long-running program: resolves actions whose outcome is unknown, keeps users tables
/// current for the apps that opt in, and closes findings about rows that an app has corrected itself.
class MaintenanceWorker : public QObject {
    Q_OBJECT
public:
    explicit MaintenanceWorker(Engine& engine);
    ~MaintenanceWorker() override;
    Q_DISABLE_COPY_MOVE(MaintenanceWorker)

    /// Reads what the apps' tables say of this customer's users right now.
    void rereadRows(const QString& customerId);

signals:
    /// Not emitted again while the problems stay the same.
    void troubled(const QStringList& problems);

private:
    void runOnce();

    Engine& m_engine;
    QTimer m_next;
    QDeadlineTimer m_slowJobs;
    bool m_hadKey = false;
    QStringList m_problems;
    QStringList m_lookProblems;
    LatestRequest m_looking;
    std::atomic<bool> m_closing = false;
    Worker m_worker; ///< Last, so that it ends first.
};

} // namespace billhook
