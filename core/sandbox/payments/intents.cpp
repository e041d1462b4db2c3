#include "sandbox/payments/intents.h"

#include "sandbox/payments/charges.h"
#include "sandbox/payments/payment_methods.h"

namespace billhook::sandbox {
namespace {

constexpr qint64 authorizationLasts = 7 * day;

bool isSetup(const Resource& intent)
{
    return intent.kind() == u"setup_intent";
}

const char* errorFieldOf(const Resource& intent)
{
    return isSetup(intent) ? "last_setup_error" : "last_payment_error";
}

Resource moveIntent(ObjectStore& store, Resource intent, const QString& status, const QString& event = {})
{
    return store.put(intent.set("status", status), intent.kind() + '.' + (event.isEmpty() ? status : event));
}

Resource failIntent(ObjectStore& store, Resource intent, const Resource& failure)
{
    intent.set(errorFieldOf(intent), failure.json()).unset({"payment_method", "next_action", "_due"});
    return moveIntent(store, intent, "requires_payment_method",
                      isSetup(intent) ? "setup_failed" : "payment_failed");
}

Resource askToAuthenticate(ObjectStore& store, Resource intent, const QString& returnUrl)
{
    const QString url = authenticationUrl(store, intent.id());
    const QString type = returnUrl.isEmpty() ? "use_stripe_sdk" : "redirect_to_url";
    const QJsonObject action = returnUrl.isEmpty()
                                   ? QJsonObject{{"type", "three_d_secure_redirect"}, {"stripe_js", url}}
                                   : QJsonObject{{"url", url}, {"return_url", returnUrl}};
    return moveIntent(store, intent.set("next_action", QJsonObject{{"type", type}, {type, action}}),
                      "requires_action");
}

void saveForLater(ObjectStore& store, const Resource& intent, const Confirmation& how)
{
    if (!isSetup(intent) && !intent.has("setup_future_usage"))
        return;
    Resource method = store.find(intent.text("payment_method"));
    if (how.isAuthenticated)
        store.put(method.set("_set_up", true));
    if (intent.has("customer") && !method.flag("_detached"))
        attachMethod(store, method, intent.customerId());
}

Resource followCharge(ObjectStore& store, Resource intent, const Resource& charge)
{
    if (charge.is({"failed"}))
        return failIntent(store, intent, charge.child("_failure"));
    intent.set({{"amount_received", charge["amount_captured"]}, {"amount_capturable", 0}}).unset({"_due"});
    return moveIntent(store, intent, "succeeded");
}

Resource attemptPayment(ObjectStore& store, Resource intent, const Resource& method, const Confirmation& how)
{
    const Resource charge = chargeMethod(store, intent, method, how.isAuthenticated);
    intent.set("latest_charge", charge.id()).unset({"_decline"});
    if (!charge.is({"failed"}))
        saveForLater(store, intent, how);
    if (charge.is({"pending"}))
        return moveIntent(store, intent.set("_due", store.now() + how.debitSeconds), "processing");
    if (charge.is({"failed"}) || charge.flag("captured"))
        return followCharge(store, intent, charge);
    intent.set({{"amount_capturable", intent["amount"]}, {"_due", store.now() + authorizationLasts}});
    return moveIntent(store, intent, "requires_capture", "amount_capturable_updated");
}

Resource attemptSetup(ObjectStore& store, const Resource& intent, const Resource& method,
                      const Confirmation& how)
{
    if (const Resource behavior = behaviorOf(method); behavior.flag("is_refused_on_saving"))
        return failIntent(store, intent, failureOf(method, behavior.text("decline")));
    saveForLater(store, intent, how);
    return moveIntent(store, intent, "succeeded");
}

} // namespace

Resource createIntent(ObjectStore& store, const QString& kind, const QJsonObject& fields)
{
    const Resource intent = store.make(kind, kind == u"setup_intent" ? "seti" : "pi", fields);
    return moveIntent(store, intent,
                      intent.has("payment_method") ? "requires_confirmation" : "requires_payment_method",
                      "created");
}

Resource confirmIntent(ObjectStore& store, Resource intent, const Resource& method, const Confirmation& how)
{
    intent.set("payment_method", method.id()).unset({errorFieldOf(intent), "next_action"});
    if (isBankDebit(method) && !intent.texts("payment_method_types").contains(method.text("type")))
        intent.append("payment_method_types", method["type"]);
    if (!how.isAuthenticated && needsAuthentication(method, how.offSession)) {
        if (!how.failsOnAction)
            return askToAuthenticate(store, intent, how.returnUrl);
        intent.set("_decline", "authentication_required");
    }
    return isSetup(intent) ? attemptSetup(store, intent, method, how)
                           : attemptPayment(store, intent, method, how);
}

Resource authenticateIntent(ObjectStore& store, const Resource& intent, bool passes)
{
    if (passes)
        return confirmIntent(store, intent, store.find(intent.text("payment_method")),
                             {.isAuthenticated = true});
    return failIntent(store, intent,
                      {{"type", "invalid_request_error"},
                       {"code", intent.kind() + "_authentication_failure"},
                       {"message", "The provided payment method has failed authentication."},
                       {"payment_method", intent["payment_method"]}});
}

Resource capturePayment(ObjectStore& store, Resource intent, qint64 amount)
{
    const Resource charge = captureCharge(store, store.find(intent.text("latest_charge")), amount);
    return followCharge(store, std::move(intent), charge);
}

Resource cancelIntent(ObjectStore& store, Resource intent, const QString& reason)
{
    intent.set("cancellation_reason", textOrNull(reason)).unset({"next_action", "amount_capturable", "_due"});
    if (!isSetup(intent))
        intent.set("canceled_at", store.now());
    return moveIntent(store, intent, "canceled");
}

Resource processDuePayment(ObjectStore& store, Resource intent)
{
    const Resource charge = store.find(intent.text("latest_charge"));
    if (intent.is({"processing"}))
        return followCharge(store, std::move(intent), settleDebit(store, charge));
    store.announce("charge.expired", charge);
    return cancelIntent(store, std::move(intent), "automatic");
}

Resource lastFailureOf(const Resource& intent)
{
    return intent.child(errorFieldOf(intent));
}

QString authenticationUrl(const ObjectStore& store, const QString& id)
{
    return store.baseUrl + "/authenticate/" + id;
}

} // namespace billhook::sandbox
