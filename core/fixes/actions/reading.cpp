#include "fixes/actions/reading.h"

#include "billing/words/finding_words.h"
#include "billing/words/words.h"
#include "fixes/reconcile/comparison.h"
#include "mirror/ingest.h"
#include "store/journal.h"
#include "store/reported.h"
#include "stripe/entry.h"
#include "stripe/reads.h"

// Fixes that change the mirror, and nothing else.
namespace billhook {
namespace {

constexpr qsizetype mostChangesShown = 12;

/// What Stripe has, read but not stored.
class Survey {
public:
    explicit Survey(Draft& draft) : m_draft(draft) {}

    QList<StripeGateway::Page> pages;

    /// Returns nothing for an object that Stripe lacks.
    QJsonObject read(const store::ObjectKey& key)
    {
        const std::optional<stripe::Request> request = stripe::objectRequest(key.kind, key.id);
        try {
            return key.id.isEmpty() || !request ? QJsonObject() : readAll(*request).value(0);
        } catch (const stripe::RequestError& error) {
            if (error.status != 404)
                throw;
            return {};
        }
    }

    void readWithRelatives(const store::ObjectKey& key)
    {
        const QJsonObject json = read(key);
        if (json.isEmpty())
            throw Error(Text::tr("Stripe has no %1 %2.").arg(inSentence(kindText(key.kind)), key.id));
        if (key.kind == Kind::Customer && !json[u"deleted"].toBool()) {
            for (const stripe::Request& listing : stripe::customerListings(key.id))
                readAll(listing);
        }
        if (key.kind == Kind::Checkout)
            read({read({json[u"subscription"].toString(), Kind::Subscription})
                      .value(u"latest_invoice")
                      .toString(),
                  Kind::Invoice});
        readIfUnknown({json[u"customer"].toString(), Kind::Customer});
        // A product's metadata can be all that names the tier.
        for (const QString& id : std::exchange(m_products, {}))
            readIfUnknown({id, Kind::Product});
    }

private:
    QList<QJsonObject> readAll(const stripe::Request& listing)
    {
        QList<QJsonObject> objects;
        for (std::optional request = listing; request; request = pages.last().next) {
            pages << m_draft.context.stripe().read(*request);
            objects << pages.last().objects;
        }
        for (const QJsonObject& object : std::as_const(objects)) {
            m_draft.dependOn(object);
            for (const QJsonValue item : object[u"items"][u"data"].toArray())
                m_products << item[u"price"][u"product"].toString();
        }
        m_products.removeDuplicates();
        return objects;
    }

    /// Not depended on, since the fix before this one may bring it in.
    void readIfUnknown(const store::ObjectKey& key)
    {
        if (!key.id.isEmpty() && !store::currentRankOf(m_draft.db(), key))
            pages << m_draft.context.stripe().read(stripe::objectRequest(key.kind, key.id).value());
    }

