#include "sandbox/catalog.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {
namespace {

/// Stripe lets nobody choose a price's id, and an app knows its plans by theirs.
Resource stockProducts(Call& call)
{
    for (const Params& given : call.params["products"].list()) {
        Resources prices;
        for (const Params& price : given["prices"].list()) {
            prices << Resource{{"id", price["id"].required()},
                               {"currency", price["currency"].currency()},
                               {"unit_amount", price["unit_amount"].requiredInteger()},
                               {"interval", price["interval"].choice({"month", "day", "week", "year"})},
                               {"interval_count", price["interval_count"].integer(1, 365).value_or(1)}};
            price.copyMetadata(prices.last());
            price.copyTexts(prices.last(), {"lookup_key", "nickname"});
        }
        Resource product{
            {"id", given["id"].required()}, {"name", given["name"].required()}, {"prices", arrayOf(prices)}};
        given.copyMetadata(product);
        addCatalog(call.store, arrayOf({product}));
    }
    return {{"object", "sandbox.catalog"}};
}

} // namespace

Routes scenarioRoutes()
{
    return {{"POST /v1/sandbox/catalog", stockProducts}};
}

} // namespace billhook::sandbox
