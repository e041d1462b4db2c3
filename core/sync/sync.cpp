#include "sync/sync.h"

#include "store/gaps.h"
#include "store/journal.h"
#include "store/mirrored_kinds.h"
#include "store/sync_state.h"
#include "stripe/reads.h"
#include "sync/stripe_gateway.h"
#include "workspace/lock.h"

namespace billhook {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::days eventsAreKeptFor(30);
// An event can enter Stripe's list a little after the time that it carries.
constexpr auto eventsOverlap = 60s;
constexpr qint64 entriesPerLook = 500;
// A list comes a page at a time, so only several at once can use the rate that Stripe allows.
constexpr qsizetype listsAtOnce = 4;

QJsonObject savedRequest(const stripe::Request& request)
{
    return {{"path", request.path}, {"params", request.params}};
}

stripe::Request restoredRequest(const QJsonValue& saved)
{
    return {saved[u"path"].toString(), saved[u"params"].toObject()};
}

class SyncRun {
public:
    SyncRun(store::Database& db, StripeGateway& gateway, SyncReport& report)
        : m_db(db), m_gateway(gateway), m_report(report), m_state(store::loadSyncState(db))
    {
    }

    void readChanges(SyncScope scope)
    {
        if (scope == SyncScope::Everything || !m_state.upTo)
            beginFullRun();
        queueNewKinds();
        if (scope == SyncScope::Changes) {
            for (const QJsonValue refused : std::exchange(m_state.refused, {}))
                m_state.pending << savedRequest(restoredRequest(refused));
        }
        try {
            readPending();
        } catch (const stripe::RequestError& error) {
            // One list that keeps failing must not keep today's changes from us.
            m_state = store::loadSyncState(m_db);
            if (error.status >= 500)
                readEvents(scope);
            throw;
        }
        while (!readEvents(scope)) {
            beginFullRun();
            readPending();
        }
        for (const QJsonValue refused : std::as_const(m_state.refused))
            m_report.problems << refused[u"problem"].toString();
    }

    /// For a server, which has webhooks for all else. An account that was never read whole is left alone.
    void readNewKinds()
    {
        if (!m_state.upTo || m_state.fullRunAfter)
            return;
        queueNewKinds();
        readPending();
    }

private:
    /// Adds the lists of the kinds that an upgrade began to mirror to those that are still to be read.
    void queueNewKinds()
    {
        const QList<Kind> kinds = store::unlistedKinds(m_db);
        for (const Kind kind : kinds) {
            for (const stripe::Request& listing : stripe::listingsForNewKind(kind))
                m_state.pending << savedRequest(listing);
        }
        if (!kinds.isEmpty())
            saveAsListed(kinds);
    }

    void saveAsListed(const QList<Kind>& kinds)
    {
        m_db.write([&] {
            store::noteListed(m_db, kinds);
            save();
        });
    }

    void save()
    {
        m_db.write([this] { store::saveSyncState(m_db, m_state); });
    }

    /// A clock that went back is a sandbox that was started anew.
    bool eventsReachBack(Instant now) const
    {
        return m_state.upTo && now >= *m_state.upTo - eventsOverlap
               && now <= *m_state.upTo + eventsAreKeptFor - eventsOverlap;
    }

    void beginFullRun()
    {
        const Instant now = m_gateway.call(stripe::accountRequest()).sentAt;
        m_state = {.upTo = eventsReachBack(now) ? m_state.upTo : now, .fullRunAfter = store::lastSeq(m_db)};
        for (const stripe::Request& listing : stripe::wholeAccount(m_db.mode()))
            m_state.pending << savedRequest(listing);
        saveAsListed(store::unlistedKinds(m_db));
    }

    void readPending()
    {
        m_report.wasFull |= m_state.fullRunAfter.has_value();
        while (!m_state.pending.isEmpty()) {
            const stripe::Request request = restoredRequest(m_state.pending.takeAt(0));
            try {
                readPage(request);
            } catch (const stripe::RequestError& error) {
                if (!error.isRefusal())
                    throw;
                setAside(request, error);
            }
        }
        if (m_state.fullRunAfter)
            finishFullRun();
    }

    void readPage(const stripe::Request& request)
    {
        const StripeGateway::Page page = m_gateway.read(request);
        if (page.next)
            m_state.pending.insert(std::min(listsAtOnce - 1, m_state.pending.size()),
                                   savedRequest(*page.next));
        for (const QJsonObject& object : page.objects) {
            for (const stripe::Request& listing : stripe::listingsUnder(object))
                m_state.pending << savedRequest(listing);
        }
        for (qsizetype i = 0; i < std::min(listsAtOnce, m_state.pending.size()); ++i)
            m_gateway.readAhead(restoredRequest(m_state.pending.at(i)));
        m_db.write([&] {
            m_gateway.store(page);
            save();
        });
    }

