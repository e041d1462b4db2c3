#pragma once

#include "runtime/threads/when_done.h"
#include "runtime/threads/worker.h"

#include <QDeadlineTimer>
#include <QTimer>

namespace billhook {

class Engine;

/// For a long-running program: settles the actions whose outcome is unknown, keeps rows current for the
/// apps that ask for it, and closes the findings about rows that an app has put right itself.
class MaintenanceWorker : public QObject {
    Q_OBJECT
public:
    explicit MaintenanceWorker(Engine& engine);
    ~MaintenanceWorker() override;
    Q_DISABLE_COPY_MOVE(MaintenanceWorker)

    /// Reads what the apps' tables say of this customer's users right now.
    void lookAt(const QString& customerId);

signals:
    /// Sent once for as long as the same thing goes wrong.
    void troubled(const QStringList& problems);

private:
    void makeRound();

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
