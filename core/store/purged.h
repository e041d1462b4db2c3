#pragma once

#include "store/people.h"

namespace billhook::stripe {
struct Clues;
}

// Who has been purged, so that nothing stores their details again.
namespace billhook::store {

bool isPurged(Database& db, const QString& customerId);
bool isPurged(Database& db, const User& user);
QStringList purgedCustomers(Database& db);
/// Purges are numbered from 1. Gives 0 for a customer who has had none.
qint64 purgeNumberOf(Database& db, const QString& customerId);
void notePurged(Database& db, const QString& customerId, const QList<User>& users);

/// An entry that names no customer, such as a dispute, is known by the ids and emails in it.
void addPurgeMarks(Database& db, const stripe::Clues& clues);
bool hasPurgeMark(Database& db, const stripe::Clues& clues);

/// What may be stored of a body, if it is about someone who was purged. Empty if all of it may.
std::optional<QByteArray> purgedFormOf(Database& db, const QString& customerId, const QByteArray& body);

} // namespace billhook::store
