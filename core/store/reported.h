#pragma once

#include "billing/findings.h"
#include "store/people.h"

// The findings that only a look at Stripe or at an app's table can open.
namespace billhook::store {

/// One object that Stripe and the mirror disagree on.
struct Disagreement {
    Finding finding{};
    Traits atStripe{};
    Instant readAt{};
    QString mirrorVersion{}; ///< Empty if the mirror lacked the object.
};

/// After a whole run, they replace all earlier ones.
void putDisagreements(Database& db, const QList<Disagreement>& found, bool isWhole);

/// Those that the mirror has not caught up with: all of them, or those of one customer.
QList<Finding> stripeFindings(Database& db, const QString& customerId = {});

/// The kind of an object that only a finding knows of.
std::optional<Kind> reportedKindOf(Database& db, const QString& objectId);

/// An empty `finding` closes the one that is open.
void putRowFinding(Database& db, const User& user, const std::optional<Finding>& finding, Instant now);
QList<Finding> rowFindings(Database& db, const QString& customerId = {});
bool hasRowFinding(Database& db, const User& user);

struct LastReconcile {
    MaybeInstant at{}; ///< Of the last run that asked Stripe.
    QStringList problems{};
};

LastReconcile lastReconcile(Database& db);
void setLastReconcile(Database& db, const LastReconcile& run);

} // namespace billhook::store
