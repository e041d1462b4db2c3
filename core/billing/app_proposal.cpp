#include "billing/app_proposal.h"

#include "billing/offers.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace billhook {
namespace {

/// `Café Pro` becomes `cafe_pro`, with a number if that is taken.
QString freshId(const QString& name, const QString& fallback, QStringList& taken)
{
    static const QRegularExpression other("[^a-z0-9]+");
    QString plain = name.normalized(QString::NormalizationForm_KD).toLower();
    plain.removeIf([](QChar c) { return c.isMark(); });
    plain = plain.split(other, Qt::SkipEmptyParts).join('_').left(48);
    const QString stem = plain.isEmpty() ? fallback : plain;
    QString id = stem;
    for (int n = 2; taken.contains(id, Qt::CaseInsensitive); ++n)
        id = stem + '_' + QString::number(n);
    return taken.emplace_back(id);
}

/// Only for ranking, so a month may be a twelfth of a year and currencies may mix.
qint64 roughlyPerYear(const Price& price)
{
    static const QHash<QString, qint64> times{{"day", 365}, {"week", 52}, {"month", 12}};
    return checkedProduct(price.unitAmount.value_or(0), times.value(price.interval, 1)).value_or(0)
           / std::max<qint64>(price.intervalCount, 1);
}

/// Subscribers who still pay an archived price of the product keep its tier.
void addArchivedPrices(QJsonObject& plan, const Price& price, const Catalog& catalog)
{
    QStringList archived;
    for (const Price& other : catalog.prices) {
        if (other.productId() == price.productId() && !other.active && !other.interval.isEmpty()
            && catalog.appIdOf(other) == catalog.appIdOf(price))
            archived << other.id;
    }
    archived.sort();
    if (!archived.isEmpty())
        plan["other_prices"] = QJsonArray::fromStringList(archived);
}

/// Moves the founder price with the same product, interval and currency from `founders` into the plan.
void addFounderRate(QJsonObject& plan, const Price& price, QList<Price>& founders)
{
    const auto founder = std::ranges::find_if(founders, [&](const Price& other) {
        return other.productId() == price.productId() && other.interval == price.interval
               && other.currency == price.currency;
    });
    if (founder != founders.end())
        plan["founder_price"] = founders.takeAt(founder - founders.begin()).id;
}

} // namespace

QJsonObject proposeApp(const Catalog& catalog, const QString& accountName)
{
    QList<Price> prices = unlistedPrices(catalog);
    prices.removeIf([&](const Price& price) {
        return price.metered || !price.addOns.isEmpty() || !catalog.productOf(price)
               || findApp(catalog.apps, catalog.appIdOf(price));
    });
    if (prices.isEmpty())
        return {};
    // Products that name their app in metadata come first, one app at a time.
    const QString namedApp =
        catalog.appIdOf(std::ranges::max(prices, {}, std::bind_front(&Catalog::appIdOf, &catalog)));
    prices.removeIf([&](const Price& price) { return catalog.appIdOf(price) != namedApp; });
    std::ranges::stable_sort(prices, {}, [](const Price& price) {
        return std::pair(price.currency != u"usd", roughlyPerYear(price));
    });
    QList<Price> founders;
    std::ranges::copy_if(prices, std::back_inserter(founders), &Price::isFounder);
    prices.removeIf(std::mem_fn(&Price::isFounder));

    QStringList appIds = idsOf(catalog.apps);
    QStringList tierIds{"free"};
    QStringList planIds;
    QHash<QString, QString> tierOfProduct;
    QJsonArray tiers{QJsonObject{{"id", "free"}}};
    QJsonArray plans;
    for (const Price& price : std::as_const(prices)) {
        const Product& product = *catalog.productOf(price);
        const QString name = cleanProductName(product.name);
        const bool isNew = !tierOfProduct.contains(product.id);
        if (isNew && tierIds.contains(product.tier)) {
            tierOfProduct[product.id] = product.tier;
        } else if (isNew) {
            tierOfProduct[product.id] =
                freshId(product.tier.isEmpty() ? name : product.tier, "paid", tierIds);
            tiers << QJsonObject{{"id", tierIds.last()}, {"name", name}};
        }
        const QString tier = tierOfProduct[product.id];
        QJsonObject plan{{"id", freshId(tier + ' ' + price.interval, "plan", planIds)},
                         {"tier", tier},
                         {"price", price.id}};
        if (isNew)
            addArchivedPrices(plan, price, catalog);
        addFounderRate(plan, price, founders);
        plans << plan;
    }
    return {{"id", namedApp.isEmpty() ? freshId(accountName, "app", appIds) : namedApp},
            {"tiers", tiers},
            {"plans", plans}};
}

} // namespace billhook
