#pragma once

#include "billing/access.h"
#include "billing/findings.h"
#include "store/database.h"

// The billing rules' results for each customer, stored so that tables can sort and filter by them. Access
// checks never read from here.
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
    /// The customer's own records changed, which may also affect the other customers of its users.
    bool changed = false;
};

/// Adds a row for a customer that is not mirrored yet. Leaves a known customer as it is.
void ensureCustomerRow(Database& db, const QString& customerId);
/// Expires the customer's summary, and adds the customer's row if there is none.
void markChanged(Database& db, const QString& customerId);
void markDependentsChanged(Database& db, const QString& objectId);
/// Expires the customers whose stored summaries share a user with one of `customerIds`, except `spared`.
void expireSiblings(Database& db, const QStringList& customerIds, const QStringList& spared);
void expireAllSummaries(Database& db);

MaybeInstant earliestExpiry(Database& db);
QList<Expired> expiredSummaries(Database& db, Instant now, qint64 limit);
/// The customers whose own records changed after their summary was computed.
QStringList changedCustomers(Database& db);
void putSummary(Database& db, const CustomerSummary& summary);
/// Records why the summary failed. Keeps the old summary, and does not retry until the customer changes.
void putProblem(Database& db, const QString& customerId, const QString& problem);
/// Each is formatted as `customer: problem`.
QStringList summaryProblems(Database& db);

/// Everyone who has or had access to the app, current members first. Only owner and customer are set.
QList<Membership> pastAndPresentMembers(Database& db, const QString& appId);

} // namespace billhook::store
