#pragma once

#include "services/keyring.h"
#include "services/stripe_link.h"
#include "services/worker.h"
#include "store/directory.h"

#include <QObject>

namespace billhook {

/// A workspace held open by a long-running program: the threads that touch its database, the upkeep
/// of its standings, and word of what any process writes to it.
class Engine : public QObject {
    Q_OBJECT
public:
    Engine(Workspace workspace, Clock realTime);

    Workspace& workspace() { return m_workspace; }
    /// For signatures and logs. Safe on any thread.
    const Clock& realClock() const { return m_realTime; }
    /// The time that access is judged by, which a sandbox may have moved.
    Instant now() const { return m_realTime() + m_clockLead; }
    store::Directory& directory() { return m_directory; }

    /// These three are safe on any thread.
    Metrics& metrics() { return m_metrics; }
    Keyring& keyring() { return m_keyring; }
    StripeLink& link() { return m_link; }

    Worker& writer() { return m_writer; }
    /// For lists, whose searches and sorts can take a while.
    Worker& lister() { return m_lister; }
    /// For quick questions, which should not wait behind a list.
    Worker& reader() { return m_reader; }
    Worker& chores() { return m_chores; }

signals:
    void changed();

private:
    void lookForChanges();
    void keepUpStandings();

    Workspace m_workspace;
    const Clock m_realTime;
    std::chrono::seconds m_clockLead{};
    Metrics m_metrics{m_realTime};
    Keyring m_keyring{m_workspace};
    StripeLink m_link{m_workspace, m_realTime, m_metrics};
    store::Directory m_directory;
    std::optional<qint64> m_changeMark;
    bool m_keepingUp = false;
    // Last, so that their jobs end while the members above still exist.
    Worker m_writer;
    Worker m_lister;
    Worker m_reader;
    Worker m_chores;
};

/// The computer's own time.
Instant systemTime();
/// The time that access is judged by: the sandbox's for a workspace connected to it, else `realTime`.
Instant billingTime(store::Database& db, Instant realTime);

} // namespace billhook
