#pragma once

#include "runtime/threads/progress.h"
#include "store/mirror.h"
#include "store/sync_state.h"
#include "sync/stripe_connection.h"

namespace billhook {

/// Calls Stripe, and stores the replies in the journal. Each method may throw a RequestError, or Cancelled.
class StripeGateway {
public:
    struct Page {
        QList<QJsonObject> objects{}; ///< With their items and lines read to the end.
        std::optional<stripe::Request> next{};
        Instant sentAt{};
        qint64 afterSeq = 0;         ///< The journal's last sequence number before the request.
        QList<QJsonObject> taxIds{}; ///< Of the customers among `objects`.
    };

    /// `progress` is told how many objects and events have been received.
    StripeGateway(store::Database& db, Connection& connection, Progress progress);

    store::Database& db() { return m_db; }
    const Workspace& workspace() const { return m_connection.workspace(); }
    /// The billing time.
    Instant now() { return m_connection.realTime() + store::clockLead(m_db); }
    /// Caps the attempts per request, for work that someone is waiting for.
    void limitTries(int most) { m_mostTries = most; }

    stripe::Reply call(stripe::Request request);
    /// Checks the key, and learns a sandbox's clock.
    void verifyAccount();
    /// What the key may not read is left out if it is optional. `doctor` names the permission.
    Page read(const stripe::Request& request);
    /// Prefetches a request that will be passed to read() later.
    void readAhead(stripe::Request request);
    /// Runs inside the caller's transaction. Events that are already known are skipped.
    void store(const Page& page);
    /// find(), readAll() and write() store what they return. find() is empty if Stripe lacks the object.
    std::optional<QJsonObject> find(const store::ObjectKey& key);
    QList<QJsonObject> readAll(const stripe::Request& listing);
    QJsonObject write(const stripe::Request& request);
    /// Reads and stores one object. If Stripe refuses, nothing is thrown and the mirror is unchanged.
    void reread(const store::ObjectKey& key);

    /// Inside the caller's transaction: records that an operator has declared this object gone.
    void presumeGone(const QJsonObject& object);
    /// Returns Stripe's request ids for the writes since the last call, including refused writes.
    QStringList takeWriteIds();

    bool proceeds() const { return m_progress(m_received, 0); }
    qint64 objects() const { return m_objects; }
    qint64 events() const { return m_events; }
    /// What was kept but could not be applied.
    const QStringList& problems() const { return m_problems; }

private:
    struct Ahead {
        stripe::Request request{};
        qint64 afterSeq = 0;
        stripe::Pending reply{};
    };

    Page readAsAsked(const stripe::Request& request);
    QList<Ahead>::iterator findAhead(const stripe::Request& request);
    QJsonObject asVersion(const QJsonObject& object, const Page& page);
    void file(const QList<QJsonObject>& entries);

    store::Database& m_db;
    Connection& m_connection;
    Progress m_progress;
    std::optional<int> m_mostTries;
    QList<Ahead> m_ahead;
    qint64 m_received = 0;
    qint64 m_objects = 0;
    qint64 m_events = 0;
    QStringList m_problems;
    QStringList m_writeIds;
};

} // namespace billhook
