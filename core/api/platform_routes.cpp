#include "api/routes.h"
#include "base/json.h"
#include "base/refused.h"
#include "billing/sales/selling.h"
#include "mirror/entitlements.h"
#include "selling/price.h"
#include "selling/tokens.h"
#include "selling/usage.h"

namespace billhook::api {
namespace {

constexpr qint64 mostQuantity = 999'999;
constexpr qint64 mostUsage = 99'999'999'999;
constexpr qsizetype longestUrl = 2048;

Answer createToken(Call& call)
{
    call.spend(RateLimits::Budget::Reads);
    const Buyer buyer = call.buyer();
    const QString token =
        issueToken(call.db, call.server.engine.keyring(), {buyer.user, buyer.email}, call.at, call.proceed());
    return QJsonObject{{"token", token}, {"expires_at", toIso(call.at + tokenLifetime)}};
}

Answer syncCustomerOfUser(Call& call)
{
    const Buyer buyer = call.buyer();
    const QString id = syncCustomer(call.stripe(), buyer);
    return QJsonObject{{"stripe_customer_id", id}, {"customer_id", id}};
}

Answer createCheckout(Call& call)
{
    const Params& params = call.params;
    if (params.has("price_id") && params.has("plan"))
        throw InvalidInput(Text::tr("Give price_id or plan, not both."));
    OrderRequest request{
        .price = PriceRequest{params.requiredText({"price_id", "plan"}), params.text("founder_code")},
        .quantity = params.number("quantity", 1, mostQuantity, 1),
        .mode = params.text("mode"),
        .trialDays = params.number("trial_days", 0, 730, 0),
        .successUrl = params.text("success_url", longestUrl),
        .cancelUrl = params.text("cancel_url", longestUrl)};
    for (const Params& addOn : params.list("addons", 19))
        request.addOns << OrderLine{addOn.requiredText({"price_id"}),
                                    addOn.number("quantity", 1, mostQuantity, 1)};
    if (call.caller.kind == Caller::Kind::User && request.trialDays > mostTrialDays(*call.app))
        throw Refused(
            Refused::Because::Forbidden,
            Text::tr("With a user's token, trial_days may be at most %1.").arg(mostTrialDays(*call.app)));

    const StartedCheckout started = checkOut(call, request);
    return QJsonObject{{"url", started.url},
                       {"session_id", started.sessionId},
                       {"price_id", started.quote.priceId},
                       {"is_founder", started.quote.isFounder},
                       {"founder_code", nameOf(started.quote.founderCode)}};
}

/// The price is chosen as for a checkout, so a founder keeps the rate and nobody else gets it.
QString planChangeLink(Call& call, const QString& plan, const QString& givenUrl)
{
    const store::User user = call.user();
    const QString back = returnUrl(*call.app, "portal_return", givenUrl, call.origins());
    const OrderRequest request{.price = PriceRequest{plan}, .mode = "subscription", .successUrl = givenUrl};
    const Order order = orderFor(call.db, user, request, call.origins(), call.now());
    call.db.read([&] {
        if (order.isLimited && spotsFor(call.db, user, order.quote.planId, call.now()) == 0)
            throw Refused(Refused::Because::Conflict,
                          Text::tr("The plan %1 is sold out.").arg(order.quote.planId));
    });
    return openPlanChange(call.stripe(), *call.app, user, order.quote.priceId, back);
}

Answer createPortal(Call& call)
{
    const QString back = call.params.text("return_url", longestUrl);
    const QString plan = call.params.text("switch_to");
    return QJsonObject{{"url", plan.isEmpty() ? portalLink(call, back) : planChangeLink(call, plan, back)}};
}

Answer showEntitlements(Call& call)
{
    const Entitlements has = entitlementsOf(call.db, call.user(), call.now());
    return QJsonObject{{"features", has.features}, {"tier", has.tier}};
}

Answer reportUsage(Call& call)
{
    const store::User user = call.user();
    const QString meter = call.params.requiredText({"meter_key"});
    const qint64 quantity = call.params.number("quantity", 1, mostUsage, {});
    const UsageReport report =
        prepareUsage(call.db, *call.app, user, meter, quantity, call.params.time("timestamp"), call.now());
    call.spend(RateLimits::Budget::Usage);
    call.db.write([&] { store::addUsage(call.db, report); });
    return QJsonObject{{"ok", true}, {"event_id", report.id}};
}

} // namespace

StartedCheckout checkOut(Call& call, const OrderRequest& request)
{
    const Buyer buyer = call.buyer();
    if (const QStringList missing = unmirroredPrices(call.db, *call.app, request.price.plan);
        !missing.isEmpty())
        fetchListedPrices(call.stripe(), missing);
    const Order order = orderFor(call.db, buyer.user, request, call.origins(), call.now());
    StartedCheckout started = startCheckout(call.stripe(), *call.app, buyer, order);
    call.exchange.note("price_id", order.quote.priceId);
    call.server.engine.metrics().count("checkouts_started", {{"app", call.app->id}});
    return started;
}

QString portalLink(Call& call, const QString& returnUrl)
{
    const store::User user = call.user();
    const QString back = billhook::returnUrl(*call.app, "portal_return", returnUrl, call.origins());
    const QString customerId = requireCustomer(call.db, user, call.now());
    return openPortal(call.stripe(), *call.app, customerId, back);
}

AccessReport accessFor(Call& call)
{
    const store::User user = call.user();
    AccessReport report;
    call.db.read([&] { report = accessOfUser(call.db, user, call.now()); });
    return report;
}

QList<Route> platformRoutes()
{
    using enum Route::Callers;
    using enum Route::Lane;
    return {{"POST", "/apps/{app}/token", AppServer, Store, createToken, Route::Behavior::AnswersASecret},
            {"POST", "/apps/{app}/customers/sync", Users, Waiting, syncCustomerOfUser},
            {"POST", "/apps/{app}/checkout", Users, Waiting, createCheckout},
            {"POST", "/apps/{app}/portal", Users, Waiting, createPortal},
            {"GET", "/apps/{app}/entitlements", Users, Mirror, showEntitlements},
            {"POST", "/apps/{app}/usage/report", Users, Store, reportUsage}};
}

} // namespace billhook::api
