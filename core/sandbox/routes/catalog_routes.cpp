#include "sandbox/life/pricing.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {
namespace {

/// People may choose the ids of products and coupons.
Resource withChosenId(Call& call, const QString& kind, const QString& prefix)
{
    Resource resource = call.store.make(kind, prefix);
    const Params id = call.params["id"];
    const Resource taken = call.store.find(id.text());
    if (taken.has("id") && !(taken.flag("deleted") && taken.kind() == kind))
        throw ApiError("An object with the id " + id.text() + " already exists.", "id",
                       "resource_already_exists");
    return id.isGiven() ? resource.set("id", id.required()) : resource;
}

Resource edited(const Call& call, Resource resource, std::initializer_list<const char*> texts)
{
    call.params.copyTexts(resource, texts);
    call.params.copyMetadata(resource);
    if (resource.kind() != u"coupon" && call.params["active"].isGiven())
        resource.set("active", *call.params["active"].flag() ? QJsonValue() : false);
    return resource;
}

Filter byActive(const Call& call, std::optional<bool> fallback)
{
    const std::optional<bool> wanted =
        call.params["active"].isGiven() ? call.params["active"].flag() : fallback;
    return
        [wanted](const Resource& resource) { return !wanted || *wanted == resource["active"].toBool(true); };
}

Resource createProduct(Call& call)
{
    const Resource product =
        withChosenId(call, "product", "prod")
            .set({{"name", call.params["name"].required()}, {"updated", call.store.now()}});
    return call.store.put(edited(call, product, {"description"}), "product.created");
}

Resource updateProduct(Call& call)
{
    if (call.params["name"].isGiven())
        call.params["name"].required();
    return call.store.update(
        edited(call, call.subject("product"), {"name", "description"}).set("updated", call.store.now()),
        "product.updated");
}

Resource deleteProduct(Call& call)
{
    if (std::ranges::any_of(call.store.all("price"),
                            [&](const Resource& price) { return price["product"] == call.id; }))
        throw ApiError("This product cannot be deleted because it has one or more prices.");
    return call.store.put(call.subject("product").set("deleted", true), "product.deleted");
}

QJsonValue recurrenceOf(Call& call)
{
    const Params recurring = call.params["recurring"];
    if (!recurring.isGiven())
        return {};
    recurring["interval"].required();
    const QString usage = recurring["usage_type"].choice({"licensed", "metered"});
    return QJsonObject{
        {"interval", recurring["interval"].choice({"day", "week", "month", "year"})},
        {"interval_count", recurring["interval_count"].integer(1, 365).value_or(1)},
        {"meter", usage == u"metered" ? call.named("billing.meter", recurring["meter"])["id"] : QJsonValue()},
        {"trial_period_days", QJsonValue()},
        {"usage_type", usage}};
}

Resource createPrice(Call& call)
{
    const Params decimal = call.params["unit_amount_decimal"];
    const QString amount =
        decimal.isGiven() ? decimal.text() : QString::number(call.params["unit_amount"].requiredInteger());
    if (!parseDecimal(amount))
        decimal.refuse("must be a decimal with at most 12 places");
    Call productCall{call.store, call.params["product_data"]};
    const Resource product = productCall.params.isGiven() ? createProduct(productCall)
                                                          : call.named("product", call.params["product"]);
    const QJsonValue recurring = recurrenceOf(call);
    const Resource price =
        call.store.make("price", "price",
                        {{"product", product.id()},
                         {"currency", currencyOf(call.params["currency"])},
                         {"recurring", recurring},
                         {"type", recurring.isNull() ? "one_time" : "recurring"},
                         {"unit_amount_decimal", amount},
                         {"unit_amount", amount.contains('.') ? QJsonValue() : amount.toLongLong()}});
    return call.store.put(edited(call, price, {"nickname", "lookup_key"}), "price.created");
}

Resource listPrices(Call& call)
{
    QStringList keys;
    for (const Params& key : call.params["lookup_keys"].list())
        keys << key.text();
    const Filter active = byActive(call, true);
    return pageOf(call, "price", {"product", "currency", "type"}, [&](const Resource& price) {
        return active(price) && (keys.isEmpty() || keys.contains(price.text("lookup_key")));
    });
}

Resource createCoupon(Call& call)
{
    const Params& params = call.params;
    Resource coupon = withChosenId(call, "coupon", "co")
                          .set("duration", params["duration"].choice({"once", "repeating", "forever"}));
    if (params["amount_off"].isGiven() == params["percent_off"].isGiven())
        throw ApiError("A coupon needs either amount_off or percent_off, and not both.", "percent_off");
    if (params["amount_off"].isGiven()) {
        coupon.set({{"amount_off", params["amount_off"].requiredInteger(1)},
                    {"currency", currencyOf(params["currency"])}});
    } else {
        const auto hundredths =
            static_cast<qint64>(parseDecimal(params["percent_off"].text()).value_or(0) / 10'000'000'000);
        if (hundredths < 1 || hundredths > 10'000)
            params["percent_off"].refuse("must be above 0 and at most 100");
        coupon.set({{"_hundredths", hundredths}, {"percent_off", static_cast<double>(hundredths) / 100}});
    }
    if (coupon["duration"] == "repeating")
        coupon.set("duration_in_months", params["duration_in_months"].requiredInteger(1, 1200));
    if (const auto most = params["max_redemptions"].integer(1))
        coupon.set("max_redemptions", *most);
    return call.store.put(edited(call, coupon, {"name"}), "coupon.created");
}

} // namespace

Routes catalogRoutes()
{
    return {{"POST /v1/products", createProduct},
            {"POST /v1/products/{id}", updateProduct},
            {"DELETE /v1/products/{id}", deleteProduct},
            {"GET /v1/products", [](Call& call) { return pageOf(call, "product", {}, byActive(call, {})); }},
            retrieving("/v1/products", "product"),
            {"POST /v1/prices", createPrice},
            {"POST /v1/prices/{id}",
             [](Call& call) {
                 return call.store.update(edited(call, call.subject("price"), {"nickname", "lookup_key"}),
                                          "price.updated");
             }},
            {"GET /v1/prices", listPrices},
            retrieving("/v1/prices", "price"),
            {"POST /v1/coupons", createCoupon},
            {"POST /v1/coupons/{id}",
             [](Call& call) {
                 return call.store.update(edited(call, call.subject("coupon"), {"name"}), "coupon.updated");
             }},
            {"DELETE /v1/coupons/{id}",
             [](Call& call) {
                 return call.store.put(call.subject("coupon").set("deleted", true), "coupon.deleted");
             }},
            listing("/v1/coupons", "coupon"),
            retrieving("/v1/coupons", "coupon")};
}

} // namespace billhook::sandbox
