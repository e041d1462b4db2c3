#include "billing/setup/account_survey.h"

#include "billing/pricing.h"

#include <numeric>

namespace billhook {
namespace {

bool isPlanPrice(const Price& price)
{
    return !price.metered && price.addOns.isEmpty();
}

/// Only for ranking, so currencies may mix. What is paid once counts as a month's worth.
qint64 roughlyPerYear(const Price& price)
{
    const Fraction amount = listAmountOf(price, 1, price.currency);
    return (amount * (price.isOneTime() ? 1 : periodsInAMonth(price)) * 12)
        .rounded()
        .value_or(std::numeric_limits<qint64>::max());
}

/// The currency of most prices, by which products are compared where they can be.
QString mainCurrencyOf(const QHash<QString, Price>& prices)
{
    QMap<QString, qsizetype> counts;
    for (const Price& price : prices)
        ++counts[price.currency];
    return counts.isEmpty() ? QString() : std::ranges::max_element(counts).key();
}

} // namespace

const OpenProduct* AccountSurvey::product(const QString& id) const
{
    const auto found =
        std::ranges::find(products, id, [](const OpenProduct& open) { return open.product.id; });
    return found == products.end() ? nullptr : &*found;
}

void AccountSurveyor::add(const Object& object)
{
    const Record& record = recordOf(object);
    if (record.deleted || record.customerId.isEmpty())
        return;
    addKeys(record);
    if (!record.appId.isEmpty())
        m_appOfCustomer[record.customerId] = record.appId;
    if (const auto* subscription = std::get_if<Subscription>(&object))
        addSubscription(*subscription);
    if (const auto* checkout = std::get_if<Checkout>(&object); checkout && checkout->isPaid()) {
        m_customers[record.customerId].hasClientReference |= !checkout->clientReference.isEmpty();
        for (const CheckoutLine& line : checkout->isOneTime() ? checkout->lines : QList<CheckoutLine>()) {
            addPrice(line.price, record.customerId);
            m_mainProducts << line.price.productId();
        }
    }
}

void AccountSurveyor::addKeys(const Record& record)
{
    for (auto field = record.metadata.begin(); field != record.metadata.end(); ++field) {
        if (!mayNameUser(field.key()))
            continue;
        m_customers[record.customerId].keys << field.key();
        m_examples[field.key()] = *field;
        m_valueHashes[field.key()] << qHash(*field);
    }
}

void AccountSurveyor::addPrice(const Price& price, const QString& customerId)
{
    if (m_catalog.prices.value(price.id).productId().isEmpty())
        m_catalog.prices[price.id] = price;
    m_paidPrices << price.id;
    m_customers[customerId].products << m_catalog.current(price).productId();
}

void AccountSurveyor::addSubscription(const Subscription& subscription)
{
    static const QStringList running{"trialing", "active", "past_due"};
    if (!running.contains(subscription.status) || subscription.items.isEmpty())
        return;
    for (const SubscriptionItem& item : subscription.items)
        addPrice(item.price, subscription.customerId);
    const SubscriptionItem main = std::ranges::max(subscription.items, {}, [&](const SubscriptionItem& item) {
        return std::pair(isPlanPrice(item.price), roughlyPerYear(m_catalog.current(item.price)));
    });
    m_mainProducts << m_catalog.current(main.price).productId();
}

QList<OpenProduct> AccountSurveyor::openProducts() const
{
    QMap<QString, OpenProduct> byId;
    QSet<QString> taken{QString()};
    for (const Price& price : m_catalog.prices) {
        const Product* product = m_catalog.productOf(price);
        const auto givesTier = [&](const App& app) { return !m_catalog.tierOf(price, app).isEmpty(); };
        if (findApp(m_catalog.apps, m_catalog.appIdOf(price)) || m_catalog.isIgnored(price)
            || std::ranges::any_of(m_catalog.apps, givesTier))
            taken << price.productId();
        const bool isOnSale = price.active && (!product || product->active);
        if (!isOnSale && !m_paidPrices.contains(price.id))
            continue;
        OpenProduct& open = byId[price.productId()];
        open.product = product ? *product : Product();
        open.product.id = price.productId();
        open.product.name =
            m_catalog.productNameOf(price).isEmpty() ? open.product.id : m_catalog.productNameOf(price);
        open.prices << price;
    }
    byId.removeIf([&](const auto& open) { return taken.contains(open.key()); });
    QHash<QString, QHash<QString, qint64>> customersByApp; // by product
    for (auto customer = m_customers.begin(); customer != m_customers.end(); ++customer) {
        for (const QString& id : customer->products)
            ++customersByApp[id][m_appOfCustomer.value(customer.key())];
    }
    for (OpenProduct& open : byId) {
        const QHash<QString, qint64> counts = customersByApp.value(open.product.id);
        open.customers = std::reduce(counts.begin(), counts.end());
        if (const auto most = std::ranges::max_element(counts);
            open.product.appId.isEmpty() && most != counts.end() && 2 * *most > open.customers)
            open.product.appId = most.key();
        open.isAddOn = open.customers > 0 ? !m_mainProducts.contains(open.product.id)
                                          : std::ranges::none_of(open.prices, isPlanPrice);
    }
    return byId.values();
}

AccountSurvey AccountSurveyor::finish(const QString& accountName) const
{
    AccountSurvey survey{.accountName = accountName, .apps = m_catalog.apps, .products = openProducts()};
    std::ranges::stable_sort(survey.products, std::greater(), &OpenProduct::customers);
    survey.productsLeftOut = std::max<qsizetype>(survey.products.size() - AccountSurvey::mostProducts, 0);
    survey.products.resize(survey.products.size() - survey.productsLeftOut);

    const auto rank = [currency = mainCurrencyOf(m_catalog.prices)](const Price& price) {
        return std::tuple(!isPlanPrice(price), !price.active, price.isFounder, price.isOneTime(),
                          price.currency != currency, roughlyPerYear(price), price.id);
    };
    for (OpenProduct& open : survey.products)
        std::ranges::sort(open.prices, {}, rank);
    std::ranges::sort(survey.products, {}, [](const OpenProduct& open) {
        return std::pair(roughlyPerYear(open.prices.first()), open.product.id);
    });

    QHash<QString, qsizetype> groups; // by what their customers share
    QHash<QString, qsizetype> customersByKey;
    for (const PayerGroup& customer : m_customers) {
        for (const QString& key : customer.keys)
            ++customersByKey[key];
        QStringList shared = customer.products.values() + customer.keys.values();
        shared.sort();
        const QString name = shared.join('\n') + (customer.hasClientReference ? "\n+" : "\n-");
        if (customer.products.isEmpty())
            continue;
        if (!groups.contains(name)) {
            groups[name] = survey.payers.size();
            survey.payers << customer;
        }
        ++survey.payers[groups[name]].customers;
    }
    for (auto key = m_examples.begin(); key != m_examples.end(); ++key)
        survey.keys[key.key()] = {*key, 2 * m_valueHashes[key.key()].size() > customersByKey[key.key()]};
    return survey;
}

} // namespace billhook
