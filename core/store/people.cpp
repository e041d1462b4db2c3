#include "store/people.h"

#include "store/customer_summaries.h"
#include "store/metadata_prints.h"
#include "store/payloads.h"
#include "store/privacy/purged.h"

namespace billhook::store {
namespace {

void expireCustomersOf(Database& db, const User& user)
{
    for (const QString& customerId : candidateCustomers(db, user))
        markChanged(db, customerId);
}

} // namespace

void linkCustomer(Database& db, const QString& customerId, const User& user)
{
    db.run("INSERT INTO links VALUES (?, ?, ?) ON CONFLICT (customer_id, app_id) DO UPDATE SET user_id = "
           "excluded.user_id",
           {customerId, user.appId, user.id});
    markChanged(db, customerId);
}

void unlinkCustomer(Database& db, const QString& customerId, const QString& appId)
{
    db.run("DELETE FROM links WHERE customer_id = ? AND app_id = ?", {customerId, appId});
    markChanged(db, customerId);
}

void chooseCheckoutCustomer(Database& db, const User& user, const QString& customerId)
{
    db.run("INSERT INTO checkout_customers VALUES (?, ?, ?) ON CONFLICT (app_id, user_id) DO UPDATE SET "
           "customer_id = excluded.customer_id",
           {user.appId, user.id, customerId});
}

QString checkoutCustomerOf(Database& db, const User& user)
{
    return db
        .first("SELECT customer_id FROM checkout_customers WHERE app_id = ? AND user_id = ?",
               {user.appId, user.id}, &Row::text)
        .value_or(QString());
}

void endGrants(Database& db, const User& user, Instant now)
{
    db.run("UPDATE grants SET ends = ? WHERE user_id = ? AND app_id = ? AND ends > ?",
           {now, user.id, user.appId, now});
    expireCustomersOf(db, user);
}

void addGrant(Database& db, const Grant& grant)
{
    db.run("INSERT INTO grants (app_id, user_id, tier, created, ends, reason) VALUES (?, ?, ?, ?, ?, ?)",
           {grant.appId, grant.userId, grant.tier, grant.created, grant.until, sealText(db, grant.reason)});
    expireCustomersOf(db, {grant.appId, grant.userId});
}

void rememberUser(Database& db, const User& user, const QString& email, Instant emailGivenAt)
{
    if (isPurged(db, user))
        return;
    // Both the customers with the old email and those with the new may change hands.
    expireCustomersOf(db, user);
    db.run(R"(INSERT INTO app_users VALUES (?, ?, ?, ?) ON CONFLICT (user_id, app_id)
              DO UPDATE SET email_print = excluded.email_print, vouched = excluded.vouched)",
           {user.appId, user.id, emailDigest(db, email), emailGivenAt});
    expireCustomersOf(db, user);
}

bool knowsEmail(Database& db, const User& user, const QString& email, Instant emailGivenAt)
{
    return isPurged(db, user)
           || db.any("SELECT 1 FROM app_users WHERE user_id = ? AND app_id = ? AND (email_print = ? OR "
                     "vouched > ?)",
                     {user.id, user.appId, emailDigest(db, email), emailGivenAt});
}

User summaryUserOf(Database& db, const QString& customerId)
{
    const auto read = [](Row& row) { return User{row.text(), row.text()}; };
    return db.first("SELECT app_id, user_id FROM customers WHERE id = ?", {customerId}, read)
        .value_or(User());
}

QList<Grant> grantsOf(Database& db, const User& user)
{
    return db.all(
        "SELECT tier, created, ends, reason FROM grants WHERE user_id = ? AND app_id = ? ORDER BY seq",
        {user.id, user.appId}, [&](Row& row) {
            return Grant{user.appId,
                         user.id,
                         row.text(),
                         fromUnix(row.integer()),
                         fromUnix(row.integer()),
                         openText(db, row.bytes())};
        });
}

QStringList candidateCustomers(Database& db, const User& user)
{
    const auto [namesUser, values] = objectsNaming(db, user);
    return db.all("SELECT customer_id FROM objects WHERE customer_id || '' IS NOT NULL AND " + namesUser + R"(
        UNION SELECT customer_id FROM links WHERE user_id = ?
        UNION SELECT id FROM table_links JOIN customers ON id = customer_id WHERE table_links.user_id = ?
        UNION SELECT customers.id FROM app_users JOIN customers USING (email_print)
              WHERE app_users.user_id = ? AND app_users.app_id = ?
        ORDER BY 1)",
                  values + Values{user.id, user.id, user.id, user.appId}, &Row::text);
}

} // namespace billhook::store
