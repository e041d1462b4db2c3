#include "stripe/amounts.h"

#include <QJsonArray>

namespace billhook::stripe {
namespace {

/// Stripe gives an amount as a whole number, and as text that may have decimals.
QString decimalIn(const QJsonValue& holder, const QString& key)
{
    return holder[key].isDouble() ? QString::number(holder[key].toInteger())
                                  : holder[key + "_decimal"].toString();
}

Pricing pricingIn(const QJsonValue& json)
{
    Pricing pricing{decimalIn(json, json[u"amount"].isUndefined() ? "unit_amount" : "amount")};
    for (const QJsonValue tier : json[u"tiers"].toArray())
        pricing.tiers << PriceTier{tier[u"up_to"].isDouble() ? std::optional(tier[u"up_to"].toInteger())
                                                             : std::nullopt,
                                   decimalIn(tier, "unit_amount"), decimalIn(tier, "flat_amount")};
    return pricing;
}

qint64 sumWhere(const QJsonValue& list, const char* amountKey,
                const std::function<bool(const QJsonValue&)>& counts)
{
    qint64 sum = 0;
    for (const QJsonValue element : list.toArray())
        sum = checkedSum(sum, counts(element) ? element[amountKey].toInteger() : 0).value_or(sum);
    return sum;
}

/// Before API version 2025-03-31, what a capture or a cancellation released counted as refunded.
qint64 uncapturedIn(const Payment& charge, const QJsonObject& json)
{
    const qint64 amount = charge.amount.minor;
    const qint64 captured = json[u"captured"].toBool(true) ? json[u"amount_captured"].toInteger(amount) : 0;
    const qint64 uncaptured = checkedDifference(amount, captured).value_or(0);
    const bool countsOnlyCaptured = json[u"refunded"].toBool() && charge.amountRefunded < amount;
    return uncaptured > 0 && charge.amountRefunded >= uncaptured && !countsOnlyCaptured ? uncaptured : 0;
}

} // namespace

QString idIn(const QJsonValue& reference)
{
    return (reference.isObject() ? reference[u"id"] : reference).toString();
}

MaybeInstant instantIn(const QJsonValue& seconds)
{
    constexpr qint64 latest = 253'402'300'799;
    return seconds.toInteger() > 0 && seconds.toInteger() <= latest
               ? MaybeInstant(fromUnix(seconds.toInteger()))
               : std::nullopt;
}

void readPricing(Price& price, const QJsonObject& json)
{
    const QJsonObject options = json[u"currency_options"].toObject();
    for (auto option = options.begin(); option != options.end(); ++option)
        price.pricing[option.key()] = pricingIn(*option);
    price.pricing[price.currency] = pricingIn(json);
    price.isTiered = json[u"billing_scheme"] == "tiered" || json[u"tiers_mode"].isString();
    price.isGraduated = json[u"tiers_mode"] == "graduated";
    const QJsonValue transform =
        json[json.contains(u"transform_usage") ? u"transform_usage" : u"transform_quantity"];
    price.divideBy = transform[u"divide_by"].toInteger(1);
    price.roundsUp = transform[u"round"] == "up";
}

void readCouponTerms(Coupon& coupon, const QJsonObject& json)
{
    coupon.name = json[u"name"].toString();
    coupon.isOnce = json[u"duration"] == "once";
    coupon.months =
        json[u"duration"] == "repeating" ? std::clamp(json[u"duration_in_months"].toInt(), 0, 12'000) : 0;
    if (json[u"percent_off"].isDouble())
        coupon.percentOff = QString::number(json[u"percent_off"].toDouble(), 'f', 6);
    const QJsonObject options = json[u"currency_options"].toObject();
    for (auto option = options.begin(); option != options.end(); ++option)
        coupon.amountsOff[option.key()] = option.value()[u"amount_off"].toInteger();
    if (json[u"amount_off"].isDouble())
        coupon.amountsOff[json[u"currency"].toString().toLower()] = json[u"amount_off"].toInteger();
    coupon.products = json[u"applies_to"][u"products"].toVariant().toStringList();
}

void readDiscountTerms(Discount& discount, const QJsonObject& json)
{
    const QJsonValue coupon = json.contains(u"source") ? json[u"source"][u"coupon"] : json[u"coupon"];
    discount.couponId = idIn(coupon);
    discount.promotionCodeId = idIn(json[u"promotion_code"]);
    if (coupon.isObject())
        readCouponTerms(discount.coupon.emplace(), coupon.toObject());
    discount.start = instantIn(json[u"start"]);
    discount.end = instantIn(json[u"end"]);
    const auto isUnset = [&](const char* key) { return idIn(json[key]).isEmpty(); };
    discount.isCustomers = std::ranges::all_of(
        std::array{"subscription", "subscription_item", "invoice", "invoice_item", "checkout_session"},
        isUnset);
}

void readInvoiceAmounts(Invoice& invoice, const QJsonObject& json)
{
    const QJsonValue transitions = json[u"status_transitions"];
    invoice.voidedAt = instantIn(transitions[u"voided_at"]);
    invoice.writtenOffAt = instantIn(transitions[u"marked_uncollectible_at"]);
    invoice.discountIds = discountIdsIn(json);
    invoice.paymentId = idIn(json[idIn(json[u"payment_intent"]).isEmpty() ? u"charge" : u"payment_intent"]);

    const qint64 included =
        sumWhere(json[json[u"total_taxes"].isArray() ? u"total_taxes" : u"total_tax_amounts"], "amount",
                 [](const QJsonValue& tax) {
                     return tax[u"tax_behavior"] == "inclusive" || tax[u"inclusive"].toBool();
                 });
    const qint64 grants = sumWhere(json[u"total_pretax_credit_amounts"], "amount",
                                   [](const QJsonValue& credit) { return credit[u"type"] != "discount"; });
    invoice.addedTax = checkedDifference(invoice.tax, included).value_or(0);
    invoice.otherAmounts = checkedDifference(json[u"amount_shipping"].toInteger(), grants).value_or(0);

    // A draft has no ending balance yet.
    const QJsonValue endingBalance = json[u"ending_balance"];
    invoice.creditApplied =
        (endingBalance.isDouble()
             ? checkedDifference(endingBalance.toInteger(), json[u"starting_balance"].toInteger())
             : checkedDifference(invoice.total, invoice.amountDue))
            .value_or(0);
}

void readPaymentLinks(Payment& payment, const QJsonObject& json)
{
    const QJsonValue paid = payment.kind == Kind::InvoicePayment ? json[u"payment"] : QJsonValue(json);
    payment.paymentId = idIn(paid[u"payment_intent"]);
    if (payment.paymentId.isEmpty())
        payment.paymentId = payment.kind == Kind::Charge ? payment.id : idIn(paid[u"charge"]);
    payment.invoiceId = idIn(json[u"invoice"]);
    payment.at = instantIn(json[u"status_transitions"][u"paid_at"]);
    payment.at = payment.at ? payment.at : payment.created;
    if (payment.kind == Kind::Charge)
        payment.uncaptured = uncapturedIn(payment, json);
    if (payment.kind != Kind::CreditNote)
        return;

    const qint64 whole = payment.amount.minor;
    payment.voidedAt = instantIn(json[u"voided_at"]);
    payment.beforePayment = json[u"pre_payment_amount"].toInteger(json[u"type"] == "pre_payment" ? whole : 0);
    payment.refundedPart =
        sumWhere(json[u"refunds"], "amount_refunded", [](const QJsonValue&) { return true; });
    // The older API names one refund, and does not say how much of the note it is.
    if (!idIn(json[u"refund"]).isEmpty())
        payment.paymentId = idIn(json[u"refund"]);
}

QMap<QString, qint64> discountAmountsIn(const QJsonObject& line)
{
    QMap<QString, qint64> amounts;
    for (const QJsonValue part : line[u"discount_amounts"].toArray())
        amounts[idIn(part[u"discount"])] = part[u"amount"].toInteger();
    return amounts;
}

QStringList discountIdsIn(const QJsonObject& json)
{
    QStringList ids;
    for (const QJsonValue discount : json[u"discounts"].toArray() + json[u"discount"])
        ids << idIn(discount);
    ids.removeAll(QString());
    ids.removeDuplicates();
    return ids;
}

} // namespace billhook::stripe
