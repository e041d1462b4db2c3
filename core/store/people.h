#pragma once

#include "billing/customer_records.h"
#include "store/database.h"

// What operators and apps say about users, apart from anything in Stripe.
namespace billhook::store {

struct User {
    QString appId{};
    QString id{};
    bool operator==(const User&) const = default;
};

void linkCustomer(Database& db, const QString& customerId, const User& user);
void unlinkCustomer(Database& db, const QString& customerId, const QString& appId);
void addGrant(Database& db, const Grant& grant);
void endGrants(Database& db, const User& user, Instant now);

/// Which of a user's customers new checkouts go to. Empty unless an operator chose one.
QString checkoutCustomerOf(Database& db, const User& user);
void chooseCheckoutCustomer(Database& db, const User& user, const QString& customerId);
/// Call only with an email that the app itself has confirmed.
void rememberUser(Database& db, const User& user, const QString& email, Instant emailGivenAt = {});
/// Whether rememberUser() can be skipped: this email or a later one is stored, or the user was purged.
bool knowsEmail(Database& db, const User& user, const QString& email, Instant emailGivenAt);
/// The user in the customer's stored summary. Empty if there is none.
User summaryUserOf(Database& db, const QString& customerId);

QList<Grant> grantsOf(Database& db, const User& user);
/// Every customer that might be this user's. The rules of ownership decide which are.
QStringList candidateCustomers(Database& db, const User& user);

} // namespace billhook::store
