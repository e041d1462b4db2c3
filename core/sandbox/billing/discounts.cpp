#include "sandbox/billing/discounts.h"

#include "sandbox/arithmetic.h"
#include "sandbox/billing/pricing.h"

namespace billhook::sandbox {
namespace {

Resource couponOf(const ObjectStore& store, const QString& discountId)
{
    return store.find(store.find(discountId).child("source").text("coupon"));
}

/// Null for a percentage, and for a currency that the coupon has no amount in.
QJsonValue amountOff(const Resource& coupon, const QString& currency)
{
    return coupon["currency"] == currency
               ? coupon["amount_off"]
               : Resource(coupon["_currency_options"][currency].toObject())["amount_off"];
}

qint64 discountOn(qint64 amount, const Resource& coupon, const QString& currency)
{
    if (coupon.has("amount_off"))
        return std::clamp<qint64>(amount, 0, amountOff(coupon, currency).toInteger());
    return shareOf(amount, coupon.number("_hundredths"), 10'000);
}

bool covers(const Resource& coupon, const QString& productId)
{
    return !coupon.has("_applies_to") || coupon.child("_applies_to").texts("products").contains(productId);
}

/// Coupons say `valid` where promotion codes say `active`.
const char* usableFieldOf(const Resource& offer)
{
    return offer.kind() == u"coupon" ? "valid" : "active";
}

void countRedemption(ObjectStore& store, Resource offer)
{
    if (offer.add("times_redeemed", 1)["times_redeemed"] == offer["max_redemptions"])
        offer.set(usableFieldOf(offer), false);
    store.put(offer);
}

void requireRedeemable(const ObjectStore& store, const Resource& code, const QString& customerId,
                       const QString& param)
{
    if (code["active"] == false)
        throw ApiError("This promotion code cannot be redeemed, because it is not active.", param);
    if (code.has("customer") && code.customerId() != customerId)
        throw ApiError("This promotion code cannot be redeemed, because it is for another customer.", param);
    if (code.child("restrictions").flag("first_time_transaction")
        && !store.where("charge", "status", "succeeded", customerId).isEmpty())
        throw ApiError("This promotion code cannot be redeemed, because the customer has paid before.",
                       param);
}

bool hasEnded(const ObjectStore& store, const Resource& discount)
{
    return discount.has("end") && discount.number("end") <= store.now();
}

} // namespace

Resource redeem(ObjectStore& store, const Resource& owner, const Resource& source, const QString& param)
{
    const QString customerId = owner.kind() == u"customer" ? owner.id() : owner.customerId();
    QString couponId = source.text("coupon");
    if (source.has("promotion_code")) {
        const Resource code = store.get("promotion_code", source.text("promotion_code"), param);
        requireRedeemable(store, code, customerId, param);
        countRedemption(store, code);
        couponId = code.child("promotion").text("coupon");
    }
    const Resource coupon = store.get("coupon", couponId, param);
    if (coupon["valid"] == false
        || (coupon.has("max_redemptions")
            && coupon.number("times_redeemed") >= coupon.number("max_redemptions")))
        throw ApiError("Coupon " + couponId + " is expired or used up, and cannot be applied.", param,
                       "coupon_expired");
    if (coupon.has("amount_off") && owner.has("currency")
        && amountOff(coupon, owner.text("currency")).isNull())
        throw ApiError("The coupon has no amount in the currency " + owner.text("currency") + '.', param);
    countRedemption(store, coupon);

    const QJsonValue end = coupon.has("duration_in_months")
                               ? addInterval(store.now(), "month", coupon.number("duration_in_months"))
                               : QJsonValue();
    return store.put(store
                         .make("discount", "di",
                               {{"created", QJsonValue()},
                                {"customer", textOrNull(customerId)},
                                {"start", store.now()},
                                {"end", end},
                                {"_due", owner.kind() == u"invoice" ? QJsonValue() : end},
                                {"promotion_code", source["promotion_code"]},
                                {"source", QJsonObject{{"type", "coupon"}, {"coupon", couponId}}}})
                         .set({{owner.kind(), owner.id()}}));
}

void setDiscounts(ObjectStore& store, Resource& owner, const Resources& sources, const QString& param)
{
    const QStringList present = owner.texts("discounts");
    for (const QString& id : present) {
        if (firstWith(sources, "discount", id).json().isEmpty())
            endDiscount(store, id);
    }
    owner.unset({"discounts"});
    for (const Resource& source : sources) {
        if (!source.has("discount")) {
            const Resource discount = redeem(store, owner, source, param);
            store.announce("customer.discount.created", discount);
            owner.append("discounts", discount.id());
        } else if (present.contains(source.text("discount"))) {
            owner.append("discounts", source["discount"]);
        }
    }
}

void endDiscount(ObjectStore& store, const QString& discountId)
{
    store.put(store.find(discountId).set("deleted", true).unset({"_due"}), "customer.discount.deleted");
}

void requireMinimum(const Resource& promotionCode, qint64 subtotal, const QString& currency,
                    const QString& param)
{
    const Resource limits = promotionCode.child("restrictions");
    if (limits.has("minimum_amount")
        && (limits["minimum_amount_currency"] != currency || subtotal < limits.number("minimum_amount")))
        throw ApiError(
            "This promotion code cannot be redeemed, because the purchase is below its minimum amount.",
            param);
}

QJsonArray useDiscounts(ObjectStore& store, const QString& customerId, Resource& subscription)
{
    QJsonArray used;
    // Returns whether the discount lasts beyond this invoice.
    const auto use = [&](const QString& id) {
        const bool isOver = hasEnded(store, store.find(id));
        if (!isOver)
            used << id;
        if (!isOver && couponOf(store, id)["duration"] != "once")
            return true;
        endDiscount(store, id);
        return false;
    };
    if (subscription.has("discounts")) {
        QStringList lasting = subscription.texts("discounts");
        lasting.removeIf([&](const QString& id) { return !use(id); });
        subscription.set("discounts", lasting.isEmpty() ? QJsonValue() : QJsonArray::fromStringList(lasting));
    }
    if (Resource customer = store.find(customerId);
        used.isEmpty() && customer.has("discount") && !use(customer.text("discount")))
        store.update(customer.unset({"discount"}), "customer.updated");
    return used;
}

Resources spreadDiscounts(const ObjectStore& store, const Resource& invoice, Resources& lines)
{
    for (Resource& line : lines)
        line.unset({"discount_amounts"});
    Resources totals;
    for (const QString& id : invoice.texts("discounts")) {
        const Resource coupon = couponOf(store, id);
        const auto isCovered = [&](const Resource& line) {
            return line.flag("discountable")
                   && covers(coupon, line["pricing"]["price_details"]["product"].toString());
        };
        const auto netOf = [](const Resource& line) {
            return line.number("amount") - sumOf(line.children("discount_amounts"), "amount");
        };
        qint64 covered = 0;
        for (const Resource& line : std::as_const(lines))
            covered += isCovered(line) ? netOf(line) : 0;
        qint64 left = discountOn(std::max<qint64>(covered, 0), coupon, invoice.text("currency"));
        if (left == 0)
            continue;
        totals << Resource{{"amount", left}, {"discount", id}};
        // Each line takes its share of what is left, so that the shares add up exactly.
        for (Resource& line : lines) {
            if (!isCovered(line))
                continue;
            const qint64 share = shareOf(left, netOf(line), covered);
            left -= share;
            covered -= netOf(line);
            line.append("discount_amounts", QJsonObject{{"amount", share}, {"discount", id}});
        }
    }
    return totals;
}

qint64 afterPercentages(const ObjectStore& store, const Resource& subscription, const Resource& price,
                        qint64 amount)
{
    const QStringList ids = subscription.has("discounts")
                                ? subscription.texts("discounts")
                                : QStringList{store.find(subscription.customerId()).text("discount")};
    for (const QString& id : ids) {
        if (const Resource coupon = couponOf(store, id);
            !coupon.has("amount_off") && covers(coupon, price.text("product")))
            amount -= discountOn(amount, coupon, {});
    }
    return amount;
}

void expireOffer(ObjectStore& store, Resource offer)
{
    store.update(offer.set(usableFieldOf(offer), false).unset({"_due"}), offer.kind() + ".updated");
}

} // namespace billhook::sandbox
