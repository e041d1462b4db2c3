#pragma once

#include "billing/access.h"
#include "billing/words/verdict.h"
#include "store/customer_records.h"
#include "store/people.h"

namespace billhook {

/// A user's access, with the verdict and reasons that explain it.
struct AccessReport {
    Access access;
    Verdict verdict;
    QStringList reasons;
    QJsonObject features;
    bool isPaymentPending = false; ///< For a subscription.
};

/// The same for all memberships of one user. Its parts are the app, the user, and else the customer.
using MemberKey = std::tuple<QString, QString, QString>;
MemberKey keyOf(const Membership& member);

/// Works out access from the mirror as of one moment. It caches what it loads, so it must not outlive the
/// transaction it was made in.
class AccessReader {
public:
    struct Account {
        CustomerRecords records;
        Holdings holdings;
        HoldingsByOwner byOwner;
    };

    AccessReader(store::Database& db, Instant now, store::ObjectCache* cache = nullptr)
        : m_db(db), m_loader(db, cache), m_now(now)
    {
    }

    store::RecordLoader& loader() { return m_loader; }
    const Apps& apps() const { return m_loader.catalog().apps; }

    const Account& account(const QString& customerId);
    /// Everything the member's user holds in the app. For a customer with no user, its own holdings.
    Holdings holdings(const Membership& member);
    Access access(const Membership& member);
    AccessReport report(const Membership& member);
    /// The apps and users that the customer belongs to, the one with the best access first.
    QList<Membership> memberships(const QString& customerId);

private:
    struct Standing {
        Holdings holdings;
        Access access;
    };

    const Standing& standingOf(const Membership& member);
    Holdings holdingsOfUser(const store::User& user);

    store::Database& m_db;
    store::RecordLoader m_loader;
    Instant m_now;
    std::map<QString, Account> m_accounts;
    std::map<MemberKey, Standing> m_standings;
};

/// A user who has never been seen has the free tier. Throws an Error for an unknown app.
AccessReport accessOfUser(store::Database& db, const store::User& user, Instant now);
/// Access in the given app, or else the customer's best access. Throws an Error for an unknown customer.
AccessReport accessOfCustomer(store::Database& db, const QString& customerId, const QString& appId,
                              Instant now);

} // namespace billhook
