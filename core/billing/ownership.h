#pragma once

#include "billing/catalog.h"
#include "billing/customer_records.h"

namespace billhook {

enum class OwnerBasis { None, Link, Metadata, ClientReference, UsersTable, Email, TwoUsers };

/// The app and user that an object belongs to. Either id can be empty.
struct Owner {
    QString appId{};
    QString userId{};
    OwnerBasis basis = OwnerBasis::None;
    QString namedOn{}; ///< The object that names the user.
};

/// The metadata keys that are read for the user's id. `app` may be null.
QStringList userKeysOf(const App* app);

/// The owner of the customer and of each of its subscriptions and checkouts, by id.
QHash<QString, Owner> ownersOf(const CustomerRecords& records, const Catalog& catalog);

/// The Checkout Session that began a subscription, if it has been seen.
const Checkout* checkoutOf(const Subscription& subscription, const CustomerRecords& records);

} // namespace billhook
