#pragma once

#include "billing/users_table.h"
#include "mirror/access.h"
#include "store/listing/rows.h"

namespace billhook {

/// What a fix's id names.
enum class Target {
    Customer,
    User, ///< By one of their customers, or by their own id with an app.
    Subscription,
    Invoice,
    Anything,
};

/// What the mirror knows about a fix's target. Only the parts that apply are filled.
struct Subject {
    QString id{};
    std::optional<Object> object{};
    store::CustomerLabel customer{};
    QStringList appIds{}; ///< The apps that the customer is in.
    Owner owner{};
    Access access{};
    Holdings holdings{}; ///< The owner's holdings, through any of their customers.
    std::optional<SubscriptionState> held{};
    std::optional<UsersTable> table{};
    Catalog catalog{}; ///< The apps, with the customer's own prices.
    Instant now{};
    bool isPurged = false;
    bool isChargedBack =
        false; ///< The charge, or every charge of the invoice, has an open or lost chargeback.

    const App* app() const { return findApp(catalog.apps, owner.appId); }
    store::User user() const { return {owner.appId, owner.userId}; }
    QString whose() const { return customer.id.isEmpty() ? owner.userId : customer.text(); }
    /// What the subscription, or else the customer, is billed in. Empty if neither has been.
    QString currency() const;
    template <class T>
    const T* as() const
    {
        return object ? std::get_if<T>(&*object) : nullptr;
    }
};

/// Whether the bank has taken the money back, and not returned it. An inquiry takes none.
bool isChargeback(const QString& disputeStatus);

/// Call it inside a read transaction. `appId` may be empty.
Subject subjectOf(store::Database& db, Target target, const QString& id, const QString& appId, Instant now);

Subject subjectOfUser(store::Database& db, const store::User& user, Instant now);

/// The customer's subscriptions that have not ended, oldest first.
QList<SubscriptionState> runningSubscriptions(const Subject& subject);

} // namespace billhook
