#pragma once

#include "billing/access.h"
#include "billing/findings.h"
#include "billing/support/cards.h"
#include "store/database.h"

// The billing rules' results for each customer, stored so that tables can sort and filter by them. Access
// checks never read from here.
namespace billhook::store {

/// How many subscriptions or invoices one WriteStep stores.
constexpr qsizetype objectsPerStep = 100;

struct CustomerSummary {
    QString customerId;
    QList<Access> access; ///< One for each app and user that the customer has. The best comes first.
    QList<SubscriptionState> subscriptions;
    Wallet wallet;
    QList<Finding> findings;
    QStringList dependencies;
    MaybeInstant validUntil;
};

/// A part of storing a summary, short enough for one transaction.
using WriteStep = std::function<void(Database&)>;

/// Adds a row for a customer that is not mirrored yet. Leaves a known customer as it is.
void ensureCustomerRow(Database& db, const QString& customerId);
/// Expires the customer's summary, and adds the customer's row if there is none.
void markChanged(Database& db, const QString& customerId);
void markDependentsChanged(Database& db, const QString& objectId);
void expireAllSummaries(Database& db);

MaybeInstant earliestExpiry(Database& db);
qint64 countExpiredSummaries(Database& db, Instant now);
/// The customers whose own records changed after their summary was computed.
QStringList changedCustomers(Database& db);
/// The customers whose stored summaries share a user with one of `customerIds`.
QStringList siblingsOf(Database& db, const QStringList& customerIds);

// A summary is computed while others write. So its expiry is first claimed, and it counts as current
// afterwards only if nobody has expired it anew. Only one connection may do this at a time.

/// Call outside transactions.
void claimExpiredSummaries(Database& db);
/// The summaries that were claimed, and those that have run out by the clock.
QStringList dueSummaries(Database& db, Instant now, qint64 limit);
bool isExpiredAnew(Database& db, const QString& customerId);
/// The last step makes the summary current. `seq` is the journal's last, as the summary was computed.
QList<WriteStep> stepsToStore(const CustomerSummary& summary, qint64 seq);
/// Records why the summary failed. Keeps the old summary, and does not retry until the customer changes.
void putProblem(Database& db, const QString& customerId, const QString& problem);
/// Each is formatted as `customer: problem`.
QStringList summaryProblems(Database& db);

/// Everyone who has or had access to the app, current members first. Only owner and customer are set.
QList<Membership> pastAndPresentMembers(Database& db, const QString& appId);

} // namespace billhook::store
