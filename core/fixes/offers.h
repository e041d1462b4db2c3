#pragma once

#include "fixes/fix.h"
#include "queries/object_details.h"

// What a front end shows before anything is asked of Stripe. These functions run inside a read transaction.
namespace billhook {

enum class FixGroup { Subscription, Billing, Account };

struct FixOffer {
    FixRequest request{};
    QString title{};
    QString obstacle{}; ///< Why the fix cannot apply, as far as the mirror knows.
    FixGroup group = FixGroup::Account;
    QString submenu{}; ///< Names the subscription or invoice, if the customer has several.
};

struct Offers {
    QList<FixOffer> likely{}; ///< The best first.
    QList<FixOffer> all{};
};

Offers offersFor(store::Database& db, const ObjectDetails& details);

/// The options of a fix, as they stand for one subject.
struct FixForm {
    QString whose{};
    QMap<QString, Choices> choices{};
    QString currency{};    ///< The currency of the form's amounts. Empty if unknown.
    QStringList leftOut{}; ///< The options that do not apply to this subject.
};

FixForm formFor(store::Database& db, const FixRequest& request, Instant now);

} // namespace billhook
