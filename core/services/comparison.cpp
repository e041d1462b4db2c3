#include "services/comparison.h"

#include "billing/differences.h"
#include "billing/json_fields.h"
#include "services/standings.h"
#include "store/findings.h"
#include "store/journal.h"
#include "store/people.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

namespace billhook {
namespace {

class Comparison {
public:
    explicit Comparison(Fetcher& stripe)
        : m_stripe(stripe), m_db(stripe.db()), m_beganAfter(store::lastSeq(m_db))
    {
    }

    Reconciliation run()
    {
        for (QList<stripe::Request> pending = stripe::wholeAccount(m_db.mode()); !pending.isEmpty();)
            attempt([&] { comparePage(pending.takeFirst(), pending); });
        // Absence from a list that was never read to its end says nothing.
        if (m_result.problems.isEmpty()) {
            for (const store::ObjectKey& key :
                 store::livingObjects(m_db, {Kind::Product, Kind::Coupon, Kind::Customer, Kind::Subscription,
                                             Kind::Invoice})) {
                if (!m_seen.contains(key.id))
                    attempt([&] { lookFor(key); });
            }
        }
        return m_result;
    }

private:
    /// One bad object or list never stops a run.
    void attempt(const std::function<void()>& work)
    {
        try {
            work();
        } catch (const stripe::RequestError& error) {
            if (!error.isRefusal())
                throw;
            m_result.problems << error.message();
        }
    }

    void comparePage(const stripe::Request& request, QList<stripe::Request>& pending)
    {
        const Fetcher::Page page = m_stripe.read(request);
        if (page.next)
            pending.prepend(*page.next);
        for (const QJsonObject& object : page.objects) {
            pending << stripe::listingsUnder(object);
            compare(object);
        }
    }

    void lookFor(const store::ObjectKey& key)
    {
        try {
            compare(m_stripe.read(stripe::objectRequest(key.kind, key.id).value()).objects.value(0));
        } catch (const stripe::RequestError& error) {
            if (error.status != 404)
                throw;
            note(FindingKind::MissingInStripe, recordOf(store::findNewest(m_db, key.id).value().object), {});
        }
    }

    void compare(const QJsonObject& json)
    {
        const QString id = json[u"id"].toString();
        const std::optional<Kind> kind = stripe::kindOfObject(json[u"object"].toString());
        m_seen << id;
        // What changed while we were reading is no missed webhook.
        if (!kind || store::wasHeardOfSince(m_db, id, m_beganAfter))
            return;
        try {
            const Object theirs = stripe::readObject(*kind, Fields(json));
            const QList<Version> ours = store::selectNewest(m_db, "id = ? AND kind = ?", {id, *kind});
            if (ours.isEmpty() && isAnnounced(recordOf(theirs)))
                note(FindingKind::MissingLocally, recordOf(theirs), {});
            if (const QStringList found =
                    ours.isEmpty() ? QStringList() : differencesBetween(ours.first().object, theirs);
                !found.isEmpty())
                note(FindingKind::DiffersFromStripe, recordOf(theirs), found.join("; "));
        } catch (const store::StorageError&) {
            throw;
        } catch (const Error& error) {
            m_result.problems << id + ": " + error.message();
        }
    }

    void note(FindingKind kind, const Record& record, const QString& detail)
    {
        const store::User user = store::standingUserOf(m_db, record.customerId);
        m_result.findings << Finding{kind,
                                     {record.id},
                                     record.appId.isEmpty() ? user.appId : record.appId,
                                     record.userId.isEmpty() ? user.id : record.userId,
                                     record.customerId,
                                     {},
                                     detail};
    }

    Fetcher& m_stripe;
    store::Database& m_db;
    const qint64 m_beganAfter;
    QSet<QString> m_seen;
    Reconciliation m_result;
};

} // namespace

Reconciliation reconcileWithStripe(Fetcher& stripe)
{
    store::Database& db = stripe.db();
    stripe.greet();
    refreshStandings(db, stripe.now(), [&](qint64, qint64) { return stripe.proceeds(); });
    Reconciliation result = Comparison(stripe).run();
    db.read([&] {
        const Reconciliation own = reconcileOffline(db);
        result.findings << own.findings;
        result.problems << own.problems;
    });
    return result;
}

} // namespace billhook
