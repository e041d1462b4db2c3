#pragma once

#include "mirror/access.h"
#include "sync/stripe_gateway.h"
#include "workspace/lock.h"

// A user's customer at Stripe.
namespace billhook {

struct Buyer {
    store::User user{};
    QString email{}; ///< Only one that the app vouches for.
};

/// From now on, a customer with the buyer's email that names no user counts as the buyer's.
void rememberEmail(store::Database& db, const Buyer& buyer, Instant emailGivenAt);

/// The user's customers that are not deleted, as far as the mirror knows: the one that pays first,
/// then the newest. A match by email alone proves too little to act on, and is left out.
QStringList customersOf(store::Database& db, const store::User& user, Instant now);
/// What to say of a customer that is the user's by email alone.
QString unconfirmedCustomerText();
/// The first of those. Throws Refused if there is none.
QString requireCustomer(store::Database& db, const store::User& user, Instant now);

/// Lets one request at a time, in any program, act at Stripe for a user.
class UserLock : public WorkspaceLock {
public:
    /// Waits its turn.
    UserLock(StripeGateway& stripe, const store::User& user);
};

/// Under a UserLock: finds the user's customer, or makes one if there is none or Stripe has lost it.
Customer findOrCreateCustomer(StripeGateway& stripe, const Buyer& buyer);
/// Also gives the customer the buyer's email. Returns its id.
QString syncCustomer(StripeGateway& stripe, const Buyer& buyer);

/// Gives the link. `returnUrl` has been checked.
QString openPortal(StripeGateway& stripe, const App& app, const QString& customerId,
                   const QString& returnUrl);

} // namespace billhook
