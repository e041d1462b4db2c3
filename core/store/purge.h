#pragma once

#include "store/mentions.h"
#include "store/people.h"

// Taking one person's details out of what is stored. Inside a transaction.
namespace billhook::store {

/// Every name and email that the journal has had for a customer.
Person personOf(Database& db, const QString& customerId);
/// The other customers, not purged, that have the same email or the same user.
QStringList otherCustomersOf(Database& db, const QString& customerId, const QList<User>& users);
/// The place of the customer's first entry in the journal, or 0.
qint64 firstSeqOf(Database& db, const QString& customerId);

/// From the customer's payloads, and from those that name no customer but are theirs. Gives the ids of
/// the objects that the mirror must work out again.
QStringList purgeJournal(Database& db, const QString& customerId, const Person& person);
/// From what waits to be forwarded, replies, grants, findings and the copies of the apps' rows.
void purgeSideTables(Database& db, const QString& customerId, const QList<User>& users, const Person& person);
/// Blanks the text of the customer's entries, and of others that mention the person. The database allows
/// this only while the newest entry is a purge that has not ended.
void purgeAudit(Database& db, const QString& customerId, const QList<User>& users, const Person& person);

} // namespace billhook::store
