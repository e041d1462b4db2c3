#include "sandbox/billing/customers.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/lists.h"
#include "sandbox/routes/payments/method_params.h"

// Payment methods, with the tokens and sources that came before them.
namespace billhook::sandbox {
namespace {

constexpr auto methodKind = "payment_method";

Resource createMethod(Call& call)
{
    call.params["payment_method"].refuseAsUnsupported();
    return call.store.put(readNewMethod(call.store, call.params));
}

Resource showMethod(Call& call)
{
    return call.store.find(call.id).has("id") ? call.subject(methodKind)
                                              : methodToUse(call.store, call.id, {}, "id");
}

void readExpiry(const Params& params, Resource& method)
{
    if (const auto month = params["exp_month"].integer(1, 12); month && method.has("card"))
        method.setIn("card", "exp_month", *month);
    if (const auto year = params["exp_year"].integer(2000, 9999); year && method.has("card"))
        method.setIn("card", "exp_year", *year);
}

Resource updateMethod(Call& call)
{
    Resource method = withKept(call, call.subject(methodKind));
    if (!method.has("customer"))
        throw ApiError("You must save this payment method to a customer before you can update it.");
    readExpiry(call.params["card"], method);
    return call.store.update(method, "payment_method.updated");
}

Resource attach(Call& call)
{
    const QString customerId = call.named("customer", call.params["customer"]).id();
    return attachMethod(call.store, methodToUse(call.store, call.id, customerId, "id"), customerId);
}

Resource detach(Call& call)
{
    if (!call.subject(methodKind).has("customer"))
        throw ApiError(
            "The payment method you provided is not attached to a customer, so it cannot be detached.");
    return detachMethod(call.store, call.subject(methodKind));
}

/// Makes a saved method begin to fail, or with no reason work again, as real ones do.
Resource setDecline(Call& call)
{
    Resource method = call.subject(methodKind);
    return call.store.put(
        method.set("_decline", call.params["decline"].choice(QStringList{""} + declinesLike(method))));
}

Resource listMethods(Call& call, const QString& customerId)
{
    return pageOf(call, methodKind, {"customer", "type"},
                  {[](const Resource& method) { return method.has("customer"); }}, customerId);
}

Resource createToken(Call& call)
{
    for (const char* other : {"account", "bank_account", "cvc_update", "person", "pii"})
        call.params[other].refuseAsUnsupported();
    Resource method = readNewMethod(call.store, call.params).set("id", call.store.newId("card"));
    const Params card = call.params["card"];
    method.setIn("billing_details", "name", textOrNull(card["name"].text()));
    card.markRead();
    return call.store.put(
        call.store.make("token", "tok", {{"card", asCard(method).json()}, {"_method", method.json()}}));
}

Resource createSource(Call& call)
{
    Resource customer = call.subject("customer");
    Resource method = addSource(call.store, customer, call.params["source"], false);
    saveCustomer(call.store, customer);
    call.params.copyMetadata(method);
    return asCard(call.store.put(method));
}

Resource updateSource(Call& call)
{
    const Resource before = call.customersOwn(methodKind);
    Resource method = before;
    call.params.copyMetadata(method);
    readExpiry(call.params, method);
    if (call.params["name"].isGiven())
        method.setIn("billing_details", "name", textOrNull(call.params["name"].text()));
    call.store.update(method, "payment_method.updated");
    call.store.announce("customer.source.updated", asCard(method), asCard(before));
    return asCard(method);
}

Resource deleteSource(Call& call)
{
    const Resource method = call.customersOwn(methodKind);
    detachMethod(call.store, method);
    call.store.announce("customer.source.deleted", asCard(method));
    return asCard(method).set("deleted", true);
}

Resource listSources(Call& call)
{
    const bool wantsCards = call.params["object"].text("card") == u"card";
    return viewed(pageOf(call, methodKind, {},
                         {[=](const Resource& method) { return wantsCards && method.flag("_is_source"); }},
                         call.subject("customer").id()),
                  asCard);
}

} // namespace

Routes paymentMethodRoutes()
{
    return {{"POST /v1/payment_methods", createMethod},
            {"POST /v1/payment_methods/{id}", updateMethod},
            {"POST /v1/payment_methods/{id}/attach", attach},
            {"POST /v1/payment_methods/{id}/detach", detach},
            {"GET /v1/payment_methods", [](Call& call) { return listMethods(call, {}); }},
            {"GET /v1/payment_methods/{id}", showMethod},
            {"GET /v1/customers/{id}/payment_methods",
             [](Call& call) { return listMethods(call, call.subject("customer").id()); }},
            {"GET /v1/customers/{id}/payment_methods/{id}",
             [](Call& call) { return call.customersOwn(methodKind); }},
            {"POST /v1/sandbox/payment_methods/{id}", setDecline},
            {"POST /v1/tokens", createToken},
            retrieving("/v1/tokens", "token"),
            {"POST /v1/customers/{id}/sources", createSource},
            {"POST /v1/customers/{id}/sources/{id}", updateSource},
            {"DELETE /v1/customers/{id}/sources/{id}", deleteSource},
            {"GET /v1/customers/{id}/sources", listSources},
            {"GET /v1/customers/{id}/sources/{id}",
             [](Call& call) { return asCard(call.customersOwn(methodKind)); }}};
}

} // namespace billhook::sandbox
