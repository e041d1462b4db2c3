#pragma once

#include "services/connection.h"
#include "services/progress.h"
#include "store/mirror.h"

namespace billhook {

/// Reads from Stripe into the journal. Each method may throw a RequestError, or Cancelled.
class Fetcher {
public:
    struct Page {
        QList<QJsonObject> objects{}; ///< With their items and lines read to the end.
        std::optional<stripe::Request> next{};
        Instant sentAt{};
        qint64 afterSeq = 0; ///< The journal's last place before it was asked for.
    };

    /// `progress` hears how many objects and events have been stored.
    Fetcher(store::Database& db, Connection& connection, Progress progress);

    stripe::Reply call(const stripe::Request& request);
    Page read(const stripe::Request& request);
    /// Runs inside the caller's transaction. Events that are already known are passed over.
    void store(const Page& page);
    /// Reads and stores one object. Stripe's refusal is no error, and leaves the mirror as it is.
    void reread(const store::ObjectKey& key);

    bool proceeds() const { return m_progress(m_objects + m_events, 0); }
    qint64 objects() const { return m_objects; }
    qint64 events() const { return m_events; }
    /// What was kept but could not be applied.
    const QStringList& problems() const { return m_problems; }

private:
    QJsonObject asVersion(const QJsonObject& object, const Page& page);
    bool file(const QJsonObject& json);

    store::Database& m_db;
    Connection& m_connection;
    Progress m_progress;
    qint64 m_objects = 0;
    qint64 m_events = 0;
    QStringList m_problems;
};

} // namespace billhook
