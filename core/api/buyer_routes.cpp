// What one user has, and would pay.
#include "api/routes.h"
#include "base/json.h"
#include "queries/json_views.h"
#include "selling/price.h"

namespace billhook::api {
namespace {

QJsonObject billedPriceJson(const SubscriptionState& held, const Price& price, const App& app)
{
    const Plan* plan = app.planWithPrice(price.id);
    QJsonObject json = priceJson(price);
    json["plan"] = plan ? plan->id : QJsonValue();
    if (const QString& currency = held.subscription.currency;
        !currency.isEmpty() && currency != price.currency) {
        json["currency"] = currency;
        json["unit_amount"] = QJsonValue(); // events do not carry the amounts of a price's other currencies
    }
    return json;
}

QJsonValue billedJson(const std::optional<SubscriptionState>& held, const App& app)
{
    if (!held)
        return {};
    const SubscriptionItem item = held->planItem.value_or(SubscriptionItem());
    return QJsonObject{{"tier", orNull(held->tier)},
                       {"state", nameOf(held->state)},
                       {"product_id", orNull(item.price.productId())},
                       {"price", held->planItem ? billedPriceJson(*held, item.price, app) : QJsonValue()},
                       {"quantity", orNull(item.quantity)},
                       {"current_period_end", orNull(held->periodEnd)},
                       {"ends_at", orNull(held->endsAt)},
                       {"grace_until", orNull(held->graceUntil)}};
}

Answer showSubscription(Call& call)
{
    const store::User user = call.user();
    const Membership self{.owner = {user.appId, user.id}};
    AccessReader reader(call.db, call.now());
    const AccessReport report = reader.report(self);
    const Holdings holdings = reader.holdings(self);

    const SubscriptionItem item =
        report.access.subscription.value_or(SubscriptionState()).planItem.value_or(SubscriptionItem());
    const QJsonObject access = toJson(report);
    QJsonObject json{{"status", access[u"subscription_status"]},
                     {"product_id", orNull(item.price.productId())},
                     {"interval", orNull(item.price.interval)},
                     {"quantity", orNull(item.quantity)},
                     {"has_customer", std::ranges::any_of(holdings.memberships, mayActOn)},
                     {"billed", billedJson(runningSubscriptionIn(holdings, report.access), *call.app)}};
    for (const char* key :
         {"subscription_id", "current_period_end", "tier", "price_id", "state", "is_founder",
          "cancel_at_period_end", "ends_at", "grace_until", "payment_pending"})
        json[key] = access[key];
    return json;
}

Answer showFounderPrices(Call& call)
{
    const store::User user = call.user();
    const QString code = call.params.text("founder_code");
    call.spend(code.isEmpty() ? RateLimits::Budget::Reads : RateLimits::Budget::FounderCodes);
    FounderPrices found;
    call.db.read(
        [&] { found = founderPricesFor(call.db, user, code, cachedStorefrontFor(call).offers, call.now()); });
    QJsonObject prices;
    for (auto price = found.byStandardId.cbegin(); price != found.byStandardId.cend(); ++price)
        prices[price.key()] = priceJson(*price);
    return QJsonObject{{"founder_code", nameOf(found.code)}, {"prices", prices}};
}

} // namespace

QList<Route> buyerRoutes()
{
    using enum Route::Callers;
    using enum Route::Lane;
    // Not Mirror for the founder prices, since that lane counts every call as a read.
    return {{"GET", "/apps/{app}/subscription", Users, Mirror, showSubscription},
            {"GET", "/apps/{app}/founder-prices", Users, Store, showFounderPrices}};
}

} // namespace billhook::api