    /// One list that Stripe refuses does not keep us from the others.
    void setAside(stripe::Request request, const stripe::RequestError& error)
    {
        const bool hadBegun = !request.params.take(u"starting_after").isUndefined();
        QJsonObject fromTheStart = savedRequest(request);
        // The object that marked our place may have been deleted since.
        if (hadBegun && !m_restarted.contains(fromTheStart)) {
            m_restarted << fromTheStart;
            m_state.pending.prepend(fromTheStart);
        } else {
            fromTheStart["problem"] = error.message();
            m_state.refused << fromTheStart;
        }
        save();
    }

    /// No list has the deleted customers, but each can still be read by its id.
    void finishFullRun()
    {
        const bool wereListed =
            std::ranges::none_of(std::as_const(m_state.refused), [](const QJsonValue& refused) {
                return restoredRequest(refused).path == u"customers";
            });
        int strangers = 0;
        for (const QString& id :
             wereListed ? store::customersUnseenSince(m_db, *m_state.fullRunAfter) : QStringList())
            strangers += m_gateway.find({id, Kind::Customer}) ? 0 : 1;
        if (strangers > 0)
            m_report.problems
                << Text::tr(
                       "Customers in the mirror that this account does not have: %1. `reconcile` lists them. "
                       "A sandbox that was started anew needs a new workspace.")
                       .arg(strangers);
        m_state.fullRunAfter.reset();
        save();
    }

    /// False if Stripe no longer has all the events that we lack.
    bool readEvents(SyncScope scope)
    {
        MaybeInstant began;
        for (std::optional request = stripe::eventsSince(*m_state.upTo - eventsOverlap); request;) {
            const StripeGateway::Page page = m_gateway.read(*request);
            if (!eventsReachBack(page.sentAt))
                return false;
            began = earliest(began, page.sentAt);
            m_db.write([&] { m_gateway.store(page); });
            request = page.next;
        }
        // Any write makes every open table look again, which a quiet poll is not worth.
        if (scope != SyncScope::Poll || m_gateway.events() > 0 || began > *m_state.upTo + 1h) {
            m_state.upTo = began;
            save();
        }
        m_report.upTo = began;
        return true;
    }

    store::Database& m_db;
    StripeGateway& m_gateway;
    SyncReport& m_report;
    store::SyncState m_state;
    QJsonArray m_restarted;
};

/// What it reads enters the journal too, so a parent's own missing parent is found in turn.
void fillGaps(store::Database& db, StripeGateway& gateway)
{
    QSet<QString> asked;
    for (qint64 seq = store::repairedUpTo(db);;) {
        const store::Gaps gaps = store::gapsAfter(db, seq, entriesPerLook);
        if (gaps.lastSeq == seq)
            return;
        for (const store::ObjectKey& key : gaps.objects) {
            if (!asked.contains(key.id))
                gateway.reread(key);
            asked << key.id;
        }
        seq = gaps.lastSeq;
        db.write([&] { store::setRepairedUpTo(db, seq); });
        if (!gateway.proceeds())
            throw stripe::Cancelled();
    }
}

} // namespace

SyncReport sync(store::Database& db, Connection& connection, SyncScope scope, const Progress& progress)
{
    WorkspaceLock lock(db, "sync");
    // The short wait sits out a console's poll.
    if (!lock.tryFor(scope >= SyncScope::Changes ? 5s : 0s))
        throw SyncBusy();
    const auto began = std::chrono::steady_clock::now();

    SyncReport report;
    StripeGateway gateway(db, connection, progress);
    try {
        SyncRun run(db, gateway, report);
        scope == SyncScope::Gaps ? run.readNewKinds() : run.readChanges(scope);
        fillGaps(db, gateway);
    } catch (const stripe::Cancelled&) {
        report.cancelled = true;
    }
    if (connection.metrics() && report.upTo)
        connection.metrics()->time("sync_duration", std::chrono::steady_clock::now() - began);
    report.objects = gateway.objects();
    report.events = gateway.events();
    report.problems << gateway.problems();
    return report;
}

QString SyncReport::summary() const
{
    const QString counts = Text::tr("Objects read: %1. New events: %2.")
                               .arg(textLocale().toString(objects), textLocale().toString(events));
    if (cancelled)
        return Text::tr("Stopped; the next sync goes on from here.") + ' ' + counts;
    return (wasFull ? Text::tr("Read the whole account.") : Text::tr("Read what changed.")) + ' ' + counts;
}

} // namespace billhook
