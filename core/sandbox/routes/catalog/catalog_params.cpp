#include "sandbox/routes/catalog/catalog_params.h"

#include "sandbox/arithmetic.h"

namespace billhook::sandbox {
namespace {

/// As at Stripe, a price that is described in place cannot be listed or sold again.
Resource readInlinePrice(const Call& call, const Params& data)
{
    data["product"].refuseWith(data["product_data"]);
    const Resource product =
        data["product_data"].isGiven()
            ? call.store.put(readNewProduct(call.store, data["product_data"]).set("active", false))
            : call.named("product", data["product"]);
    Resource price = call.store.make("price", "price",
                                     {{"product", product.id()},
                                      {"currency", data["currency"].currency()},
                                      {"type", "one_time"},
                                      {"active", false},
                                      {"_is_inline", true}});
    if (!readAmount(data, "unit_amount", price, "unit_amount"))
        data["unit_amount"].required();
    if (data["recurring"].isGiven())
        readRecurrence(call, data["recurring"], price);
    data.copyTexts(price, {"tax_behavior"});
    return call.store.put(price);
}

} // namespace

Resource withChosenId(ObjectStore& store, const Params& params, const QString& kind, const QString& prefix)
{
    Resource resource = store.make(kind, prefix);
    const Params id = params["id"];
    const Resource taken = store.find(id.text());
    if ((taken.has("id") && !(taken.flag("deleted") && taken.kind() == kind))
        || id.text().startsWith(u"sandbox:"))
        throw ApiError("An object with the id " + id.text() + " already exists.", "id",
                       "resource_already_exists");
    return id.isGiven() ? resource.set("id", id.required()) : resource;
}

void readActive(const Params& params, Resource& resource)
{
    if (const std::optional<bool> isActive = params["active"].flag())
        resource.set("active", *isActive ? QJsonValue() : false);
}

Resource readNewProduct(ObjectStore& store, const Params& params)
{
    Resource product = withChosenId(store, params, "product", "prod").set("updated", store.now());
    params["name"].required();
    params.copyTexts(product, {"type"});
    readActive(params, product);
    keepParams(params, product);
    return product;
}

bool readAmount(const Params& params, const QString& name, Resource& into, const QString& field)
{
    const Params decimal = params[name + "_decimal"];
    params[name].refuseWith(decimal);
    if (!decimal.isGiven() && !params[name].isGiven())
        return false;
    const QString amount =
        decimal.isGiven() ? decimal.text() : QString::number(params[name].requiredInteger());
    const std::optional<Decimal> value = parseDecimal(amount);
    if (!value)
        decimal.refuse("must be a decimal with at most 12 places");
    into.set({{field + "_decimal", amount},
              {field, *value % decimalUnit == 0 ? static_cast<qint64>(*value / decimalUnit) : QJsonValue()}});
    return true;
}

QJsonArray readTiers(const Params& tiers)
{
    QJsonArray read;
    qint64 below = 0;
    const QList<Params> given = tiers.list();
    tiers["0"]["up_to"].required();
    for (const Params& each : given) {
        const bool isLast = read.size() + 1 == given.size();
        if ((each["up_to"].required() == u"inf") != isLast)
            each["up_to"].refuse("must be inf in the last tier, and only there");
        Resource amounts;
        const bool hasUnit = readAmount(each, "unit_amount", amounts, "unit_amount");
        if (!readAmount(each, "flat_amount", amounts, "flat_amount") && !hasUnit)
            each["unit_amount"].required();
        below = isLast ? below : each["up_to"].requiredInteger(below + 1);
        QJsonObject tier{{"up_to", isLast ? QJsonValue() : below}};
        for (const char* key : {"unit_amount", "unit_amount_decimal", "flat_amount", "flat_amount_decimal"})
            tier[key] = amounts[key];
        read << tier;
    }
    return read;
}

void readRecurrence(const Call& call, const Params& params, Resource& price)
{
    params["interval"].required();
    const QString interval = params["interval"].choice({"day", "week", "month", "year"});
    const qint64 mostInThreeYears = interval == u"day"     ? 1095
                                    : interval == u"week"  ? 156
                                    : interval == u"month" ? 36
                                                           : 3;
    const QString usage = params["usage_type"].choice({"licensed", "metered"});
    const bool hasRecords =
        usage == u"metered" && !params["meter"].isGiven()
        && (call.version.isBefore(breaking::basil) || params["aggregate_usage"].isGiven());
    if (hasRecords)
        price.set("_aggregate_usage",
                  params["aggregate_usage"].supported({"sum", "max", "last_during_period"}));
    const auto trialDays = params["trial_period_days"].integer(0, 730);
    price.set({{"type", "recurring"},
               {"recurring", QJsonObject{{"interval", interval},
                                         {"interval_count",
                                          params["interval_count"].integer(1, mostInThreeYears).value_or(1)},
                                         {"meter", usage == u"metered" && !hasRecords
                                                       ? call.named("billing.meter", params["meter"])["id"]
                                                       : QJsonValue()},
                                         {"trial_period_days", trialDays ? *trialDays : QJsonValue()},
                                         {"usage_type", usage}}}});
}

Resource priceOnSale(const ObjectStore& store, const Params& param)
{
    Resource price = store.get("price", param.required(), param.name());
    if (price["active"] == false)
        throw ApiError("The price specified is inactive. This field only accepts active prices.",
                       param.name());
    return price;
}

bool namesPrice(const Params& item)
{
    return std::ranges::any_of(QStringList{"price", "plan", "pricing", "price_data"},
                               [&](const QString& key) { return item[key].isGiven(); });
}

Resource readItemPrice(const Call& call, const Params& item)
{
    const Params named = item["pricing"].isGiven() ? item["pricing"]["price"]
                                                   : item[item["plan"].isGiven() ? "plan" : "price"];
    named.refuseWith(item["price_data"]);
    return item["price_data"].isGiven() ? readInlinePrice(call, item["price_data"])
                                        : priceOnSale(call.store, named);
}

Resources readDiscountSources(const Params& discounts)
{
    constexpr qsizetype mostDiscounts = 20;
    Resources sources;
    discounts.isCleared();
    for (const Params& given : discounts.list()) {
        Resource source;
        given.copyTexts(source, {"coupon", "promotion_code", "discount"});
        if (source.json().size() > 1)
            given.refuse("must have only one of coupon, promotion_code and discount");
        if (!source.json().isEmpty())
            sources << source;
    }
    if (sources.size() > mostDiscounts)
        discounts.refuse(QString("can have at most %1").arg(mostDiscounts));
    return sources;
}

void readTaxRates(const Call& call, const Params& rates, Resource& into, const char* key)
{
    constexpr qsizetype mostRates = 10;
    if (!rates.isGiven())
        return;
    if (rates.list().size() > mostRates)
        rates.refuse(QString("can have at most %1").arg(mostRates));
    rates.isCleared();
    into.unset({key});
    for (const Params& each : rates.list())
        into.append(key, call.named("tax_rate", each).id());
}

void readAutomaticTax(const Params& params, Resource& into)
{
    if (const std::optional<bool> isEnabled = params["automatic_tax"]["enabled"].flag())
        into.set("automatic_tax", *isEnabled ? QJsonObject{{"enabled", true}} : QJsonValue());
    params["automatic_tax"]["liability"]["type"].supported({"self"});
    if (into.has("automatic_tax") && into.has("default_tax_rates"))
        throw ApiError("Automatic tax cannot be used together with tax rates.", "automatic_tax");
}

} // namespace billhook::sandbox
