#include "billing/purchases.h"

#include "billing/refunds.h"

namespace billhook {
namespace {

Purchase::Reversal reversalOf(const Checkout& checkout, const QList<Payment>& payments)
{
    qint64 charged = checkout.total.value_or(0);
    for (const Payment& payment : payments) {
        if (payment.kind == Kind::Dispute && payment.status == u"lost")
            return Purchase::Reversal::DisputeLost;
        if (payment.kind == Kind::Charge && payment.status == u"succeeded")
            charged = payment.amount.minor - payment.uncaptured;
    }
    const bool wasTaken = charged > 0 || checkout.total.value_or(0) > 0;
    return wasTaken && refundedIn(payments) >= charged ? Purchase::Reversal::Refunded
                                                       : Purchase::Reversal::None;
}

/// A tier alone could be a pass for a month, so it counts only if the app is known to sell it for life.
const Plan* lifetimePlanNamedBy(const Checkout& checkout, const App& app, const Catalog& catalog)
{
    if (const Plan* plan = app.plan(checkout.plan);
        plan && catalog.prices.value(plan->price).interval.isEmpty())
        return plan;
    const auto found = std::ranges::find_if(app.plans, [&](const Plan& plan) {
        return catalog.prices.value(plan.price).isOneTime()
               && (plan.tier == checkout.tier || plan.tier == checkout.plan);
    });
    return found == app.plans.end() ? nullptr : &*found;
}

Purchase ofPlan(Purchase purchase, const Plan& plan)
{
    purchase.planId = plan.id;
    purchase.tier = plan.tier;
    return purchase;
}

QList<Purchase> purchasesByLines(Purchase purchase, const App& app, const Catalog& catalog)
{
    QList<Purchase> purchases;
    for (const CheckoutLine& line : std::as_const(purchase.checkout.lines)) {
        purchase.quantity = line.quantity;
        purchase.isFounder = catalog.isFounderPrice(line.price, &app);
        if (const Plan* plan = app.planWithPrice(line.price.id))
            purchases << ofPlan(purchase, *plan);
        else if (const auto pack = std::ranges::find(app.packs, line.price.id, &Pack::price);
                 pack != app.packs.end())
            purchases.emplace_back(purchase).packId = pack->id;
    }
    return purchases;
}

} // namespace

QList<Purchase> purchasesIn(const Checkout& checkout, const Owner& owner, const QList<Payment>& payments,
                            const Catalog& catalog)
{
    if (!checkout.isOneTime() || !checkout.isPaid())
        return {};
    const Purchase purchase{.checkout = checkout,
                            .owner = owner,
                            .packId = checkout.pack,
                            .isFounder = checkout.isFounder,
                            .quantity = checkout.quantity,
                            .reversal = reversalOf(checkout, payments)};
    if (!checkout.pack.isEmpty())
        return {purchase};
    const App* app = findApp(catalog.apps, owner.appId);
    if (!app)
        return {};
    if (QList<Purchase> purchases = purchasesByLines(purchase, *app, catalog); !purchases.isEmpty())
        return purchases;
    const Plan* plan = lifetimePlanNamedBy(checkout, *app, catalog);
    return plan ? QList{ofPlan(purchase, *plan)} : QList<Purchase>();
}

} // namespace billhook
