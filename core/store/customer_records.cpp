#include "store/customer_records.h"

#include "billing/subscription_state.h"
#include "store/journal.h"
#include "store/lookup_keys.h"
#include "store/metadata_prints.h"
#include "store/money/payments.h"
#include "stripe/reads.h"

namespace billhook::store {
namespace {

template <class T>
void collect(QList<T>& into, const Object& object)
{
    if (const T* typed = std::get_if<T>(&object))
        into << *typed;
}

template <class T>
void collect(QList<T>& into, const QList<Version>& versions)
{
    for (const Version& version : versions)
        collect(into, version.object);
}

QStringList oneTimePaymentsOf(const CustomerRecords& records)
{
    QStringList ids;
    for (const Checkout& checkout : records.checkouts) {
        if (checkout.isOneTime() && !checkout.paymentId.isEmpty())
            ids << checkout.paymentId;
    }
    return ids;
}

bool needsListedPrices(const CustomerRecords& records)
{
    const auto mayBeLifetime = [](const Checkout& checkout) {
        return checkout.isOneTime() && checkout.pack.isEmpty();
    };
    return !records.histories.isEmpty() || std::ranges::any_of(records.checkouts, mayBeLifetime);
}

/// Only the invoices may tell what a subscription had before a change that was declined.
QStringList pricesBeforeUnpaidChanges(const CustomerRecords& records)
{
    const QSet<QString> changed = subscriptionsWithUnpaidChanges(records.invoices);
    QSet<QString> ids;
    for (const Invoice& invoice : changed.isEmpty() ? QList<Invoice>() : records.invoices) {
        for (const InvoiceLine& line :
             changed.contains(invoice.subscriptionId()) ? invoice.lines : QList<InvoiceLine>())
            ids << line.priceId;
    }
    return ids.values();
}

QStringList listedPricesOf(const Apps& apps)
{
    QStringList ids;
    for (const App& app : apps)
        ids << app.prices();
    return ids;
}

void loadFailures(Database& db, CustomerRecords& records)
{
    for (const Invoice& invoice : std::as_const(records.invoices)) {
        if (!invoice.isOwed())
            continue;
        QList<Invoice> versions;
        collect(versions, versionsFromEvents(db, invoice.id, "invoice.payment_failed"));
        for (const Invoice& version : std::as_const(versions))
            records.failures[invoice.id] << FailedAttempt{version.attempts, version.stamp};
    }
}

/// One query, since each is a trip to a team's server, and a user may have thousands of customers.
void loadUsers(Database& db, CustomerRecords& records)
{
    constexpr auto sql = R"(
        SELECT 'link', app_id, user_id FROM links WHERE customer_id = ?
        UNION ALL SELECT 'table', app_id, user_id FROM table_links WHERE customer_id = ?
        UNION ALL SELECT 'email', app_users.app_id, app_users.user_id
            FROM customers JOIN app_users USING (email_print) WHERE id = ?)";
    db.each(sql, {records.id, records.id, records.id}, [&](Row& row) {
        const QString by = row.text();
        const QString appId = row.text();
        if (by == u"email")
            records.usersWithEmail[appId] << row.text();
        else
            (by == u"link" ? records.links : records.tableLinks)[appId] = row.text();
    });
}

} // namespace

Catalog wholeCatalog(Database& db)
{
    Catalog catalog{.apps = resolvedApps(db)};
    for (const Version& version : selectNewest(db, "kind IN ('product', 'price')", {})) {
        if (const auto* price = std::get_if<Price>(&version.object))
            catalog.prices[price->id] = *price;
        else if (const auto* product = std::get_if<Product>(&version.object))
            catalog.products[product->id] = *product;
    }
    return catalog;
}

void visitBuyers(Database& db, const std::function<void(const Object&)>& visit)
{
    visitNewest(db,
                "kind IN ('customer', 'subscription') OR (kind = 'checkout.session' AND status = 'complete')",
                {}, nullptr, visit);
}

RecordLoader::RecordLoader(Database& db, ObjectCache* cache)
    : m_db(db), m_cache(cache), m_catalog{.apps = resolvedApps(db)}
{
}

