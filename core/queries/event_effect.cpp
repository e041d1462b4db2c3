#include "queries/event_effect.h"

#include "base/json.h"
#include "billing/versions/json_path.h"
#include "billing/versions/version_content.h"
#include "billing/words/words.h"
#include "mirror/access.h"
#include "mirror/scratch_mirror.h"
#include "store/mirror.h"

namespace billhook {
namespace {

/// The products and prices that judging these customers took.
QList<QJsonObject> catalogObjects(store::Database& db, const Catalog& catalog)
{
    QList<QJsonObject> objects;
    for (const QString& id : catalog.products.keys() + catalog.prices.keys()) {
        if (const auto newest = store::findNewest(db, id))
            objects << newest->json;
    }
    return objects;
}

void copyWhatStaffEntered(store::Database& into, const Membership& member, const Holdings& held,
                          Instant until)
{
    into.write([&] {
        for (const Membership& other : held.memberships) {
            if (!member.owner.userId.isEmpty() && other.owner.basis != OwnerBasis::Metadata)
                store::linkCustomer(into, other.customerId, {member.owner.appId, member.owner.userId});
        }
        for (const Grant& grant : held.grants) {
            if (grant.created <= until)
                store::addGrant(into, grant);
        }
    });
}

std::optional<AccessEffect> effectOn(store::Database& db, AccessReader& reader, const Membership& member,
                                     const JournalEntry& entry, qint64 seq)
{
    const Holdings held = reader.holdings(member);
    QStringList customers{member.customerId};
    for (const Membership& other : held.memberships)
        customers << other.customerId;
    const QList<QByteArray> bodies = store::bodiesUpTo(db, customers, seq, longestReplay + 1);
    if (bodies.size() > longestReplay || bodies.isEmpty())
        return std::nullopt;

    // An event that comes late is judged at the time of the latest before it.
    QList<QJsonObject> earlier;
    const Instant happened = entry.created.value_or(Instant());
    Instant at = happened;
    for (const QByteArray& body : bodies) {
        earlier << parseJsonObject(body);
        at = std::max(at, fromUnix(earlier.last().value(u"created").toInteger()));
    }
    const QJsonObject own = earlier.takeLast();

    ScratchMirror mirror(reader.apps(), db.mode());
    mirror.add(catalogObjects(db, reader.loader().catalog()) + earlier);
    copyWhatStaffEntered(mirror.db(), member, held, at);
    // A second earlier, or an end that the event announces would already have come by the clock.
    const Access before = mirror.accessWith({}, member, at - std::chrono::seconds(at == happened ? 1 : 0));
    mirror.add({own});
    const AccessReport after = AccessReader(mirror.db(), at).report(member);
    return AccessEffect{before, after.access, after.verdict};
}

} // namespace

FieldChanges fieldChangesOf(store::Database& db, const QJsonObject& event, const JournalEntry& entry)
{
    const QJsonObject object = valueAt(event, "data.object").toObject();
    if (const QJsonObject previous = valueAt(event, "data.previous_attributes").toObject();
        !previous.isEmpty())
        return {FieldChanges::Basis::Event, changesBetween(undone(object, previous), object)};
    if (!entry.version || entry.version->isCreation)
        return {};

    constexpr qint64 mostVersions = 200;
    const Version& version = *entry.version;
    const QList<Version> all =
        orderVersions(store::versionsOf(db, recordOf(version.object).kind, entry.objectId, mostVersions))
            .newestFirst;
    // Stripe tells of one change in several events, so those that say the same are passed over.
    const auto earlier =
        std::find_if(std::ranges::find(all, version.id, &Version::id), all.end(),
                     [&](const Version& other) { return !sameContent(other.json, version.json); });
    if (earlier == all.end())
        return {};
    return {FieldChanges::Basis::Journal,
            changesBetween(withoutVolatileUrls(earlier->json), withoutVolatileUrls(version.json))};
}

QList<Change> AccessEffect::changes(const Apps& apps) const
{
    const App* app = findApp(apps, after.appId);
    const auto tier = [&](const Access& access) { return app ? app->tierName(access.tier) : access.tier; };
    const auto time = [](MaybeInstant at) { return at ? minuteText(*at) : QString(); };
    QList<Change> all{Change{Text::tr("Tier"), tier(before), tier(after)},
                      Change{Text::tr("Access"), stateText(before.state), stateText(after.state)},
                      Change{Text::tr("Period ends"), time(before.periodEnd()), time(after.periodEnd())},
                      Change{Text::tr("Ends"), time(before.endsAt()), time(after.endsAt())},
                      Change{Text::tr("Grace until"), time(before.graceUntil()), time(after.graceUntil())}};
    all.removeIf([](const Change& change) { return change.before == change.after; });
    return all;
}

std::optional<QList<AccessEffect>> accessEffectsOf(store::Database& db, const JournalEntry& entry, qint64 seq,
                                                   Instant now)
{
    QList<AccessEffect> effects;
    if (!entry.version || entry.customerId.isEmpty())
        return effects;
    AccessReader reader(db, now);
    for (const Membership& member : reader.memberships(entry.customerId)) {
        const std::optional<AccessEffect> effect = effectOn(db, reader, member, entry, seq);
        if (!effect)
            return std::nullopt;
        effects << *effect;
    }
    return effects;
}

} // namespace billhook
