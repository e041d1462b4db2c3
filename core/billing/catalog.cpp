#include "billing/catalog.h"

#include <QRegularExpression>

namespace billhook {

const Price& Catalog::current(const Price& price) const
{
    const auto found = prices.constFind(price.id);
    // The stub of a deleted price, seen on its own, says less than the copy does.
    return found == prices.cend() || found->productId().isEmpty() ? price : *found;
}

const Product* Catalog::productOf(const Price& price) const
{
    const auto found = products.constFind(current(price).productId());
    return found == products.cend() ? nullptr : &*found;
}

QString Catalog::appIdOf(const Price& price) const
{
    for (const App& app : apps) {
        if (app.prices().contains(price.id))
            return app.id;
    }
    const Product* product = productOf(price);
    return product ? product->appId : QString();
}

QString Catalog::tierOf(const Price& price, const App& app) const
{
    if (const Plan* plan = app.planWithPrice(price.id))
        return plan->tier;
    const Product* product = productOf(price);
    const QString seller = appIdOf(price);
    const bool sells = product && app.tier(product->tier) && (seller.isEmpty() || seller == app.id);
    return sells ? product->tier : QString();
}

bool Catalog::isFounderPrice(const Price& price, const App* app) const
{
    const Plan* plan = app ? app->planWithPrice(price.id) : nullptr;
    return current(price).isFounder || (plan && plan->isFounderPrice(price.id));
}

QString cleanProductName(const QString& name)
{
    static const QRegularExpression tag(R"(^\[[A-Z0-9]+\]\s*)");
    return QString(name).remove(tag).simplified();
}

} // namespace billhook
