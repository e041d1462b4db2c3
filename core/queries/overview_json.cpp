#include "queries/overview_json.h"

#include "base/json.h"
#include "billing/pricing.h"
#include "queries/overview_words.h"

namespace billhook {
namespace {

QJsonObject cardJson(const Card& card)
{
    const bool expires = card.lastDay().isValid();
    return {{"type", orNull(card.type)},
            {"brand", orNull(card.brand)},
            {"last4", orNull(card.last4)},
            {"exp_month", expires ? card.expiryMonth : QJsonValue()},
            {"exp_year", expires ? card.expiryYear : QJsonValue()}};
}

QJsonObject nextInvoiceJson(const NextInvoice& next)
{
    return {{"at", toIso(next.at)},
            {"amount_due", next.amountDue.minor},
            {"currency", next.amountDue.currency},
            {"subscription_id", next.subscriptionId},
            {"estimated", next.isEstimate}};
}

QJsonValue addressJson(const Address& address)
{
    if (address == Address())
        return {};
    return QJsonObject{{"line1", orNull(address.line1)},
                       {"line2", orNull(address.line2)},
                       {"postal_code", orNull(address.postalCode)},
                       {"city", orNull(address.city)},
                       {"state", orNull(address.state)},
                       {"country", orNull(address.country)}};
}

QJsonObject discountJson(const Discount& discount, const RunningPlan& plan, const CustomerOverview& overview)
{
    const Coupon coupon = discount.coupon.value_or(Coupon());
    const QString currency = currencyOf(plan.held.subscription);
    return {{"id", discount.id},
            {"subscription_id", plan.held.subscription.id},
            {"coupon", orNull(discount.couponId)},
            {"promotion_code", orNull(overview.promotionCodes.value(discount.promotionCodeId))},
            {"percent_off", coupon.percentOff.isEmpty() ? QJsonValue() : coupon.percentOff.toDouble()},
            {"amount_off", coupon.amountsOff.contains(currency) ? coupon.amountsOff[currency] : QJsonValue()},
            {"currency", currency},
            {"ends_at", orNull(discount.end)},
            {"summary", discountText(discount, plan, overview)}};
}

QJsonObject scheduledJson(const ScheduledChange& change, const RunningPlan& plan, const Catalog& catalog)
{
    QJsonArray prices;
    for (const SubscriptionItem& item : change.items)
        prices << item.price.id;
    return {{"kind", nameOf(change.what)},
            {"at", orNull(change.at)},
            {"subscription_id", plan.held.subscription.id},
            {"price_ids", prices},
            {"summary", scheduledText(change, catalog)}};
}

void addPlans(QJsonObject& json, const ObjectDetails& details)
{
    QJsonArray discounts;
    QJsonArray scheduled;
    for (const RunningPlan& plan : details.overview.plans) {
        for (const Discount& discount : plan.discounts)
            discounts << discountJson(discount, plan, details.overview);
        for (const ScheduledChange& change : plan.scheduled)
            scheduled << scheduledJson(change, plan, details.catalog);
    }
    json["discounts"] = discounts;
    json["scheduled"] = scheduled;
}

} // namespace

void addOverview(QJsonObject& json, const ObjectDetails& details)
{
    const CustomerOverview& overview = details.overview;
    QJsonObject netPaid;
    for (const NetPaid& sums : overview.netPaid)
        netPaid[sums.currency] = sums.overflows ? QJsonValue() : sums.net().minor;
    QJsonArray attention;
    for (const Attention& one : attentionFor(details))
        attention << QJsonObject{{"kind", nameOf(one.about)},
                                 {"object_id", orNull(one.objectId)},
                                 {"summary", (one.headline + ". " + one.detail).trimmed()}};
    QJsonArray taxIds;
    for (const TaxId& taxId : overview.taxIds)
        taxIds << QJsonObject{{"id", taxId.id},
                              {"type", taxId.type},
                              {"value", taxId.value},
                              {"verification", orNull(taxId.verification)}};

    addPlans(json, details);
    json["payment_method"] = overview.card ? cardJson(*overview.card) : QJsonValue();
    json["next_invoice"] = overview.nextInvoice ? nextInvoiceJson(*overview.nextInvoice) : QJsonValue();
    json["net_paid"] = netPaid;
    json["attention"] = attention;
    json["address"] = addressJson(overview.customer.value_or(Customer()).address);
    json["tax_ids"] = taxIds;
    json["other_customers"] = QJsonArray::fromStringList(idsOf(overview.others));
}

} // namespace billhook
