#pragma once

#include "billing/catalog.h"
#include "billing/customer_records.h"
#include "store/mirror.h"
#include "store/people.h"

namespace billhook::store {

/// The apps, with every product and price.
Catalog wholeCatalog(Database& db);

/// Visits every customer, subscription and checkout, without holding them all.
void visitBuyers(Database& db, const std::function<void(const Object&)>& visit);

/// Loads the records that the billing rules need, and the part of the catalog that those refer to. It caches
/// the catalog, so it must not outlive the transaction it was made in.
class RecordLoader {
public:
    explicit RecordLoader(Database& db, ObjectCache* cache = nullptr);

    const Catalog& catalog() const { return m_catalog; }
    CustomerRecords customer(const QString& customerId);
    /// The checkouts that name this user and have no customer.
    CustomerRecords guest(const User& user);
    /// Adds these prices and their products to the catalog.
    void loadPrices(const QStringList& priceIds);
    /// Adds every price that an app lists, which tells what the app's products and lifetime plans are.
    void loadListedPrices();

    /// The objects outside the customer's own whose change could change its access.
    QStringList dependenciesOf(const CustomerRecords& records) const;

private:
    CustomerRecords load(const QString& condition, const Values& values);
    void loadHistories(CustomerRecords& records);
    void loadCatalogFor(const Subscription& version);
    void loadIntoCatalog(const QString& id, Kind kind);

    Database& m_db;
    ObjectCache* m_cache;
    Catalog m_catalog;
    QSet<std::pair<QString, int>> m_asked;
    bool m_hasListedPrices = false;
};

} // namespace billhook::store
