#pragma once

#include "billing/apps.h"
#include "billing/objects.h"

#include <QHash>

namespace billhook {

/// What is on sale: the apps' settings, and the mirrored products and prices that the caller needs.
struct Catalog {
    Apps apps{};
    QHash<QString, Product> products{};
    QHash<QString, Price> prices{};

    /// The mirrored price, else the copy that came inside a subscription.
    const Price& current(const Price& price) const;
    const Product* productOf(const Price& price) const;
    /// The app that lists the price, else the one its product names. Empty if neither does.
    QString appIdOf(const Price& price) const;
    /// Empty if the price gives no tier of that app.
    QString tierOf(const Price& price, const App& app) const;
    /// For a price that no plan lists: a plan of the same product, if all of that product's listed prices
    /// give one tier. Null otherwise. It needs the app's listed prices in `prices`.
    const Plan* planByProduct(const Price& price, const App& app) const;
    /// Whether the app lists any price of this price's product.
    bool sellsProductOf(const Price& price, const App& app) const;
    /// Whether an app says that the price's product gives no access.
    bool isIgnored(const Price& price) const;
    /// The product's name as apps show it. Empty if the product is not mirrored.
    QString productNameOf(const Price& price) const;
    bool isFounderPrice(const Price& price, const App* app) const;
};

/// A product's name as apps show it: without a leading `[S1]` tag or repeated spaces.
QString cleanProductName(const QString& name);

} // namespace billhook
