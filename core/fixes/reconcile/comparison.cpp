#include "fixes/reconcile/comparison.h"

#include "billing/kind_info.h"
#include "billing/words/words.h"
#include "queries/findings.h"
#include "store/journal.h"
#include "store/privacy/purged.h"
#include "stripe/personal.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

#include <QSet>

namespace billhook {
namespace {

Finding findingAbout(store::Database& db, FindingKind kind, const Object& object,
                     const QList<Difference>& differences)
{
    const Record& record = recordOf(object);
    const QString customerId = customerBehind(db, object);
    const store::User user = store::summaryUserOf(db, customerId);
    return {.kind = kind,
            .objects = {record.id},
            .appId = record.appId.isEmpty() ? user.appId : record.appId,
            .userId = record.userId.isEmpty() ? user.id : record.userId,
            .customerId = customerId,
            .differences = differences,
            .objectKind = record.kind};
}

/// `Paid, $19.99`
QString glanceAt(const Object& object)
{
    const Record& record = recordOf(object);
    QStringList parts{record.deleted ? statusText("deleted") : statusText(record.status)};
    if (const auto* invoice = std::get_if<Invoice>(&object))
        parts << moneyText(invoice->money(invoice->total));
    if (const auto* payment = std::get_if<Payment>(&object))
        parts << moneyText(payment->amount);
    if (const auto* subscription = std::get_if<Subscription>(&object))
        parts << subscription->items.value(0).price.id;
    parts.removeAll(QString());
    return parts.isEmpty() ? Text::tr("Present") : parts.join(", ");
}

/// For an object that only one side has. In English, since a finding's id is made from its words.
Difference onlyOn(QString Difference::*side, const Object& object)
{
    return writtenFor(Audience::Program, [&] {
        Difference difference{kindText(recordOf(object).kind), {}, {}};
        difference.*side = glanceAt(object);
        return difference;
    });
}

class AccountReader {
public:
    explicit AccountReader(StripeGateway& stripe)
        : m_stripe(stripe), m_db(stripe.db()), m_beganAfter(store::lastSeq(m_db))
    {
    }

    Comparison run()
    {
        try {
            for (QList<stripe::Request> pending = stripe::wholeAccount(m_db.mode()); !pending.isEmpty();)
                attempt([&] { comparePage(pending.takeFirst(), pending); });
            // Absence from a list that was never read to its end says nothing.
            if (m_listsAreWhole)
                lookForTheUnlisted();
        } catch (const stripe::RequestError& error) {
            m_result.problems << error.message();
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
            m_listsAreWhole = false;
            m_result.problems << error.message();
        }
    }

    void comparePage(const stripe::Request& request, QList<stripe::Request>& pending)
    {
        const StripeGateway::Page page = m_stripe.read(request);
        if (page.next)
            pending.prepend(*page.next);
        for (const QJsonObject& object : page.objects) {
            pending << stripe::listingsUnder(object);
            compare(object, page);
        }
    }

    void lookForTheUnlisted()
    {
        QList<Kind> kinds = allKinds();
        kinds.removeIf([](Kind kind) { return !infoOf(kind).isCheckedIfUnlisted; });
        for (const store::ObjectKey& key : store::nonFinalObjects(m_db, kinds)) {
            if (!m_seen.contains(key.id))
                attempt([&] { lookFor(key); });
        }
    }

    void lookFor(const store::ObjectKey& key)
    {
        try {
            const StripeGateway::Page page = m_stripe.read(stripe::objectRequest(key.kind, key.id).value());
            compare(page.objects.value(0), page);
        } catch (const stripe::RequestError& error) {
            if (error.status != 404)
                throw;
            const Version ours = store::findNewest(m_db, key).value();
            const QList<Difference> values{onlyOn(&Difference::ours, ours.object)};
            if (!recordOf(ours.object).deleted)
                m_result.disagreements << store::Disagreement{
                    findingAbout(m_db, FindingKind::MissingInStripe, ours.object, values),
                    {},
                    m_stripe.now(),
                    ours.id};
        }
    }

    void compare(const QJsonObject& json, const StripeGateway::Page& page)
    {
        const QString id = json[u"id"].toString();
        m_seen << id;
        const auto problem = store::problemWith([&] {
            auto found = disagreementOver(m_db, json, page.sentAt);
            // What changed while we were reading is no missed webhook.
            if (!found || store::wasHeardOfSince(m_db, id, m_beganAfter))
                return;
            // The charge that a dispute or a refund names may have been missed too. Charges are read first.
            QString& customerId = found->finding.customerId;
            if (customerId.isEmpty())
                customerId = m_customerOfMissed.value(json[u"charge"].toString());
            m_customerOfMissed[id] = customerId;
            m_result.disagreements << *found;
            m_result.missed << Missed{found->finding,
                                      StripeGateway::Page{{json}, {}, page.sentAt, page.afterSeq}};
        });
        if (problem)
            m_result.problems << id + ": " + *problem;
    }

    StripeGateway& m_stripe;
    store::Database& m_db;
    const qint64 m_beganAfter;
    QSet<QString> m_seen;
    QHash<QString, QString> m_customerOfMissed; ///< By the object's id.
    bool m_listsAreWhole = true;
    Comparison m_result;
};

} // namespace

std::optional<store::Disagreement> disagreementOver(store::Database& db, const QJsonObject& atStripe,
                                                    Instant readAt)
{
    const std::optional<Kind> kind = stripe::kindOfObject(atStripe[u"object"].toString());
    if (!kind)
        return std::nullopt;
    Object theirs = stripe::readObject(*kind, Fields(atStripe));
    if (store::isPurged(db, recordOf(theirs).customerId))
        theirs = stripe::readObject(*kind, Fields(stripe::objectWithoutPerson(atStripe)));
    const Record& record = recordOf(theirs);
    const std::optional<Version> ours = store::findNewest(db, store::ObjectKey{record.id, *kind});
    QList<Difference> differences;
    if (ours)
        differences = differencesBetween(comparedFieldsOf(ours->object), comparedFieldsOf(theirs));
    else if (isAnnounced(record))
        differences << onlyOn(&Difference::theirs, theirs);
    if (differences.isEmpty())
        return std::nullopt;
    return store::Disagreement{
        findingAbout(db, ours ? FindingKind::DiffersFromStripe : FindingKind::MissingLocally, theirs,
                     differences),
        comparedFieldsOf(theirs), readAt, ours ? ours->id : QString()};
}

Comparison compareWithStripe(StripeGateway& stripe)
{
    return AccountReader(stripe).run();
}

} // namespace billhook
