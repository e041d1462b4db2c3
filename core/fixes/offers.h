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
    /// What cannot apply is left out, unless its obstacle is worth telling.
    QList<FixOffer> all{};
};

Offers offersFor(store::Database& db, const ObjectDetails& details);

} // namespace billhook