CustomerRecords RecordLoader::customer(const QString& customerId)
{
    CustomerRecords records =
        load("customer_id = ? AND kind IN ('customer', 'subscription', 'invoice', 'checkout.session')",
             {customerId});
    records.id = customerId;
    loadFailures(m_db, records);
    loadUsers(m_db, records);
    return records;
}

CustomerRecords RecordLoader::guest(const User& user)
{
    const auto [namesUser, values] = objectsNaming(m_db, user);
    return load(namesUser + " AND customer_id IS NULL AND kind || '' = 'checkout.session'", values);
}

CustomerRecords RecordLoader::load(const QString& condition, const Values& values)
{
    CustomerRecords records;
    visitNewest(m_db, condition, values, m_cache, [&](const Object& object) {
        if (const auto* customer = std::get_if<Customer>(&object))
            records.customer = *customer;
        collect(records.subscriptions, object);
        collect(records.invoices, object);
        collect(records.checkouts, object);
    });
    for (const Checkout& checkout : std::as_const(records.checkouts)) {
        if (checkout.awaitsPayment()
            && !versionsFromEvents(m_db, checkout.id, stripe::delayedPaymentFailed).isEmpty())
            records.failedCheckouts << checkout.id;
    }
    // A refund does not name its customer, only its payment.
    if (const QStringList payments = oneTimePaymentsOf(records); !payments.isEmpty())
        records.payments = paymentsOfIntents(m_db, payments);
    loadHistories(records);
    loadPrices(pricesBeforeUnpaidChanges(records));
    if (needsListedPrices(records))
        loadListedPrices();
    return records;
}

void RecordLoader::loadHistories(CustomerRecords& records)
{
    const QSet<QString> changed = subscriptionsWithUnpaidChanges(records.invoices);
    for (const Subscription& subscription : std::as_const(records.subscriptions)) {
        loadCatalogFor(subscription);
        if (!needsHistory(subscription, m_catalog) && !changed.contains(subscription.id))
            continue;
        QList<Subscription>& history = records.histories[subscription.id];
        collect(history, orderVersions(versionsOf(m_db, Kind::Subscription, subscription.id)).newestFirst);
        for (const Subscription& version : std::as_const(history))
            loadCatalogFor(version);
    }
}

void RecordLoader::loadCatalogFor(const Subscription& version)
{
    for (const SubscriptionItem& item : version.items) {
        loadPrices({item.price.id});
        loadIntoCatalog(item.price.productId(), Kind::Product);
    }
}

void RecordLoader::loadPrices(const QStringList& priceIds)
{
    for (const QString& id : priceIds) {
        loadIntoCatalog(id, Kind::Price);
        loadIntoCatalog(m_catalog.prices.value(id).productId(), Kind::Product);
    }
}

void RecordLoader::loadListedPrices()
{
    if (std::exchange(m_hasListedPrices, true) || m_catalog.apps.isEmpty())
        return;
    visitNewest(
        m_db, "id {{in}} AND kind = 'price'", {listedPricesOf(m_catalog.apps)}, m_cache,
        [this](const Object& object) { m_catalog.prices[recordOf(object).id] = std::get<Price>(object); });
}

void RecordLoader::loadIntoCatalog(const QString& id, Kind kind)
{
    const std::pair key(id, static_cast<int>(kind));
    if (id.isEmpty() || m_asked.contains(key))
        return;
    for (const Version& version : selectNewest(m_db, "id = ? AND kind = ?", {id, kind})) {
        if (kind == Kind::Price)
            m_catalog.prices[id] = std::get<Price>(version.object);
        else
            m_catalog.products[id] = std::get<Product>(version.object);
    }
    m_asked << key;
}

QStringList RecordLoader::dependenciesOf(const CustomerRecords& records) const
{
    QStringList ids =
        oneTimePaymentsOf(records) + idsOf(records.payments) + pricesBeforeUnpaidChanges(records);
    if (needsListedPrices(records))
        ids << listedPricesOf(m_catalog.apps);
    for (const Subscription& subscription : records.subscriptions) {
        for (const Subscription& version : QList{subscription} + records.histories.value(subscription.id)) {
            for (const SubscriptionItem& item : version.items)
                ids << item.price.id << m_catalog.current(item.price).productId();
        }
    }
    ids.removeAll(QString());
    ids.removeDuplicates();
    return ids;
}

} // namespace billhook::store
