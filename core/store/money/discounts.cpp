#include "store/money/discounts.h"

#include "base/log.h"
#include "store/mirror.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

namespace billhook::store {
namespace {

void addEmbedded(QHash<QString, Discount>& discounts, const Version& holder)
{
    for (const QJsonObject& json : stripe::discountsIn(holder.json)) {
        try {
            auto discount = std::get<Discount>(stripe::readObject(Kind::Discount, Fields(json)));
            discount.isCustomers = std::holds_alternative<Customer>(holder.object);
            discounts[discount.id] = discount;
        } catch (const Error& error) {
            // Its subscription is then valued by its invoices, or listed.
            logWorkaround(storeLog(), "Reading a discount", error);
        }
    }
}

/// The end of the last period that it lowered, or else its start.
MaybeInstant lastUseOf(const Discount& discount, const QList<Invoice>& invoices)
{
    MaybeInstant lastUse = discount.start;
    for (const Invoice& invoice : invoices) {
        for (const InvoiceLine& line : invoice.lines) {
            if (line.discounts.contains(discount.id) || invoice.discountIds.contains(discount.id))
                lastUse = std::max(lastUse, line.period.end);
        }
    }
    return lastUse;
}

/// An old invoice tells of a customer's discount, but not that it was taken away.
void endIfGone(Discount& discount, const Version& customer, const QList<Invoice>& invoices)
{
    const MaybeInstant seen = std::get<Customer>(customer.object).stamp.at;
    const QJsonValue current = customer.json.value(u"discount");
    if (!discount.isCustomers || discount.deleted || (seen && seen <= discount.start) || current.isUndefined()
        || current == discount.id || current[u"id"] == discount.id)
        return;
    discount.end = earliest(discount.end, earliest(lastUseOf(discount, invoices), seen));
}

} // namespace

DiscountLoader::DiscountLoader(Database& db, const QString& customerId)
    : m_db(db), m_customer(selectNewest(db, "id = ? AND kind = 'customer'", {customerId}))
{
    visitNewest(db, "customer_id = ? AND kind = 'discount'", {customerId}, nullptr,
                [this](const Object& object) {
                    const auto& discount = std::get<Discount>(object);
                    m_bySubscription[discount.parentId] << discount;
                });
}

QHash<QString, Discount> DiscountLoader::discountsOf(const QList<Version>& subscription,
                                                     const QList<Invoice>& invoices)
{
    QHash<QString, Discount> discounts;
    for (const Version& holder : subscription + m_customer)
        addEmbedded(discounts, holder);
    const QString& id = recordOf(subscription.first().object).id;
    for (Discount discount : m_bySubscription.value(id) + m_bySubscription.value(QString())) {
        // A subscription's own discounts end when its next version no longer names them.
        if (discount.deleted && discount.isCustomers)
            discount.end = earliest(discount.end, discount.stamp.at);
        // Only an event says when it was taken away.
        if (discount.deleted && discount.isCustomers && discount.stamp.eventId.isEmpty())
            discount.end = earliest(discount.end, lastUseOf(discount, invoices));
        if (!m_customer.isEmpty())
            endIfGone(discount, m_customer.first(), invoices);
        discount.coupon = discount.coupon ? discount.coupon : discounts.value(discount.id).coupon;
        discounts[discount.id] = discount;
    }
    for (Discount& discount : discounts) {
        findCoupon(discount);
        // Once a discount has ended, Stripe sends it without its end.
        if (discount.deleted && discount.start && discount.coupon && discount.coupon->months > 0)
            discount.end = earliest(
                discount.end,
                fromUnix(toUtc(*discount.start).addMonths(discount.coupon->months).toSecsSinceEpoch()));
    }
    return discounts;
}

void DiscountLoader::findCoupon(Discount& discount)
{
    if (!m_coupons.contains(discount.couponId))
        m_coupons[discount.couponId] = selectNewest(m_db, "id = ? AND kind = 'coupon'", {discount.couponId});
    // Prefer the mirrored coupon, unless its id was reused: only a read gives products and currencies.
    for (const Version& version : m_coupons.value(discount.couponId)) {
        const auto& coupon = std::get<Coupon>(version.object);
        const bool isTheSame = !coupon.created || !discount.start || coupon.created <= discount.start;
        if (isTheSame && (!coupon.percentOff.isEmpty() || !coupon.amountsOff.isEmpty()))
            discount.coupon = coupon;
    }
}

} // namespace billhook::store
