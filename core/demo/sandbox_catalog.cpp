#include "demo/sandbox_catalog.h"

#include "store/mirror.h"
#include "store/settings.h"

namespace billhook {
namespace {

/// Empty for a price whose amount is not simply so much a unit.
QJsonObject sandboxPrice(const Version& version)
{
    const auto& price = std::get<Price>(version.object);
    const QJsonValue decimal = version.json.value(u"unit_amount_decimal");
    if ((!price.unitAmount && !decimal.isString()) || version.json.value(u"transform_quantity").isObject())
        return {};
    QJsonObject entry{{"id", price.id},
                      {"active", price.active},
                      {"currency", price.currency},
                      {"metadata", version.json.value(u"metadata")},
                      {"lookup_key", version.json.value(u"lookup_key")},
                      {"nickname", version.json.value(u"nickname")},
                      {"unit_amount", price.unitAmount ? *price.unitAmount : QJsonValue()},
                      {"unit_amount_decimal", decimal}};
    if (!price.interval.isEmpty()) {
        entry["interval"] = price.interval;
        entry["interval_count"] = price.intervalCount;
        entry["usage_type"] = price.metered ? "metered" : "licensed";
    }
    return entry;
}

} // namespace

SandboxCatalog catalogForSandbox(store::Database& db)
{
    SandboxCatalog catalog;
    for (const App& app : store::loadApps(db))
        catalog.leftOut << app.prices();
    QMap<QString, QJsonArray> pricesOfProduct;
    for (const Version& version : store::everyNewest(db, Kind::Price)) {
        const Record& price = recordOf(version.object);
        catalog.leftOut.removeAll(price.id);
        if (const QJsonObject entry = sandboxPrice(version); !entry.isEmpty() && !price.parentId.isEmpty())
            pricesOfProduct[price.parentId] << entry;
        else
            catalog.leftOut << price.id;
    }
    for (const Version& version : store::everyNewest(db, Kind::Product)) {
        const auto& product = std::get<Product>(version.object);
        catalog.products << QJsonObject{{"id", product.id},
                                        {"name", product.name},
                                        {"active", product.active},
                                        {"description", version.json.value(u"description")},
                                        {"metadata", version.json.value(u"metadata")},
                                        {"prices", pricesOfProduct.take(product.id)}};
    }
    // A price can be known before its product is.
    for (auto rest = pricesOfProduct.cbegin(); rest != pricesOfProduct.cend(); ++rest)
        catalog.products << QJsonObject{{"id", rest.key()}, {"name", rest.key()}, {"prices", *rest}};
    if (catalog.products.isEmpty())
        throw Error(Text::tr("That workspace has no products or prices yet. Run `billhook-cli sync` in it."));
    return catalog;
}

} // namespace billhook
