#pragma once

#include "billing/access.h"
#include "billing/findings.h"
#include "store/database.h"

// What the rules made of each customer, stored so that tables can sort and filter by it. No answer
// about access is ever read from here.
namespace billhook::store {

struct CustomerSummary {
    QString customerId;
    QList<Access> access; ///< One for each app and user that the customer has. The best comes first.
    QList<SubscriptionState> subscriptions;
    QList<Finding> findings;
    QStringList dependencies;
    MaybeInstant validUntil;
};

struct Expired {
    QString customerId{};
    /// Its own records changed, which may also affect the other customers of its users.
    bool changed = false;
};

/// Adds a customer that Stripe has not told of yet, and leaves a known one as it is.
void listCustomer(Database& db, const QString& customerId);
/// Also lists the customer.
void markChanged(Database& db, const QString& customerId);
void markDependentsChanged(Database& db, const QString& objectId);
/// Expires the customers that, as far as stored standings say, share a user with one of these.
void expireSiblings(Database& db, const QStringList& customerIds, const QStringList& spared);
void expireAllSummaries(Database& db);

MaybeInstant earliestExpiry(Database& db);
QList<Expired> expiredSummaries(Database& db, Instant now, qint64 limit);
/// Those whose own records changed after their standing was worked out.
QStringList changedCustomers(Database& db);
void putSummary(Database& db, const CustomerSummary& summary);
/// Keeps the standing as it was, and stops trying until the customer changes.
void putProblem(Database& db, const QString& customerId, const QString& problem);
/// Each as `customer: problem`.
QStringList summaryProblems(Database& db);

/// All who have or had access to the app, those who have it first. Only owner and customer are set.
QList<Membership> pastAndPresentMembers(Database& db, const QString& appId);

} // namespace billhook::store
