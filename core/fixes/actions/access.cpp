#include "billing/words/words.h"
#include "fixes/actions/reading.h"
#include "fixes/earlier.h"
#include "store/app_rows.h"
#include "store/audit.h"

// Fixes to whose a customer is and what they are given, apart from anything in Stripe.
namespace billhook {
namespace {

constexpr std::chrono::years longestGrant(100);

Membership selfOf(const Subject& subject)
{
    return {.owner = subject.owner};
}

Choices tierChoices(store::Database&, const Subject& subject)
{
    Choices choices;
    for (const Tier& tier : subject.app()->tiers.mid(1))
        choices << Choice{tier.id, tier.name};
    return choices;
}

Choices aMonthAhead(store::Database&, const Subject& subject)
{
    return {{toUtc(subject.now).date().addMonths(1).toString(Qt::ISODate)}};
}

/// A grant that was ended has another end, so giving it again is no repeat.
void noteEqualGrants(Draft& draft, const Grant& asked)
{
    for (const Grant& given : std::as_const(draft.subject.holdings.grants)) {
        draft.dependOn(QJsonArray{given.tier, toUnix(given.created), toUnix(given.until)});
        if (given.tier != asked.tier || given.until != asked.until)
            continue;
        const auto gave = [&](const AuditEntry& entry) {
            return entry.previewedAt == given.created && entry.request.options.value("tier") == given.tier
                   && fromIso(entry.request.options.value("until")) == given.until;
        };
        const QList<AuditEntry> entries = store::auditOfUser(draft.db(), draft.subject.user(), "grant");
        if (const auto entry = std::ranges::find_if(entries, gave); entry != entries.end())
            noteEqualAction(draft, earlierActionOf(*entry), entry->effect.headline);
    }
}

void proposeGrant(Draft& draft)
{
    rereadUserIfPossible(draft);
    const App& app = *draft.subject.app();
    const store::User user = draft.subject.user();
    const Grant grant{app.id, user.id, draft.text("tier"), draft.at, draft.futureTime("until").value()};
    if (app.tierRank(grant.tier) < 1)
        throw Error(
            Text::tr("The paid tiers of %1 are: %2.").arg(app.name, idsOf(app.tiers).mid(1).join(", ")));
    if (grant.until > draft.at + longestGrant)
        throw Error(Text::tr("A grant can last up to 100 years."));

    draft.effect.headline =
        Text::tr("Give user %1 %2 until %3").arg(user.id, app.tierName(grant.tier), momentText(grant.until));
    draft.showAccessAfter(selfOf(draft.subject), [&] { store::addGrant(draft.db(), grant); });
    draft.effect.notes << (draft.effect.changes.isEmpty()
                               ? Text::tr("The user has that or more now, so nothing changes today.")
                               : Text::tr("Nothing changes in Stripe, and nothing is billed."));
    if (draft.subject.customer.id.isEmpty())
        draft.effect.notes << Text::tr("No customer is known for this user id. Check its spelling.");
    noteEqualGrants(draft, grant);
    draft.dependOn(user.id);
    draft.store([grant, user](store::Database& db, const AuditEntry& entry) {
        Grant given = grant;
        given.reason = entry.reason;
        store::addGrant(db, given);
        store::queueRows(db, user.appId, {user.id});
    });
}

QString obstacleToEndingGrant(const Subject& subject)
{
    const auto runs = [&](const Grant& grant) { return grant.until > subject.now; };
    return std::ranges::any_of(subject.holdings.grants, runs) ? QString()
                                                              : Text::tr("The user has no grant.");
}

void proposeEndingGrant(Draft& draft)
{
    const store::User user = draft.subject.user();
    draft.effect.headline = Text::tr("End what was granted to user %1").arg(user.id);
    draft.showAccessAfter(selfOf(draft.subject),
                          [&] { store::endGrants(draft.db(), user, draft.subject.now); });
    draft.dependOn(QJsonArray{user.id, draft.subject.holdings.grants.size()});
    draft.store([user](store::Database& db, const AuditEntry& entry) {
        store::endGrants(db, user, entry.at);
        store::queueRows(db, user.appId, {user.id});
    });
}

/// The user whom only an email ties to the customer, or whose row has the customer's email.
Choices likelyUser(store::Database& db, const Subject& subject)
{
    const QStringList users =
        store::RecordLoader(db).customer(subject.customer.id).usersWithEmail.value(subject.owner.appId);
    return users.size() == 1 ? Choices{Choice{users.first()}} : Choices();
}

void proposeLink(Draft& draft)
{
    rereadUserIfPossible(draft);
    const Subject& subject = draft.subject;
    const store::User user{subject.owner.appId, draft.text("user")};
    const QString customerId = subject.customer.id;
    if (!subject.app())
        throw Error(Text::tr("This customer belongs to no app yet, so the app is needed."));
    if (subject.owner.basis == OwnerBasis::Link && subject.owner.userId == user.id)
        throw Error(Text::tr("The customer is already linked to this user."));

    draft.effect.headline =
        Text::tr("Link %1 to user %2 of %3").arg(customerId, user.id, subject.app()->name);
    draft.show(Text::tr("User"),
               subject.owner.basis == OwnerBasis::Email
                   ? Text::tr("%1, by email alone").arg(subject.owner.userId)
                   : subject.owner.userId,
               user.id);
    draft.showAccessAfter({.owner = Owner{user.appId, user.id}},
                          [&] { store::linkCustomer(draft.db(), customerId, user); });
    if (!subject.owner.userId.isEmpty() && subject.owner.userId != user.id)
        draft.effect.notes
            << Text::tr("User %1 loses what this customer pays for.").arg(subject.owner.userId);
    if (subject.table && !store::appRowOf(draft.db(), user))
        draft.effect.notes << Text::tr("When the app's table was last read, it had no user %1.").arg(user.id);
    draft.dependOn(QJsonArray{user.appId, subject.owner.userId});
    draft.store([=](store::Database& db, const AuditEntry&) { store::linkCustomer(db, customerId, user); });
}

QString obstacleToUnlinking(const Subject& subject)
{
    if (subject.catalog.apps.isEmpty() && subject.owner.basis != OwnerBasis::Link)
        return obstacleOfNoApps(subject);
    return subject.owner.basis == OwnerBasis::Link ? QString()
                                                   : Text::tr("This customer was not linked by hand.");
}

void proposeUnlinking(Draft& draft)
{
    const Subject& subject = draft.subject;
    const auto unlink = [id = subject.customer.id, appId = subject.owner.appId](
                            store::Database& db, const AuditEntry&) { store::unlinkCustomer(db, id, appId); };
    draft.effect.headline =
        Text::tr("Remove the link from %1 to user %2").arg(subject.customer.id, subject.owner.userId);
    draft.showAccessAfter(selfOf(subject), [&] { unlink(draft.db(), {}); });
    draft.effect.notes << Text::tr("Its metadata, the app's table or its email then say whose it is.");
    draft.dependOn(subject.owner.userId);
    draft.store(unlink);
}

void proposeNote(Draft& draft)
{
    draft.effect.headline = Text::tr("Add a note");
    // Two notes with the same words are still two notes.
    draft.dependOn(store::notesOn(draft.db(), draft.subject.customer.id, 1).value(0).id);
}

} // namespace

QList<Fix> accessFixes()
{
    using enum FixOption::Type;
    return {Fix{"grant",
                Text::tr("Grant a tier"),
                Text::tr("granted a tier"),
                Target::User,
                {appOption(), FixOption{"tier", Text::tr("Tier"), OneOf, FixOption::Required, tierChoices},
                 FixOption{"until", Text::tr("Until"), Day, FixOption::Required, aMonthAhead}},
                nullptr,
                proposeGrant,
                true},
            Fix{"end-grant",
                Text::tr("End the grant"),
                Text::tr("ended a grant"),
                Target::User,
                {appOption()},
                obstacleToEndingGrant,
                proposeEndingGrant},
            Fix{"link",
                Text::tr("Link to a user"),
                Text::tr("linked the customer to a user"),
                Target::Customer,
                {appOption(), FixOption{"user", Text::tr("User id"), Word, FixOption::Required, likelyUser}},
                obstacleOfNoApps,
                proposeLink},
            Fix{"unlink",
                Text::tr("Remove the link"),
                Text::tr("removed a link to a user"),
                Target::Customer,
                {appOption()},
                obstacleToUnlinking,
                proposeUnlinking},
            Fix{"note",
                Text::tr("Add a note"),
                Text::tr("added a note"),
                Target::Customer,
                {},
                nullptr,
                proposeNote}};
}

} // namespace billhook
