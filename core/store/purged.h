#pragma once

#include "store/people.h"

// Who has been purged, so that nothing stores their details again.
namespace billhook::store {

bool isPurged(Database& db, const QString& customerId);
bool isPurged(Database& db, const User& user);
/// An empty id stands for an entry that names no customer, which could be anyone's.
bool mayIncludePurged(Database& db, const QStringList& customerIds);
QStringList purgedCustomers(Database& db);
/// Purges are numbered from 1. Gives 0 for a customer who has had none.
qint64 purgeNumberOf(Database& db, const QString& customerId);
void notePurged(Database& db, const QString& customerId, const QList<User>& users);

bool hasPurgeMark(Database& db, const QSet<QString>& identifiers);

/// What may be stored of a body, if it is about someone who was purged. Empty if all of it may.
std::optional<QByteArray> purgedFormOf(Database& db, const QString& customerId, const QByteArray& body);

/// The marks and the users, for a restore to take along. A backup may be too old to give them again.
struct PurgeTraces {
    QStringList marks{};
    QList<User> users{};
};

PurgeTraces purgeTraces(Database& db);
void addPurgeTraces(Database& db, const PurgeTraces& traces);

} // namespace billhook::store
