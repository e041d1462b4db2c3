#pragma once

#include "billing/access.h"
#include "billing/words/verdict.h"
#include "store/customer_records.h"
#include "store/people.h"

namespace billhook {

/// Access, with all that explains it.
struct AccessReport {
    Access access;
    Verdict verdict;
    QStringList reasons;
    QJsonObject features;
};

/// Answers from the mirror, as judged at one moment. It remembers what it has loaded, so it must not
/// outlive the transaction it was made in.
class AccessReader {
public:
    struct Account {
        CustomerRecords records;
        Holdings holdings;
    };

    AccessReader(store::Database& db, Instant now) : m_db(db), m_loader(db), m_now(now) {}

    store::RecordLoader& loader() { return m_loader; }
    const Apps& apps() const { return m_loader.catalog().apps; }

    const Account& account(const QString& customerId);
    /// All that the member's user holds in the app; for a customer with no user, what it holds itself.
    Holdings holdings(const Membership& member);
    Access access(const Membership& member);
    AccessReport report(const Membership& member);
    /// The customer's ties to apps and users, the one with the best access first.
    QList<Membership> memberships(const QString& customerId);

private:
    Holdings holdingsOfUser(const store::User& user);

    store::Database& m_db;
    store::RecordLoader m_loader;
    Instant m_now;
    std::map<QString, Account> m_accounts;
    QHash<std::pair<QString, QString>, Holdings> m_users;
};

/// A user who has never been seen has the free tier. An unknown app is an Error.
AccessReport accessOfUser(store::Database& db, const store::User& user, Instant now);
/// In the given app, or else where the customer has the most. An unknown customer is an Error.
AccessReport accessOfCustomer(store::Database& db, const QString& customerId, const QString& appId,
                              Instant now);

} // namespace billhook
