#pragma once

#include "billing/findings.h"
#include "store/people.h"

// The findings that come from comparing with Stripe or with an app's users table.
namespace billhook::store {

/// One object that Stripe and the mirror disagree on.
struct Disagreement {
    Finding finding{};
    ComparedFields atStripe{};
    Instant readAt{};
    QString mirrorVersion{}; ///< Empty if the mirror lacked the object.
};

/// With `isWhole` (a complete run), `found` replaces all earlier disagreements.
void putDisagreements(Database& db, const QList<Disagreement>& found, bool isWhole);

/// The differences from Stripe that the mirror has not caught up with: all, or one customer's.
QList<Finding> stripeFindings(Database& db, const QString& customerId = {});

/// The kind of an object that only a finding knows of.
std::optional<Kind> reportedKindOf(Database& db, const QString& objectId);

/// An empty `finding` closes the user's open row finding.
void putRowFinding(Database& db, const User& user, const std::optional<Finding>& finding, Instant now);
QList<Finding> rowFindings(Database& db, const QString& customerId = {});
bool hasRowFinding(Database& db, const User& user);

struct LastReconcile {
    MaybeInstant at{}; ///< The time of the last run that queried Stripe.
    QStringList problems{};
};

LastReconcile lastReconcile(Database& db);
void setLastReconcile(Database& db, const LastReconcile& run);

} // namespace billhook::store
