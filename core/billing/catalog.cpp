#include "billing/catalog.h"

#include <QRegularExpression>

namespace billhook {
namespace {

QStringList listedSiblingsOf(const Price& price, const App& app, const Catalog& catalog)
{
    const QString& productId = catalog.current(price).productId();
    QStringList ids = productId.isEmpty() ? QStringList() : app.prices();
    ids.removeIf([&](const QString& id) {
        const auto listed = catalog.prices.constFind(id);
        return listed == catalog.prices.cend() || listed->productId() != productId;
    });
    return ids;
}

} // namespace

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

const Plan* Catalog::planByProduct(const Price& price, const App& app) const
{
    const Plan* first = nullptr;
    for (const QString& id : listedSiblingsOf(price, app, *this)) {
        const Plan* plan = app.planWithPrice(id);
        if (!plan || (first && first->tier != plan->tier))
            return nullptr;
        first = first ? first : plan;
    }
    return first;
}

bool Catalog::sellsProductOf(const Price& price, const App& app) const
{
    return !listedSiblingsOf(price, app, *this).isEmpty();
}

bool Catalog::isIgnored(const Price& price) const
{
    return std::ranges::any_of(
        apps, [&](const App& app) { return app.ignoredProducts.contains(current(price).productId()); });
}

QString Catalog::productNameOf(const Price& price) const
{
    const Product* product = productOf(price);
    return product ? cleanProductName(product->name) : QString();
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
