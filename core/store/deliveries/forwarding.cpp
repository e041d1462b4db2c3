#include "store/deliveries/forwarding.h"

#include "store/payloads.h"
#include "store/privacy/purged.h"
#include "store/settings.h"

namespace billhook::store {
namespace {

const QString endpointColumns = "SELECT id, url, types, takes_live, has_own_secret, is_passing";

Endpoint readEndpoint(Row& row)
{
    return {row.integer(), QUrl(row.text()), row.list(), row.flag(), row.flag(), row.flag()};
}

} // namespace

QList<Endpoint> endpoints(Database& db)
{
    return db.all(endpointColumns + " FROM endpoints ORDER BY id", {}, readEndpoint);
}

qint64 saveEndpoint(Database& db, const Endpoint& endpoint)
{
    const qint64 fresh = setting(db, "last_endpoint").value_or("0").toLongLong() + 1;
    const qint64 id = db.integer(R"(
        INSERT INTO endpoints (id, url, types, takes_live, has_own_secret, is_passing) VALUES (?, ?, ?, ?, ?, ?)
        ON CONFLICT (url) DO UPDATE SET types = excluded.types, takes_live = excluded.takes_live,
            has_own_secret = excluded.has_own_secret, is_passing = excluded.is_passing, due = 0, outages = 0
        RETURNING id)",
                                 {fresh, endpoint.url.toString(QUrl::FullyEncoded), endpoint.types,
                                  endpoint.takesLive, endpoint.hasOwnSecret, endpoint.isTemporary});
    if (id == fresh)
        setSetting(db, "last_endpoint", QString::number(id));
    return id;
}

void removeEndpoint(Database& db, qint64 id)
{
    db.run("DELETE FROM forwards WHERE endpoint_id = ?", {id});
    db.run("DELETE FROM endpoints WHERE id = ?", {id});
}

QList<EndpointState> endpointStates(Database& db)
{
    return db.all(endpointColumns + R"(, problem, delivered, given_up,
            (SELECT COUNT(*) FROM forwards WHERE endpoint_id = endpoints.id),
            (SELECT queued FROM forwards WHERE endpoint_id = endpoints.id ORDER BY seq LIMIT 1)
        FROM endpoints ORDER BY id)",
                  {}, [](Row& row) {
                      return EndpointState{readEndpoint(row), row.text(),    row.integer(),
                                           row.integer(),     row.integer(), row.time()};
                  });
}

void queueForward(Database& db, const Forward& forward)
{
    db.run("INSERT INTO forwards (endpoint_id, event_id, customer_id, body, queued) VALUES (?, ?, ?, ?, ?)",
           {forward.endpointId, forward.eventId, forward.customerId,
            packPayload(db, purgedFormOf(db, forward.customerId, forward.body).value_or(forward.body)),
            forward.queued});
}

// A wait is over once its last second has passed, so that one of a second is never cut to nothing.
QList<qint64> dueEndpoints(Database& db, Instant now)
{
    return db.all("SELECT id FROM endpoints WHERE due < ? AND EXISTS "
                  "(SELECT 1 FROM forwards WHERE endpoint_id = endpoints.id AND forwards.due < ?)",
                  {now, now}, &Row::integer);
}

std::optional<Forward> nextForward(Database& db, qint64 endpointId, Instant now)
{
    return db.first("SELECT seq, endpoint_id, event_id, customer_id, body, queued, tries FROM forwards "
                    "WHERE endpoint_id = ? AND due < ? ORDER BY seq LIMIT 1",
                    {endpointId, now}, [&](Row& row) {
                        return Forward{row.integer(),
                                       row.integer(),
                                       row.text(),
                                       row.text(),
                                       unpackPayload(db, row.bytes()),
                                       fromUnix(row.integer()),
                                       row.integer()};
                    });
}

// A row's number can be used again after its endpoint was removed, so the event is named too.
void noteDelivered(Database& db, const Forward& forward)
{
    db.run("DELETE FROM forwards WHERE seq = ? AND event_id = ?", {forward.seq, forward.eventId});
    db.run("UPDATE endpoints SET problem = NULL, outages = 0, delivered = delivered + 1 WHERE id = ?",
           {forward.endpointId});
}

void noteRefused(Database& db, const Forward& forward, const QString& problem, MaybeInstant tryAgain)
{
    if (tryAgain)
        db.run("UPDATE forwards SET tries = tries + 1, due = ? WHERE seq = ? AND event_id = ?",
               {tryAgain, forward.seq, forward.eventId});
    else
        db.run("DELETE FROM forwards WHERE seq = ? AND event_id = ?", {forward.seq, forward.eventId});
    db.run("UPDATE endpoints SET problem = ?, outages = 0, given_up = given_up + ? WHERE id = ?",
           {problem, !tryAgain, forward.endpointId});
}

qint64 outagesOf(Database& db, qint64 endpointId)
{
    return db.integer("SELECT outages FROM endpoints WHERE id = ?", {endpointId});
}

void noteOutage(Database& db, qint64 endpointId, const QString& problem, Instant tryAgain)
{
    db.run("UPDATE endpoints SET problem = ?, outages = outages + 1, due = ? WHERE id = ?",
           {problem, tryAgain, endpointId});
}

void makeDue(Database& db, qint64 endpointId)
{
    db.run("UPDATE forwards SET due = 0 WHERE endpoint_id = ? AND due <> 0", {endpointId});
    db.run("UPDATE endpoints SET due = 0, outages = 0 WHERE id = ?", {endpointId});
}

} // namespace billhook::store
