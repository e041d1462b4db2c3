#include "sandbox/billing/collection.h"
#include "sandbox/billing/subscription_status.h"
#include "sandbox/payments/balance.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/lists.h"
#include "sandbox/routes/payments/method_params.h"

// PaymentIntents and SetupIntents, whose routes are nearly the same.
namespace billhook::sandbox {
namespace {

constexpr auto paymentKind = "payment_intent";

void requireIntentStatus(const Resource& intent, std::initializer_list<const char*> statuses,
                         const QString& action)
{
    requireStatus(intent, statuses, action, intent.kind() + "_unexpected_state");
}

void readPaymentAmount(const Call& call, Resource& intent)
{
    constexpr qint64 leastCents = 50;
    const Params& params = call.params;
    if (intent.has("_invoice")
        && (params["amount"].isGiven() || params["currency"].isGiven() || params["customer"].isGiven()))
        throw ApiError("Some of the parameters you provided cannot be changed on a PaymentIntent that an "
                       "invoice created.");
    if (!intent.has("currency") || params["currency"].isGiven())
        intent.set("currency", params["currency"].currency());
    if (!intent.has("amount") || params["amount"].isGiven()) {
        intent.set("amount", params["amount"].requiredInteger(1, 99'999'999));
        if (inHomeCurrency(call.store, intent.number("amount"), intent.text("currency")) < leastCents)
            throw ApiError("Amount must convert to at least 50 cents.", "amount", "amount_too_small");
    }
    params.copyTexts(intent, {"capture_method"});
}

Resource editedIntent(const Call& call, Resource intent)
{
    const Params& params = call.params;
    params["confirmation_token"].refuseAsUnsupported();
    if (intent.kind() == QLatin1StringView(paymentKind))
        readPaymentAmount(call, intent);
    if (params["customer"].isGiven())
        intent.set("customer", call.named("customer", params["customer"]).id());
    params["payment_method"].refuseWith(params["payment_method_data"]);
    if (const Params method = params["payment_method"]; method.isGiven())
        intent.set("payment_method",
                   method.isCleared()
                       ? QJsonValue()
                       : methodToUse(call.store, method.text(), intent.customerId(), method.name())["id"]);
    if (params["payment_method_data"].isGiven())
        intent.set("payment_method",
                   call.store.put(readNewMethod(call.store, params["payment_method_data"])).id());
    if (intent.is({"requires_payment_method", "requires_confirmation"}))
        intent.set("status",
                   intent.has("payment_method") ? "requires_confirmation" : "requires_payment_method");
    return withKept(call, intent);
}

void requireFit(const Resource& intent, const Resource& method)
{
    const QString type = method.text("type");
    if (intent.has("payment_method_types") && !intent.has("_invoice")
        && !intent.texts("payment_method_types").contains(type))
        throw ApiError("The payment method provided (" + type + ") is not allowed for this intent.",
                       "payment_method");
    if (!isBankDebit(method) || !intent.has("currency"))
        return;
    if (intent["currency"] != (type == u"sepa_debit" ? "eur" : "usd") || intent["capture_method"] == "manual")
        throw ApiError("The payment method " + type + " supports neither this currency nor manual capture.",
                       "payment_method");
}

Resource confirmAsAsked(Call& call, Resource intent)
{
    if (!intent.has("payment_method"))
        throw ApiError("You cannot confirm this intent because it's missing a payment method.",
                       "payment_method", intent.kind() + "_unexpected_state");
    const Resource method = call.store.find(intent.text("payment_method"));
    requireFit(intent, method);
    const bool offSession = call.params["off_session"].flag().value_or(false);
    const bool cannotWait = call.params["error_on_requires_action"].flag().value_or(false);
    intent = confirmIntent(call.store, intent, method,
                           {.offSession = offSession,
                            .failsOnAction = offSession || cannotWait,
                            .returnUrl = call.params["return_url"].text()});
    followPayment(call.store, intent);
    followSetup(call.store, intent);
    if (intent.is({"requires_payment_method"}))
        throw ApiError::declined(lastFailureOf(intent), intent, true);
    return intent;
}

Resource createIntentAsAsked(Call& call, const QString& kind)
{
    Resource intent = createIntent(call.store, kind, editedIntent(call, {{"object", kind}}).json());
    if (call.params["confirm"].flag().value_or(false))
        return confirmAsAsked(call, intent);
    for (const char* key : {"off_session", "return_url", "error_on_requires_action"}) {
        if (call.params[key].isGiven())
            call.params[key].refuse("can only be used with confirm=true");
    }
    return intent;
}

Resource updateIntent(Call& call, const QString& kind)
{
    const Resource before = call.subject(kind);
    const Resource intent = editedIntent(call, before);
    if (Resource(before).copy(intent, {"amount", "currency", "payment_method"}) != before)
        requireIntentStatus(before, {"requires_payment_method", "requires_confirmation"}, "change");
    return call.store.put(intent);
}

Resource confirm(Call& call, const QString& kind)
{
    requireIntentStatus(call.subject(kind),
                        {"requires_payment_method", "requires_confirmation", "requires_action"}, "confirm");
    return confirmAsAsked(call, editedIntent(call, call.subject(kind)));
}

Resource cancel(Call& call, const QString& kind)
{
    const Resource intent = call.subject(kind);
    requireIntentStatus(
        intent, {"requires_payment_method", "requires_confirmation", "requires_action", "requires_capture"},
        "cancel");
    if (intent.has("_invoice"))
        throw ApiError(
            "You cannot cancel a PaymentIntent that an invoice created. Void the invoice instead.");
    return cancelIntent(call.store, intent, call.params["cancellation_reason"].text());
}

Resource capture(Call& call)
{
    const Resource intent = withKept(call, call.subject(paymentKind));
    requireIntentStatus(intent, {"requires_capture"}, "capture");
    call.params["final_capture"].supported({"true"});
    const qint64 most = intent.number("amount_capturable");
    return capturePayment(call.store, intent,
                          call.params["amount_to_capture"].integer(1, most).value_or(most));
}

Routes routesOfIntents(const QString& kind)
{
    const QString path = "/v1/" + kind + 's';
    const auto of = [kind](Resource (*handle)(Call&, const QString&)) {
        return [kind, handle](Call& call) { return handle(call, kind); };
    };
    return {{"POST " + path, of(createIntentAsAsked)},
            {"POST " + path + "/{id}", of(updateIntent)},
            {"POST " + path + "/{id}/confirm", of(confirm)},
            {"POST " + path + "/{id}/cancel", of(cancel)},
            listing(path, kind, {"customer", "payment_method"}),
            {"GET " + path + "/{id}", [kind](Call& call) {
                 call.params["client_secret"].markRead();
                 return call.subject(kind);
             }}};
}

} // namespace

Routes intentRoutes()
{
    return routesOfIntents(paymentKind) + routesOfIntents("setup_intent")
           + Routes{{"POST /v1/payment_intents/{id}/capture", capture},
                    searching("/v1/payment_intents", paymentKind)};
}

} // namespace billhook::sandbox
