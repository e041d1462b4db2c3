#pragma once

#include "store/people.h"

#include <QJsonObject>

// What the database holds about one person, for them to read.
namespace billhook::store {

struct DataSubject {
    QString customerId{};
    QList<User> users{};
};

/// An array of records for each section, unsealed. Call it inside a transaction.
QJsonObject everythingAbout(Database& db, const DataSubject& subject);

/// The tables that everythingAbout() reads, and those that it has no need to. A test compares them with the
/// schema, so that no new table is forgotten.
QStringList tablesConsideredForDisclosure();

} // namespace billhook::store
