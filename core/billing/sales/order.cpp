#include "billing/sales/order.h"

#include "base/refused.h"
#include "billing/sales/selling.h"

namespace billhook {
namespace {

constexpr qsizetype mostOrderLines = 20;

const Offer* offerWithPrice(const QList<Offer>& offers, const QString& priceId)
{
    const auto found = std::ranges::find(offers, priceId, [](const Offer& offer) { return offer.price.id; });
    return found == offers.end() ? nullptr : &*found;
}

const Offer& mainOfferOf(const PriceQuote& quote, const QList<Offer>& offers)
{
    if (!quote.price)
        throw Refused(Refused::Because::NotSetUp,
                      Text::tr("The price %1 has not been synced. Run a sync, and check the plan's price id.")
                          .arg(quote.priceId));
    const Offer* offer = offerWithPrice(offers, quote.priceId);
    if (!offer)
        throw InvalidInput(
            Text::tr("The price %1 gives no tier or pack, so it is not for sale.").arg(quote.priceId));
    if (offer->kind == OfferKind::AddOn || offer->kind == OfferKind::Metered)
        throw InvalidInput(Text::tr("The price %1 is an add-on or metered, so it goes only with a plan.")
                               .arg(quote.priceId));
    return *offer;
}

void addExtras(Order& order, const QList<OrderLine>& addOns, const QList<Offer>& offers)
{
    const Price& plan = *order.quote.price;
    for (const OrderLine& line : addOns) {
        const Offer* offer = offerWithPrice(offers, line.priceId);
        if (!offer || offer->kind != OfferKind::AddOn || offer->isFounder)
            throw InvalidInput(
                Text::tr("The price %1 is not an add-on of this app.").arg(line.priceId.left(255)));
        if (!billsAlike(offer->price, plan))
            throw InvalidInput(
                Text::tr("The add-on %1 has another currency or interval than the plan.").arg(line.priceId));
        if (std::ranges::count(order.lines, line.priceId, &OrderLine::priceId) > 0)
            throw InvalidInput(Text::tr("The add-on %1 is listed twice.").arg(line.priceId));
        order.lines << line;
    }
    // Usage is billed only through a metered item on the subscription.
    for (const Offer& offer : offers) {
        if (offer.kind == OfferKind::Metered && billsAlike(offer.price, plan))
            order.lines << OrderLine{offer.price.id};
    }
    if (order.lines.size() > mostOrderLines)
        throw InvalidInput(Text::tr("A checkout can have at most %1 lines.").arg(mostOrderLines));
}

} // namespace

Order placeOrder(const App& app, OrderRequest request, const Catalog& catalog, const QStringList& origins,
                 Instant now)
{
    const Pack* pack = app.plan(request.price.plan) ? nullptr : app.pack(request.price.plan);
    request.price.plan = pack ? pack->price : planMeantBy(request.price.plan, app, catalog);
    const QList<Offer> offers = offersOf(app, catalog);

    Order order{.quote = lookUpPrice(app, request.price, catalog, now), .trialDays = request.trialDays};
    const Offer& offer = mainOfferOf(order.quote, offers);
    const Plan* plan = app.plan(order.quote.planId);
    order.packId = offer.kind == OfferKind::Pack ? offer.listedAs : QString();
    order.isLifetime = offer.kind == OfferKind::Lifetime;
    order.isLimited = plan && plan->firstSubscribers;
    order.allowsPromotionCodes = app.json[u"allow_promotion_codes"].toBool();
    order.lines << OrderLine{offer.price.id, request.quantity};

    if (const QString mode = order.subscribes() ? "subscription" : "payment";
        !request.mode.isEmpty() && request.mode != mode)
        throw InvalidInput(Text::tr("The price %1 is sold in the mode %2.").arg(offer.price.id, mode));
    if (order.isLimited && request.quantity != 1)
        throw InvalidInput(
            Text::tr("The plan %1 is limited, so its quantity must be 1.").arg(order.quote.planId));
    if (order.subscribes())
        addExtras(order, request.addOns, offers);
    else if (!request.addOns.isEmpty() || request.trialDays > 0)
        throw InvalidInput(
            Text::tr("A pack or a lifetime plan is paid once, so it takes no add-ons and no trial."));

    order.successUrl = returnUrl(app, "success", request.successUrl, origins);
    order.cancelUrl = returnUrl(app, "cancel", request.cancelUrl, origins);
    if (order.successUrl.isEmpty())
        throw Refused(Refused::Because::NotReady,
                      Text::tr("Give a success_url, or set the base_url of %1.").arg(app.id));
    return order;
}

} // namespace billhook