    Draft& m_draft;
    QStringList m_products;
};

/// Returns the customer whom they concern.
QString showDisagreements(Draft& draft, const QList<StripeGateway::Page>& pages)
{
    QString customerId = draft.subject.customer.id;
    QList<Change> changes;
    for (const StripeGateway::Page& page : pages) {
        for (const QJsonObject& object : page.objects) {
            const auto found = disagreementOver(draft.db(), object, page.sentAt);
            if (!found)
                continue;
            const Finding& finding = found->finding;
            customerId = customerId.isEmpty() ? finding.customerId : customerId;
            for (const Difference& value : finding.differences)
                changes << Change{
                    kindText(finding.objectKind.value())
                        + (finding.kind == FindingKind::MissingLocally ? QString() : ": " + value.what),
                    value.ours, value.theirs};
        }
    }
    draft.effect.changes << changes.mid(0, mostChangesShown);
    if (changes.size() > mostChangesShown)
        draft.effect.notes << Text::tr("And %1 more.").arg(changes.size() - mostChangesShown);
    draft.effect.notes << (changes.isEmpty()
                               ? Text::tr("Billhook already agrees with Stripe.")
                               : Text::tr("Webhooks about this never arrived. Nothing changes in Stripe."));
    return customerId;
}

void proposeReading(Draft& draft, Kind kind)
{
    if (!stripe::objectRequest(kind, draft.request.id))
        throw Error(
            Text::tr("Stripe gives a %1 only with what it applies to.").arg(inSentence(kindText(kind))));
    Survey survey(draft);
    survey.readWithRelatives({draft.request.id, kind});
    const auto take = [pages = survey.pages, &stripe = draft.context.stripe()](store::Database&,
                                                                               const AuditEntry&) {
        for (const StripeGateway::Page& page : pages)
            stripe.store(page);
    };

    draft.effect.headline =
        Text::tr("Refresh the %1 %2 from Stripe").arg(inSentence(kindText(kind)), draft.request.id);
    draft.subject.customer.id = showDisagreements(draft, survey.pages);
    if (!draft.subject.customer.id.isEmpty())
        draft.showAccessAfter({draft.subject.customer.id}, [&] { take(draft.db(), {}); });
    draft.store(take);
}

void proposeRereading(Draft& draft)
{
    std::optional<Kind> kind = draft.subject.object ? recordOf(*draft.subject.object).kind
                                                    : store::reportedKindOf(draft.db(), draft.request.id);
    kind = kind ? kind : stripe::kindByPrefix(draft.request.id);
    if (!kind)
        throw Error(Text::tr("%1 is not the id of anything that Billhook mirrors.").arg(draft.request.id));
    proposeReading(draft, *kind);
}

QString obstacleToMarking(const Subject& subject)
{
    if (!subject.object)
        return Text::tr("Billhook has no object %1.").arg(subject.id);
    return recordOf(*subject.object).deleted ? Text::tr("It is already deleted.") : QString();
}

void proposeMarking(Draft& draft)
{
    const Version newest = store::findNewest(draft.db(), draft.request.id).value();
    const Record& record = recordOf(newest.object);
    if (!stripe::objectRequest(record.kind, record.id)
        || !Survey(draft).read({record.id, record.kind}).isEmpty())
        throw Error(Text::tr("Stripe still has it. Refresh it instead."));

    const auto mark = [json = newest.json, &stripe = draft.context.stripe()](
                          store::Database&, const AuditEntry&) { stripe.presumeGone(json); };
    draft.effect.headline =
        Text::tr("Mark the %1 %2 as deleted").arg(inSentence(kindText(record.kind)), record.id);
    draft.show(kindText(record.kind),
               record.status.isEmpty() ? Text::tr("Present") : statusText(record.status),
               statusText("deleted"));
    if (!record.customerId.isEmpty())
        draft.showAccessAfter({record.customerId}, [&] { mark(draft.db(), {}); });
    draft.effect.notes << Text::tr("Any later update from Stripe undoes this.");
    draft.dependOn(newest.id);
    draft.store(mark);
}

void proposeReplay(Draft& draft)
{
    const auto stored = store::loadEntry(draft.db(), draft.request.id);
    if (!stored || stored->journalRow.outcome != Outcome::Failed)
        throw Error(Text::tr("There is no failed event %1.").arg(draft.request.id));
    const Delivery again{store::rereadEntry(draft.db(), stored->body), stored->body,
                         store::Arrival{draft.at, Via::Import}};
    Receipt receipt;
    draft.db().dryRun([&] { receipt = ingest(draft.db(), again); });
    if (receipt.outcome == Outcome::Failed)
        throw Error(Text::tr("It would fail again: %1. Refresh %2 from Stripe, and dismiss the finding.")
                        .arg(receipt.note, again.entry.objectId));
    draft.effect.headline = Text::tr("Replay the event %1").arg(again.entry.id);
    draft.show(Text::tr("Outcome"), nameOf(Outcome::Failed), nameOf(receipt.outcome));
    draft.subject.customer.id = again.entry.customerId;
    draft.store([again](store::Database& db, const AuditEntry&) { ingest(db, again); });
}

} // namespace

void rereadUser(Draft& draft, const QString& alsoCustomerId)
{
    QStringList ids{draft.subject.customer.id, alsoCustomerId};
    for (const Membership& member : std::as_const(draft.subject.holdings.memberships))
        ids << member.customerId;
    ids.removeAll(QString());
    ids.removeDuplicates();
    for (const QString& id : std::as_const(ids)) {
        StripeGateway& stripe = draft.context.stripe();
        if (const auto customer = stripe.find({id, Kind::Customer});
            customer && !customer->value(u"deleted").toBool())
            stripe.readAll(stripe::subscriptionsOf(id));
    }
    draft.learnSubject();
}

void rereadUserIfPossible(Draft& draft)
{
    try {
        if (draft.context.hasKey())
            rereadUser(draft);
    } catch (const stripe::RequestError& error) {
        draft.effect.notes << Text::tr("This is based on the last sync. %1").arg(error.message());
    }
}

QList<Fix> mirrorFixes()
{
    return {Fix{"reread",
                Text::tr("Refresh from Stripe"),
                Text::tr("refreshed from Stripe"),
                Target::Anything,
                {},
                nullptr,
                proposeRereading},
            Fix{"reconcile-checkout",
                Text::tr("Reconcile a Checkout Session"),
                Text::tr("reconciled a checkout"),
                Target::Anything,
                {},
                nullptr,
                [](Draft& draft) { proposeReading(draft, Kind::Checkout); }},
            Fix{"mark-deleted",
                Text::tr("Mark as deleted"),
                Text::tr("marked an object as deleted"),
                Target::Anything,
                {},
                obstacleToMarking,
                proposeMarking},
            Fix{"replay",
                Text::tr("Replay the event"),
                Text::tr("replayed an event"),
                Target::Anything,
                {},
                nullptr,
                proposeReplay}};
}

} // namespace billhook
