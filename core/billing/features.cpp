#include "billing/features.h"

namespace billhook {
namespace {

constexpr qint64 largestFeature = std::numeric_limits<qint64>::max();

/// A limit such as "unlimited" is none.
bool isWholeNumber(const QJsonValue& value)
{
    return value.toInteger(0) == value.toInteger(1);
}

/// By feature: how many units of it the user has. Of several purchases of the tier, the largest counts.
QHash<QString, qint64> unitsBought(const App& app, const QString& tier, const Holdings& holdings)
{
    QHash<QString, qint64> units;
    const auto count = [&](const auto& held) {
        const Plan* plan = held.tier == tier ? app.plan(held.planId) : nullptr;
        for (const QString& feature : plan ? plan->perUnit : QStringList())
            units[feature] = std::max(units.value(feature), held.quantity);
    };
    for (const SubscriptionState& held : holdings.subscriptions) {
        if (givesAccess(held.state))
            count(held);
    }
    for (const Purchase& held : holdings.purchases) {
        if (held.givesTier())
            count(held);
    }
    return units;
}

void addTo(QJsonObject& features, const QMap<QString, qint64>& amounts, qint64 quantity)
{
    for (auto amount = amounts.begin(); amount != amounts.end(); ++amount) {
        const QJsonValue before = features.value(amount.key());
        if (!before.isUndefined() && !isWholeNumber(before))
            continue;
        const qint64 extra =
            checkedProduct(amount.value(), std::max<qint64>(quantity, 0)).value_or(largestFeature);
        features[amount.key()] = checkedSum(before.toInteger(), extra).value_or(largestFeature);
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
    const QHash<QString, qint64> units = unitsBought(app, tier, holdings);
    for (auto bought = units.begin(); bought != units.end(); ++bought) {
        if (const QJsonValue each = features.value(bought.key()); isWholeNumber(each) && each.toInteger() > 0)
            features[bought.key()] = checkedProduct(each.toInteger(), *bought).value_or(largestFeature);
    }
    for (const SubscriptionState& held : holdings.subscriptions) {
        if (!givesAccess(held.state))
            continue;
        for (const SubscriptionItem& item : held.items) {
            const Price& price = catalog.current(item.price);
            for (auto flag = price.flags.begin(); flag != price.flags.end(); ++flag)
                features["flags." + flag.key()] = flag.value();
            addTo(features, price.addOns, item.quantity.value_or(1));
        }
    }
    for (const Purchase& purchase : holdings.purchases) {
        if (const Pack* pack = app.pack(purchase.packId); pack && purchase.stands())
            addTo(features, pack->adds, purchase.quantity);
    }
    return features;
}

} // namespace billhook
