#include "billing/features.h"

namespace billhook {
namespace {

void addTo(QJsonObject& features, const QMap<QString, qint64>& amounts, qint64 quantity)
{
    constexpr qint64 most = std::numeric_limits<qint64>::max();
    for (auto amount = amounts.begin(); amount != amounts.end(); ++amount) {
        const QJsonValue before = features.value(amount.key());
        // A limit such as "unlimited" has nothing to add to.
        if (!before.isUndefined() && before.toInteger(0) != before.toInteger(1))
            continue;
        const qint64 extra = checkedProduct(amount.value(), std::max<qint64>(quantity, 0)).value_or(most);
        features[amount.key()] = checkedSum(before.toInteger(), extra).value_or(most);
    }
}

} // namespace

QJsonObject flattened(const QJsonObject& features)
{
    QJsonObject flat;
    for (auto feature = features.begin(); feature != features.end(); ++feature) {
        if (!feature->isObject()) {
            flat[feature.key()] = feature.value();
            continue;
        }
        const QJsonObject inner = flattened(feature->toObject());
        for (auto nested = inner.begin(); nested != inner.end(); ++nested)
            flat[feature.key() + '.' + nested.key()] = nested.value();
    }
    return flat;
}

QJsonObject featuresOf(const App& app, const QString& tier, const Holdings& holdings, const Catalog& catalog)
{
    QJsonObject features = flattened(app.tier(tier)->features);
    for (const SubscriptionState& held : holdings.subscriptions) {
        if (!givesAccess(held.state))
            continue;
        for (const SubscriptionItem& item : held.subscription.items) {
            const Price& price = catalog.current(item.price);
            for (auto flag = price.flags.begin(); flag != price.flags.end(); ++flag)
                features["flags." + flag.key()] = flag.value();
            addTo(features, price.addOns, item.quantity.value_or(1));
        }
    }
    for (const PackPurchase& purchase : holdings.packs) {
        const Pack* pack = app.pack(purchase.checkout.pack);
        if (pack && !purchase.refunded)
            addTo(features, pack->adds, purchase.checkout.packQuantity);
    }
    return features;
}

} // namespace billhook
