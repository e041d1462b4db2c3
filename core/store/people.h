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
/// Only for an email that the app itself vouches for.
void rememberUser(Database& db, const User& user, const QString& email, Instant emailGivenAt = {});
/// Whether it has that email, or one that was given later, or may keep none.
bool knowsEmail(Database& db, const User& user, const QString& email, Instant emailGivenAt);
/// As the customer's stored standing has it. Empty if it has none.
User summaryUserOf(Database& db, const QString& customerId);

QList<Grant> grantsOf(Database& db, const User& user);
/// Every customer that might be this user's. The rules of ownership decide which are.
QStringList candidateCustomers(Database& db, const User& user);

} // namespace billhook::store
