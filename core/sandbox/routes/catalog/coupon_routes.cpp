#include "sandbox/arithmetic.h"
#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"

#include <QRegularExpression>

// Coupons, and the promotion codes that customers type to get them.
namespace billhook::sandbox {
namespace {

constexpr auto codeKind = "promotion_code";

void readReduction(const Params& params, Resource& coupon)
{
    if (params["amount_off"].isGiven() == params["percent_off"].isGiven())
        throw ApiError("A coupon needs either amount_off or percent_off, and not both.", "percent_off");
    if (params["amount_off"].isGiven()) {
        coupon.set({{"amount_off", params["amount_off"].requiredInteger(1)},
                    {"currency", params["currency"].currency()}});
        return;
    }
    const auto hundredths =
        static_cast<qint64>(parseDecimal(params["percent_off"].text()).value_or(0) * 100 / decimalUnit);
    if (hundredths < 1 || hundredths > 10'000)
        params["percent_off"].refuse("must be above 0 and at most 100");
    params["currency"].markRead();
    coupon.set({{"_hundredths", hundredths}, {"percent_off", static_cast<double>(hundredths) / 100}});
}

Resource withCurrencyOptions(const Call& call, Resource coupon)
{
    const Params options = call.params["currency_options"];
    if (options.isGiven() && !coupon.has("amount_off"))
        options.refuse("is only for a coupon with amount_off");
    for (const QString& currency : options.keys()) {
        coupon.setIn("_currency_options", qPrintable(coupon.text("currency")),
                     QJsonObject{{"amount_off", coupon["amount_off"]}});
        coupon.setIn("_currency_options", qPrintable(currency),
                     QJsonObject{{"amount_off", options[currency]["amount_off"].requiredInteger(1)}});
    }
    return withKept(call, coupon);
}

void readLimits(const Call& call, Resource& offer, const char* deadline)
{
    call.params.copyIntegers(offer, {"max_redemptions"}, 1);
    call.params.copyIntegers(offer, {deadline}, call.store.now() + 1);
    offer.set("_due", offer[deadline]);
}

Resource createCoupon(Call& call)
{
    const Params& params = call.params;
    Resource coupon = withChosenId(call.store, params, "coupon", "co")
                          .set("duration", params["duration"].choice({"once", "repeating", "forever"}));
    readReduction(params, coupon);
    if (coupon["duration"] == "repeating")
        coupon.set("duration_in_months", params["duration_in_months"].requiredInteger(1, 1200));
    else if (params["duration_in_months"].isGiven())
        params["duration_in_months"].refuse("is only for duration=repeating");
    readLimits(call, coupon, "redeem_by");
    for (const Params& product : params["applies_to"]["products"].list())
        coupon.set(
            "_applies_to",
            coupon.child("_applies_to").append("products", call.named("product", product).id()).json());
    return call.store.put(withCurrencyOptions(call, coupon), "coupon.created");
}

Resource deleteCoupon(Call& call)
{
    Resource coupon = call.subject("coupon");
    for (Resource code : call.store.all(codeKind)) {
        if (code.child("promotion")["coupon"] == call.id)
            call.store.update(code.set("active", false), "promotion_code.updated");
    }
    return call.store.put(coupon.set("deleted", true), "coupon.deleted");
}

bool hasCode(const Resource& promotionCode, const QString& code)
{
    return promotionCode.text("code").compare(code, Qt::CaseInsensitive) == 0;
}

/// Active codes differ by more than case, unless they are for different customers.
Resource checkedCode(const Call& call, Resource code)
{
    readActive(call.params, code);
    for (const Resource& other : call.store.all(codeKind)) {
        const bool overlaps =
            !other.has("customer") || !code.has("customer") || other["customer"] == code["customer"];
        if (other.id() != code.id() && !other.has("active") && !code.has("active") && overlaps
            && hasCode(other, code.text("code")))
            throw ApiError("An active promotion code with `code: " + code.text("code") + "` already exists.",
                           "code");
    }
    return withKept(call, code);
}

Resource createPromotionCode(Call& call)
{
    static const QRegularExpression allowed(R"(\A[A-Za-z0-9_-]{1,500}\z)");
    const Params& params = call.params;
    params["promotion"]["type"].choice({"coupon"});
    const QJsonObject promotion{{"type", "coupon"},
                                {"coupon", call.named("coupon", params["promotion"]["coupon"]).id()}};
    Resource code = call.store.make(codeKind, "promo", {{"promotion", promotion}});
    code.set("code", params["code"].text(code.id().right(8).toUpper()));
    if (!code.text("code").contains(allowed))
        params["code"].refuse("can have only letters, digits, dashes and underscores");
    if (params["customer"].isGiven())
        code.set("customer", call.named("customer", params["customer"]).id());
    readLimits(call, code, "expires_at");
    const Params limits = params["restrictions"];
    if (const std::optional<bool> onlyFirst = limits["first_time_transaction"].flag())
        code.setIn("restrictions", "first_time_transaction", *onlyFirst);
    if (const std::optional<qint64> least = limits["minimum_amount"].integer(1))
        code.setIn("restrictions", "minimum_amount", *least)
            .setIn("restrictions", "minimum_amount_currency", limits["minimum_amount_currency"].currency());
    return call.store.put(checkedCode(call, code), "promotion_code.created");
}

Resource listPromotionCodes(Call& call)
{
    const QString typed = call.params["code"].text();
    const QString couponId = call.params["coupon"].text();
    return pageOf(call, codeKind, {"customer"},
                  {byFlag(call, "active"), [&](const Resource& code) {
                       return (typed.isEmpty() || hasCode(code, typed))
                              && (couponId.isEmpty() || code.child("promotion")["coupon"] == couponId);
                   }});
}

} // namespace

Routes couponRoutes()
{
    return {
        {"POST /v1/coupons", createCoupon},
        {"POST /v1/coupons/{id}",
         [](Call& call) {
             return call.store.update(withCurrencyOptions(call, call.subject("coupon")), "coupon.updated");
         }},
        {"DELETE /v1/coupons/{id}", deleteCoupon},
        listing("/v1/coupons", "coupon"),
        retrieving("/v1/coupons", "coupon"),
        {"POST /v1/promotion_codes", createPromotionCode},
        {"POST /v1/promotion_codes/{id}",
         [](Call& call) {
             return call.store.update(checkedCode(call, call.subject(codeKind)), "promotion_code.updated");
         }},
        {"GET /v1/promotion_codes", listPromotionCodes},
        retrieving("/v1/promotion_codes", codeKind)};
}

} // namespace billhook::sandbox
