#include "fixes/actions/purge.h"

#include "billing/words/words.h"
#include "fixes/actions/reading.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/carry_out.h"
#include "mirror/ingest.h"
#include "store/backups.h"
#include "store/customer_summaries.h"
#include "store/privacy/purge.h"
#include "store/privacy/purged.h"
#include "stripe/customer_changes.h"

#include <QFile>
#include <QSysInfo>

namespace billhook {
namespace {

QList<Owner> namedOwnersOf(store::Database& db, const QString& customerId, Instant now)
{
    QList<Owner> owners;
    AccessReader reader(db, now);
    for (const Membership& member : reader.account(customerId).holdings.memberships) {
        if (member.customerId == customerId && !member.owner.userId.isEmpty()
            && !member.owner.appId.isEmpty())
            owners << member.owner;
    }
    return owners;
}

QList<store::User> usersAmong(const QList<Owner>& owners)
{
    QList<store::User> users;
    for (const Owner& owner : owners)
        users << store::User{owner.appId, owner.userId};
    return users;
}

void removeDetails(store::Database& db, const QString& customerId, Instant now)
{
    const QList<Owner> owners = namedOwnersOf(db, customerId, now);
    const QList<store::User> users = usersAmong(owners);
    const Person person = store::personOf(db, customerId);
    // With the email would go all that ties the user to what they paid for, through any of their customers.
    AccessReader reader(db, now);
    for (const Owner& owner : owners) {
        for (const Membership& member : reader.holdings({.owner = owner}).memberships) {
            if (member.owner.basis == OwnerBasis::Email)
                store::linkCustomer(db, member.customerId, {owner.appId, owner.userId});
        }
    }
    store::notePurged(db, customerId, users);
    for (const QString& id : store::purgeJournal(db, customerId, person)) {
        for (const store::ObjectKey& key : store::keysOf(db, id))
            updateNewest(db, key);
    }
    store::purgeSideTables(db, {customerId, users, person});
    store::purgeAudit(db, customerId, users, person);
    store::markChanged(db, customerId);
}

QStringList notesOnBackups(store::Database& db, const QString& customerId)
{
    const qint64 first = store::firstSeqOf(db, customerId);
    const qint64 purge = store::purgeNumberOf(db, customerId);
    QStringList notes;
    for (const store::Backup& backup : store::backups(db)) {
        const bool isHere = backup.computer == QSysInfo::machineHostName();
        if (backup.lastSeq < first || (purge > 0 && backup.lastPurge >= purge))
            continue;
        notes << (isHere && !QFile::exists(backup.path)
                      ? Text::tr(
                          "The backup of %1 has left %2 on %3. Wherever it is now, it holds the details.")
                      : Text::tr("The backup of %1 still holds the details: %2 on %3."))
                     .arg(momentText(backup.at), backup.path, backup.computer);
    }
    return notes;
}

QStringList notesOnWhatStays(store::Database& db, const QString& customerId, const QList<Owner>& owners)
{
    QStringList notes;
    for (const Owner& owner : owners) {
        if (owner.basis == OwnerBasis::Email)
            notes << Text::tr(
                         "Only the email ties this customer to a user of %1, so they are linked instead.")
                         .arg(owner.appId);
        if (owner.userId.contains('@'))
            notes << Text::tr("The user's id in %1 is an email, and it stays.").arg(owner.appId);
    }
    if (const QStringList others = store::otherCustomersOf(db, customerId, usersAmong(owners));
        !others.isEmpty())
        notes << Text::tr("These have the same email or user, and need a purge of their own: %1.")
                     .arg(others.join(", "));
    return notes + notesOnBackups(db, customerId);
}

void noteRunningSubscriptions(Draft& draft)
{
    AccessReader reader(draft.db(), draft.subject.now);
    for (const SubscriptionState& held : reader.account(draft.subject.customer.id).holdings.subscriptions) {
        if (held.isOver())
            continue;
        const QString& id = held.subscription.id;
        const QString plan = held.planItem ? priceName(held.planItem->price, draft.subject.catalog) : id;
        draft.dependOn(id);
        if (draft.flag("at-stripe"))
            draft.affected << store::ObjectKey{id, Kind::Subscription};
        draft.effect.notes.prepend(
            (draft.flag("at-stripe")
                 ? Text::tr("%1 (%2) is still running. Stripe cancels it at once, and refunds nothing.")
                 : Text::tr("%1 (%2) is still running, and a purge does not cancel it."))
                .arg(plan, id));
    }
}

void proposeDeletingAtStripe(Draft& draft)
{
    const QString id = draft.subject.customer.id;
    if (const auto* customer = draft.subject.as<Customer>(); customer && customer->deleted) {
        draft.effect.notes << Text::tr("The customer is already deleted at Stripe.");
        return;
    }
    draft.effect.headline =
        Text::tr("Remove this person's details for good, and delete the customer at Stripe");
    draft.effect.notes << Text::tr(
        "Stripe removes the saved cards. It keeps past invoices and payments, with the details on them.");
    draft.send(stripe::deleteCustomer(id), {markOn(Kind::Customer, id).read, "deleted", "true"});
}

void proposePurge(Draft& draft)
{
    store::Database& db = draft.db();
    if (db.dialect().role() < store::Role::Admin)
        throw Refused(Refused::Because::Forbidden, Text::tr("Only an admin can purge a customer."));
    const QString id = draft.subject.customer.id;
    if (draft.request.id != id)
        throw Error(Text::tr("A purge takes the customer's own id, which is %1.").arg(id));
    const bool deletes = draft.flag("at-stripe");
    if (deletes)
        rereadUser(draft);

    draft.effect.headline = Text::tr("Remove this person's details for good");
    draft.effect.notes << Text::tr("Names, emails, addresses, card details and notes go from everywhere, and "
                                   "Stripe's events do not bring them back. This cannot be undone.");
    draft.effect.notes
        << (deletes ? Text::tr("Amounts, dates and ids stay. Your apps keep their own records.")
                    : Text::tr(
                        "Amounts, dates, ids and access stay. Stripe and your apps keep their own records."));
    db.read([&] {
        noteRunningSubscriptions(draft);
        draft.effect.notes << notesOnWhatStays(db, id, namedOwnersOf(db, id, draft.at));
        draft.personToRedact = store::personOf(db, id);
    });
    draft.endsAtOnce = true;
    draft.store([id](store::Database& db, const AuditEntry& entry) { removeDetails(db, id, entry.at); });
    draft.then(
        [](FixExecution& execution) {
            if (!execution.context.db().dialect().wipeFreeSpace())
                throw Error(Text::tr(
                    "A long read or sync kept the file's free space from being wiped, so that may still "
                    "hold the details. Purge again."));
        },
        {});
    if (deletes)
        proposeDeletingAtStripe(draft);
}

} // namespace

void purgeAgain(store::Database& db, const QString& customerId, Instant now)
{
    const AuditEntry entry{.at = now,
                           .request = FixRequest{purgeAction, customerId},
                           .customerId = customerId,
                           .reason = Text::tr("They were purged after the restored backup was made."),
                           .phrase = fixNamed(purgeAction).phrase,
                           .effect = Effect{Text::tr("Remove this person's details for good")}};
    db.write([&] { logDone(db, entry, [&] { removeDetails(db, customerId, now); }); });
}

QList<Fix> purgeFixes()
{
    return {
        Fix{purgeAction,
            Text::tr("Purge personal details"),
            Text::tr("purged the personal details"),
            Target::Customer,
            {FixOption{"at-stripe", Text::tr("Also delete the customer at Stripe"), FixOption::Type::Flag}},
            nullptr,
            proposePurge}};
}

} // namespace billhook
