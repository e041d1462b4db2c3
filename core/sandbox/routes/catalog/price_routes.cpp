#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"

// Prices, and plans, which are the recurring ones under their older name.
namespace billhook::sandbox {
namespace {

void readScheme(const Params& params, Resource& price, const QString& amountName, const Params& transform)
{
    params["custom_unit_amount"].refuseAsUnsupported();
    if (params["billing_scheme"].choice({"per_unit", "tiered"}) == u"tiered") {
        if (!price.has("recurring") || transform.isGiven() || params[amountName].isGiven())
            params["billing_scheme"].refuse(
                "tiered is for a recurring price with no amount and no transformation of its own");
        params["tiers_mode"].required();
        price.set({{"billing_scheme", "tiered"},
                   {"tiers_mode", params["tiers_mode"].choice({"graduated", "volume"})},
                   {"_tiers", readTiers(params["tiers"])}});
        return;
    }
    if (params["tiers"].isGiven())
        params["tiers"].refuse("needs billing_scheme=tiered");
    if (!readAmount(params, amountName, price, "unit_amount"))
        params[amountName].required();
    if (transform.isGiven()) {
        transform["round"].required();
        price.set("transform_quantity", QJsonObject{{"divide_by", transform["divide_by"].requiredInteger(1)},
                                                    {"round", transform["round"].choice({"up", "down"})}});
    }
}

QJsonObject currencyOptionOf(const Resource& amounts)
{
    QJsonObject option{{"custom_unit_amount", QJsonValue()},
                       {"tax_behavior", amounts["tax_behavior"].toString("unspecified")},
                       {"unit_amount", amounts["unit_amount"]},
                       {"unit_amount_decimal", amounts["unit_amount_decimal"]}};
    if (amounts.has("_tiers"))
        option["tiers"] = amounts["_tiers"];
    return option;
}

/// Stripe lists the price's own currency among them.
void readCurrencyOptions(const Params& options, Resource& price)
{
    Resource all = options.isCleared() ? Resource() : price.child("_currency_options");
    for (const QString& currency : options.keys()) {
        const Params given = options[currency];
        Resource amounts;
        given.copyTexts(amounts, {"tax_behavior"});
        if (currency.size() != 3 || currency != currency.toLower())
            given.refuse("must be named by a currency code in lower case");
        if (price.has("_tiers"))
            amounts.set("_tiers", readTiers(given["tiers"]));
        else if (!readAmount(given, "unit_amount", amounts, "unit_amount"))
            given["unit_amount"].required();
        all.set({{currency, currencyOptionOf(amounts)}});
    }
    if (options.isGiven())
        price.set("_currency_options", all.set({{price.text("currency"), currencyOptionOf(price)}}).json());
}

void readLookupKey(Call& call, Resource& price)
{
    const bool transfers = call.params["transfer_lookup_key"].flag().value_or(false);
    const QString key = call.params["lookup_key"].text();
    for (Resource holder : key.isEmpty() ? Resources() : call.store.where("price", "lookup_key", key)) {
        if (holder.id() == price.id())
            continue;
        if (!transfers)
            throw ApiError("A price (`" + holder.id() + "`) already uses that lookup key.", "lookup_key");
        call.store.update(holder.unset({"lookup_key"}), "price.updated");
    }
    call.params.copyTexts(price, {"lookup_key"});
}

/// Stores the price with what any request about it can change. A recurring one has a plan's event too.
Resource savePrice(Call& call, Resource price, const QString& verb)
{
    const Resource before = call.store.find(price.id());
    if (const Params behavior = call.params["tax_behavior"]; behavior.isGiven()) {
        if (const QString was = before["tax_behavior"].toString("unspecified");
            was != u"unspecified" && was != behavior.text())
            behavior.refuse("cannot change once it is inclusive or exclusive");
        price.set("tax_behavior", behavior.text());
    }
    readActive(call.params, price);
    readLookupKey(call, price);
    readCurrencyOptions(call.params["currency_options"], price);
    keepParams(call.params, price);
    const bool isNew = verb == u"created";
    if (price.has("recurring") && price != before)
        call.store.announce("plan." + verb, asPlan(price), isNew ? Resource() : asPlan(before));
    return isNew ? call.store.put(price, "price.created") : call.store.update(price, "price.updated");
}

/// `call.id` is the product's when the price is part of a new product.
Resource createPrice(Call& call)
{
    const Params& params = call.params;
    params["product"].refuseWith(params["product_data"]);
    QString productId = call.id;
    if (params["product_data"].isGiven())
        productId =
            call.store.put(readNewProduct(call.store, params["product_data"]), "product.created").id();
    else if (productId.isEmpty())
        productId = call.named("product", params["product"]).id();
    Resource price = call.store.make(
        "price", "price",
        {{"product", productId}, {"currency", params["currency"].currency()}, {"type", "one_time"}});
    if (params["recurring"].isGiven())
        readRecurrence(call, params["recurring"], price);
    readScheme(params, price, "unit_amount", params["transform_quantity"]);
    return savePrice(call, price, "created");
}

Resource createPlan(Call& call)
{
    const Params& params = call.params;
    const Resource product =
        params["product"].keys().isEmpty()
            ? call.named("product", params["product"])
            : call.store.put(readNewProduct(call.store, params["product"]), "product.created");
    Resource price = withChosenId(call.store, params, "price", "plan")
                         .set({{"product", product.id()}, {"currency", params["currency"].currency()}});
    readRecurrence(call, params, price);
    readScheme(params, price, "amount", params["transform_usage"]);
    return asPlan(savePrice(call, price, "created"));
}

Resource planIn(const Call& call)
{
    Resource price = call.store.find(call.id);
    return price.has("recurring") && !price.flag("deleted") ? price : call.subject("plan");
}

/// Its subscriptions go on.
Resource deletePlan(Call& call)
{
    Resource price = planIn(call).set("deleted", true);
    call.store.announce("plan.deleted", asPlan(price));
    return asPlan(call.store.put(price, "price.deleted"));
}

Resource listPrices(Call& call)
{
    const QStringList keys = call.params["lookup_keys"].texts();
    Resource recurrence;
    call.params["recurring"].copyTexts(recurrence, {"interval", "usage_type", "meter"});
    return pageOf(call, "price", {"product", "currency", "type"},
                  {byFlag(call, "active", true), [&](const Resource& price) {
                       return !price.flag("_is_inline")
                              && (keys.isEmpty() || keys.contains(price.text("lookup_key")))
                              && price.child("recurring").set(recurrence.json()) == price.child("recurring");
                   }});
}

Resource listPlans(Call& call)
{
    return viewed(
        pageOf(call, "price", {"product"},
               {byFlag(call, "active"),
                [](const Resource& price) { return price.has("recurring") && !price.flag("_is_inline"); }}),
        asPlan);
}

} // namespace

Routes priceRoutes()
{
    return {
        {"POST /v1/prices", createPrice},
        {"POST /v1/prices/{id}",
         [](Call& call) { return savePrice(call, call.subject("price"), "updated"); }},
        {"GET /v1/prices", listPrices},
        searching("/v1/prices", "price"),
        retrieving("/v1/prices", "price"),
        {"POST /v1/plans", createPlan},
        {"POST /v1/plans/{id}", [](Call& call) { return asPlan(savePrice(call, planIn(call), "updated")); }},
        {"DELETE /v1/plans/{id}", deletePlan},
        {"GET /v1/plans", listPlans},
        {"GET /v1/plans/{id}", [](Call& call) { return asPlan(planIn(call)); }}};
}

} // namespace billhook::sandbox
