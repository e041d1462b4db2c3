#pragma once

#include "mirror/access.h"
#include "sync/stripe_gateway.h"
#include "workspace/lock.h"

// A user's customer at Stripe.
namespace billhook {

struct Buyer {
    store::User user{};
    QString email{}; ///< Set only if the app gave this email.
};

/// The user's customers that the mirror does not show as deleted: the paying one first, then the newest. A
/// customer matched by email alone is left out, since that is too weak to act on.
QStringList customersOf(store::Database& db, const store::User& user, Instant now);
/// Whether the customer is one that customersOf() gives.
bool mayActOn(const Membership& member);
/// A subscription that Stripe still bills, or may bill again: the one that gives `access`, else the newest.
std::optional<SubscriptionState> runningSubscriptionIn(const Holdings& holdings, const Access& access);
/// The message for a customer that matches the user by email alone.
QString unconfirmedCustomerText();
/// Returns the first of customersOf(). Throws Refused if there is none.
QString requireCustomer(store::Database& db, const store::User& user, Instant now);

/// Lets one request at a time, in any program, act at Stripe for a user.
class UserLock : public WorkspaceLock {
public:
    /// Blocks until the lock is acquired.
    UserLock(StripeGateway& stripe, const store::User& user);
};

/// Under a UserLock: finds the user's customer, or makes one if there is none or Stripe has lost it.
Customer findOrCreateCustomer(StripeGateway& stripe, const Buyer& buyer);
/// Finds or creates the customer, and sets its email to the buyer's. Returns the customer's id.
QString syncCustomer(StripeGateway& stripe, const Buyer& buyer);

/// Returns a billing portal link. The caller must have validated `returnUrl`.
QString openPortal(StripeGateway& stripe, const App& app, const QString& customerId,
                   const QString& returnUrl);
/// Returns a link to the portal's page that confirms a change of the user's subscription to `priceId`. Where
/// Stripe offers no such change, the link is to the portal's first page.
QString openPlanChange(StripeGateway& stripe, const App& app, const store::User& user, const QString& priceId,
                       const QString& returnUrl);

} // namespace billhook
