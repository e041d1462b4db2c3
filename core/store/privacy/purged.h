#pragma once

#include "store/people.h"

// Who has been purged, so that nothing stores their details again.
namespace billhook::store {

bool isPurged(Database& db, const QString& customerId);
bool isPurged(Database& db, const User& user);
/// An empty id stands for an entry that names no customer, which could be anyone's.
bool mayIncludePurged(Database& db, const QStringList& customerIds);
QStringList purgedCustomers(Database& db);
/// Purges are numbered from 1. Returns 0 for a customer who has not been purged.
qint64 purgeNumberOf(Database& db, const QString& customerId);
void notePurged(Database& db, const QString& customerId, const QList<User>& users);

bool hasPurgeMark(Database& db, const QSet<QString>& identifiers);

/// The body without personal data, if it is about a purged person. Empty if it may be stored as it is.
std::optional<QByteArray> purgedFormOf(Database& db, const QString& customerId, const QByteArray& body);

/// Fingerprints of purged ids and emails, and the purged users. A restore carries them over, since a backup
/// may be too old to recreate them.
struct PurgeTraces {
    QStringList marks{};
    QList<User> users{};
};

PurgeTraces purgeTraces(Database& db);
void addPurgeTraces(Database& db, const PurgeTraces& traces);

} // namespace billhook::store
