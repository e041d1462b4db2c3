#pragma once

#include "billing/catalog.h"

#include <QSet>

// What an account has, from which access can be set up.
namespace billhook {

/// The customers who pay for the same products, and have the same metadata keys.
struct PayerGroup {
    QSet<QString> products{};
    QSet<QString> keys{};
    bool hasClientReference = false;
    qint64 customers = 0;
};

/// A product that no app sells or ignores.
struct OpenProduct {
    /// Its name has been through cleanProductName(), and is never empty. If it names no app, its `appId` is
    /// the one that most of its customers name.
    Product product{};
    QList<Price> prices{}; ///< Those on sale or still paid, the cheapest first.
    qint64 customers = 0;
    bool isAddOn = false; ///< It only ever comes beside another product.
};

struct MetadataKey {
    QString example{};
    /// Few customers share a value of it, as must hold for an id.
    bool isDistinctive = false;
};

struct AccountSurvey {
    /// More would make a list that nobody reads. The others wait for the next time.
    static constexpr qsizetype mostProducts = 100;

    QString accountName{};
    Apps apps{};
    QList<OpenProduct> products{}; ///< The cheapest first.
    qsizetype productsLeftOut = 0;
    QList<PayerGroup> payers{};
    QMap<QString, MetadataKey> keys{};

    const OpenProduct* product(const QString& id) const;
};

/// Takes an account's customers, subscriptions and checkouts one at a time, in any order.
class AccountSurveyor {
public:
    explicit AccountSurveyor(Catalog wholeCatalog) : m_catalog(std::move(wholeCatalog)) {}

    void add(const Object& object);
    AccountSurvey finish(const QString& accountName) const;

private:
    void addKeys(const Record& record);
    void addPrice(const Price& price, const QString& customerId);
    void addSubscription(const Subscription& subscription);
    QList<OpenProduct> openProducts() const;

    Catalog m_catalog;
    QHash<QString, PayerGroup> m_customers;
    QHash<QString, QString> m_appOfCustomer;
    QSet<QString> m_paidPrices;
    QSet<QString> m_mainProducts;
    QHash<QString, QString> m_examples;
    QHash<QString, QSet<size_t>> m_valueHashes;
};

} // namespace billhook
