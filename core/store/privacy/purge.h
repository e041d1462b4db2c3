#pragma once

#include "store/people.h"
#include "store/privacy/mentions.h"

// Removes one person's details from the database. Call these functions inside a transaction.
namespace billhook::store {

/// Every name and email that the journal has had for a customer.
Person personOf(Database& db, const QString& customerId);
/// The other customers, not purged, that have the same email or the same user.
QStringList otherCustomersOf(Database& db, const QString& customerId, const QList<User>& users);
/// The sequence number of the customer's first journal entry, or 0.
qint64 firstSeqOf(Database& db, const QString& customerId);

/// Removes the person from the customer's payloads, and from their payloads that name no customer. Returns
/// the ids of the objects that the mirror must recompute.
QStringList purgeJournal(Database& db, const QString& customerId, const Person& person);
/// Blanks the text of the customer's entries, and of others that mention the person. The database allows
/// this only while the newest entry is a purge that has not ended.
void purgeAudit(Database& db, const QString& customerId, const QList<User>& users, const Person& person);

struct PurgeSubject {
    QString customerId;
    QList<User> users;
    Person person;
};

/// Runs the purge of each table that names one in schema.cpp. They are the functions below.
void purgeSideTables(Database& db, const PurgeSubject& subject);
void purgeAppRows(Database& db, const PurgeSubject& subject);
void purgeCustomerCard(Database& db, const PurgeSubject& subject);
void purgeDeliveryAttempts(Database& db, const PurgeSubject& subject);
void purgeForwards(Database& db, const PurgeSubject& subject);
void purgeGrantReasons(Database& db, const PurgeSubject& subject);
void purgeReplies(Database& db, const PurgeSubject& subject);
void purgeRowFindings(Database& db, const PurgeSubject& subject);
void purgeStripeFindings(Database& db, const PurgeSubject& subject);
void purgeSubscriptionCards(Database& db, const PurgeSubject& subject);
void purgeUserEmails(Database& db, const PurgeSubject& subject);

} // namespace billhook::store
