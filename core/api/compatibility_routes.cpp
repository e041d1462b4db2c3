// The layouts of the usual hand-made billing code. Each only translates to the platform's own.
#include "api/routes.h"
#include "base/json.h"
#include "queries/json_views.h"

#include <QRegularExpression>

namespace billhook::api {
namespace {

Answer checkoutAnswer(Call& call, const OrderRequest& request)
{
    const StartedCheckout started = checkOut(call, request);
    return QJsonObject{
        {"checkout_url", started.url}, {"url", started.url}, {"session_id", started.sessionId}};
}

Answer checkOutByTier(Call& call)
{
    return checkoutAnswer(call, {.price = PriceRequest{call.params.requiredText({"plan", "tier"}),
                                                       call.params.text("founder_code")},
                                 .mode = "subscription"});
}

Answer checkOutByPlanId(Call& call)
{
    return checkoutAnswer(
        call, {.price = PriceRequest{call.params.requiredText({"plan_id"})}, .mode = "subscription"});
}

Answer checkOutByPriceId(Call& call)
{
    return checkoutAnswer(call, {.price = PriceRequest{call.params.requiredText({"priceId"})}});
}

Answer checkOutPack(Call& call)
{
    const QList<Pack>& packs = call.app->packs;
    const Pack* pack = packs.size() == 1 && !call.params.has("pack")
                           ? &packs.first()
                           : call.app->pack(call.params.text("pack"));
    if (!pack)
        throw InvalidInput(packs.isEmpty()
                               ? Text::tr("%1 sells no packs.").arg(call.app->id)
                               : Text::tr("pack must be one of: %1.").arg(idsOf(packs).join(", ")));
    return checkoutAnswer(call, {.price = PriceRequest{pack->price},
                                 .quantity = call.params.number("quantity", 1, 999'999, 1)});
}

Answer portalAnswer(Call& call)
{
    const QString url = portalLink(call);
    return QJsonObject{{"portal_url", url}, {"url", url}};
}

Answer showStatus(Call& call)
{
    const QJsonObject access = toJson(accessFor(call));
    QJsonObject json;
    for (const char* key : {"tier", "is_founder", "subscription_status", "current_period_end",
                            "cancel_at_period_end", "payment_pending"})
        json[key] = access[key];
    return json;
}

Answer reconcileOnReturn(Call& call)
{
    static const QRegularExpression form(R"(\Acs_\w+\z)");
    const store::User user = call.user();
    const QString sessionId = call.params.requiredText({"checkout_session_id"});
    if (!sessionId.contains(form))
        throw InvalidInput(Text::tr("checkout_session_id must be the id of a Checkout Session."));
    call.server.engine.metrics().count("reconcile_calls", {{"app", user.appId}});
    const CheckoutResult result = readCheckoutResult(call.stripe(), user, sessionId);
    return QJsonObject{{"plan", accessFor(call).access.tier},
                       {"stripeSubscriptionId", orNull(result.subscriptionId)},
                       {"outcome", result.outcome}};
}

Answer showTierWithGrace(Call& call)
{
    const AccessReport report = accessFor(call);
    const Access& access = report.access;
    const bool showsState = access.state == State::Grace || access.state == State::Paused;
    const QMap<QString, qint64>& spots = cachedStorefrontFor(call).spots;
    return QJsonObject{{"subscription_tier", showsState ? nameOf(access.state) : access.tier},
                       {"subscription_current_period_end", orNull(access.periodEnd())},
                       {"subscription_grace_until", orNull(access.graceUntil())},
                       {"payment_pending", report.isPaymentPending},
                       {"earlyAdopterSpotsRemaining", spots.isEmpty() ? QJsonValue() : spots.first()}};
}

} // namespace

QList<Route> compatibilityRoutes()
{
    using enum Route::Callers;
    using enum Route::Lane;
    return {
        {"POST", "/api/stripe/checkout", Browsers, Waiting, checkOutByTier, Route::Behavior::RedirectsForms},
        {"POST", "/api/stripe/portal", Browsers, Waiting, portalAnswer, Route::Behavior::RedirectsForms},
        {"GET", "/api/stripe/status", Browsers, Mirror, showStatus},
        {"POST", "/api/stripe/reconcile", Browsers, Waiting, reconcileOnReturn},
        {"POST", "/api/v1/stripe/create-subscription-checkout", Browsers, Waiting, checkOutByPlanId},
        {"POST", "/api/v1/stripe/create-checkout-session", Browsers, Waiting, checkOutPack},
        {"POST", "/api/v1/checkout", Browsers, Waiting, checkOutByPriceId},
        {"GET", "/api/v1/billing/portal", Browsers, Waiting, portalAnswer},
        {"GET", "/api/v1/billing/subscription", Browsers, Mirror, showTierWithGrace}};
}

} // namespace billhook::api
