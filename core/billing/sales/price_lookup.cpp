#include "billing/sales/price_lookup.h"

#include "base/error.h"

namespace billhook {
namespace {

[[noreturn]] void refuseUnknownPlan(const App& app, const QString& wanted)
{
    if (app.plans.isEmpty())
        throw InvalidInput(
            Text::tr("%1 has no plan or price \"%2\". It has no plans, so name one of its price ids.")
                .arg(app.name, wanted));
    throw InvalidInput(Text::tr("%1 has no plan or price \"%2\". Its plans are: %3.")
                           .arg(app.name, wanted, idsOf(app.plans).join(", ")));
}

[[noreturn]] void refuseUnsoldPrice(const QString& priceId)
{
    throw InvalidInput(Text::tr("The price %1 is no longer sold.").arg(priceId));
}

/// What the mirror knows of the chosen price.
void describePrice(PriceQuote& quote, const App& app, const Catalog& catalog)
{
    Price price;
    price.id = quote.priceId;
    if (catalog.prices.contains(quote.priceId))
        quote.price = price = catalog.prices[quote.priceId];
    const Product* product = catalog.productOf(price);
    if (!price.active || (product && !product->active))
        refuseUnsoldPrice(price.id);
    if (catalog.appIdOf(price) != app.id && (catalog.apps.size() > 1 || catalog.tierOf(price, app).isEmpty()))
        refuseUnknownPlan(app, price.id);
    quote.tier = catalog.tierOf(price, app);
    quote.isFounder = catalog.isFounderPrice(price, &app);
    quote.productName = product ? cleanProductName(product->name) : QString();
}

FounderCode checkFounderCode(const App& app, const QString& code, Instant now)
{
    const QString typed = code.trimmed();
    if (typed.isEmpty())
        return FounderCode::None;
    const auto matches = [&](const QString& known) {
        return known.trimmed().compare(typed, Qt::CaseInsensitive) == 0;
    };
    if (std::ranges::none_of(app.founderCodes, matches))
        return FounderCode::Unknown;
    const bool expired = app.founderCodesExpire.isValid() && toUtc(now).date() > app.founderCodesExpire;
    return expired ? FounderCode::Expired : FounderCode::Valid;
}

} // namespace

PriceQuote lookUpPrice(const App& app, const PriceRequest& request, const Catalog& catalog, Instant now)
{
    PriceQuote quote;
    quote.founderCode = checkFounderCode(app, request.founderCode, now);
    const bool mayBeFounder = request.isFounder || quote.founderCode == FounderCode::Valid;

    const Plan* byName = app.plan(request.plan);
    const Plan* plan = byName ? byName : app.planWithPrice(request.plan);
    quote.priceId = byName ? byName->price : request.plan;
    if (plan) {
        if (plan->otherPrices.contains(quote.priceId))
            refuseUnsoldPrice(quote.priceId);
        quote.planId = plan->id;
        if (mayBeFounder && !plan->founderPrice.isEmpty())
            quote.priceId = plan->founderPrice;
    }
    describePrice(quote, app, catalog);
    if (quote.isFounder && !mayBeFounder)
        throw InvalidInput(Text::tr("The price %1 needs a valid founder code.").arg(quote.priceId));
    return quote;
}

qint64 spotsLeft(const App& app, const Plan& plan, qint64 usersWithAccess, const QList<Checkout>& checkouts,
                 Instant now)
{
    const qint64 held = std::ranges::count_if(checkouts, [&](const Checkout& checkout) {
        return checkout.status == u"open" && checkout.expiresAt > now && checkout.plan == plan.id
               && (checkout.appId.isEmpty() || checkout.appId == app.id);
    });
    return std::max<qint64>(plan.firstSubscribers.value_or(0) - usersWithAccess - held, 0);
}

} // namespace billhook
