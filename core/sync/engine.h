#pragma once

#include "runtime/job_monitor.h"
#include "runtime/keyring.h"
#include "runtime/threads/worker.h"
#include "store/listing/directory.h"
#include "sync/stripe_link.h"

#include <QDeadlineTimer>
#include <QObject>

namespace billhook {

/// A workspace held open by a long-running program. Owns the threads that use its database, keeps its
/// customer summaries current, and signals when any process writes to it.
class Engine : public QObject {
    Q_OBJECT
public:
    Engine(Workspace workspace, LocalAccountPtr local, Clock realTime);

    Workspace& workspace() { return m_workspace; }
    /// For signatures and logs. Safe on any thread.
    const Clock& realClock() const { return m_realTime; }
    /// The time that access is judged by, which a sandbox may have moved.
    Instant now() const { return m_realTime() + m_clockLead.load(); }
    store::Directory& directory() { return m_directory; }

    /// jobs(), metrics(), keyring() and link() are safe on any thread.
    JobMonitor& jobs() { return m_jobs; }
    Metrics& metrics() { return m_metrics; }
    Keyring& keyring() { return m_keyring; }
    StripeLink& link() { return m_link; }

    Worker& writer() { return m_writer; }
    /// For lists, whose searches and sorts can take a while. A few run at once, so they may end in any order.
    Worker& lister() { return m_lister; }
    /// For quick queries, which should not wait behind a list.
    Worker& reader() { return m_reader; }
    Worker& tasks() { return m_tasks; }

signals:
    void changed();
    /// A newer Billhook has upgraded the workspace, and nothing more is written to it.
    void outdated(const QString& message);

private:
    /// The database's state at the last poll. Only a commit can change it.
    struct Seen {
        qint64 mark = 0;
        std::chrono::seconds clockLead{};
        MaybeInstant earliestExpiry{};
        qint64 lastSeq = 0;
        bool hasIgnoredEventsToRead = false;
        QDeadlineTimer holdsUntil{};
    };

    void pollForChanges();
    /// `lastSeq` is the journal's last sequence number at the previous step.
    void refreshSummariesInSteps(std::optional<qint64> lastSeq = {});
    void readIgnoredEventsInSteps();

    Workspace m_workspace;
    const Clock m_realTime;
    std::atomic<std::chrono::seconds> m_clockLead{};
    Metrics m_metrics{m_realTime};
    JobMonitor m_jobs{m_workspace, m_realTime, m_metrics};
    Keyring m_keyring{m_workspace};
    StripeLink m_link;
    store::Directory m_directory;
    std::optional<Seen> m_seen;
    bool m_isRefreshing = false;
    bool m_isRereading = false;
    // The workers come last, so that their jobs end while the members above still exist.
    Worker m_writer;
    Worker m_lister;
    Worker m_reader;
    Worker m_tasks;
    Worker m_watcher;
    Worker m_summarizer;
};

/// The computer's own time.
Instant systemTime();
/// The time that access is judged by: the sandbox's for a workspace connected to it, else `realTime`.
Instant billingTime(store::Database& db, Instant realTime);

} // namespace billhook
