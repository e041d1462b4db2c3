#include "sandbox/life/customers.h"
#include "sandbox/life/subscriptions.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {
namespace {

Resource withDetails(const Call& call, Resource customer)
{
    call.params.copyTexts(customer, {"email", "name", "description", "phone"});
    call.params.copyMetadata(customer);
    if (const Params given = call.params["address"]; given.isCleared()) {
        customer.set("address", {});
    } else if (given.isGiven()) {
        QJsonObject address;
        for (const char* key : {"city", "country", "line1", "line2", "postal_code", "state"})
            address[key] = given[key].isGiven() ? given[key].text() : QJsonValue();
        customer.set("address", address);
    }
    if (customer.has("email") && !customer.text("email").contains('@'))
        throw ApiError("Invalid email address.", "email", "email_invalid");
    if (const Params card = call.params["invoice_settings"]["default_payment_method"]; card.isGiven()) {
        customer.setIn("invoice_settings", "default_payment_method",
                       card.isCleared() ? QJsonValue()
                                        : cardOf(call.store, customer.id(), card.text(), card.name())["id"]);
    }
    return customer;
}

Resource createCustomer(Call& call)
{
    Resource customer = newCustomer(call.store);
    if (const Params clock = call.params["test_clock"]; clock.isGiven())
        customer.set("test_clock", call.named("test_helpers.test_clock", clock).id());
    if (const Params card = call.params["payment_method"]; card.isGiven())
        cardOf(call.store, customer.id(), card.text(), card.name());
    return call.store.put(withDetails(call, customer), "customer.created");
}

Resource deleteCustomer(Call& call)
{
    Resource customer = call.subject("customer");
    for (const Resource& subscription : call.store.all("subscription", customer.id())) {
        if (!subscription.is({"canceled", "incomplete_expired"}))
            endSubscription(call.store, subscription, "cancellation_requested");
    }
    return call.store.put(customer.set("deleted", true), "customer.deleted");
}

/// A deleted customer can still be read, as a stub.
Resource showCustomer(Call& call)
{
    const Resource customer = call.store.find(call.id);
    return customer.kind() == u"customer" ? customer : call.subject("customer");
}

Resource adjustBalance(Call& call)
{
    const Resource customer = call.subject("customer");
    const QString currency = currencyOf(call.params["currency"]);
    if (customer.has("currency") && customer["currency"] != currency)
        call.params["currency"].refuse("must be the customer's, which is " + customer.text("currency"));
    Resource fields{{"type", "adjustment"}};
    call.params.copyTexts(fields, {"description"});
    call.params.copyMetadata(fields);
    return changeBalance(call.store, customer.id(), call.params["amount"].requiredInteger(-99'999'999'999),
                         currency, fields.json());
}

Route listingOfCustomer(const QString& name, const QString& kind, const QStringList& filters = {})
{
    return {"GET /v1/customers/{id}/" + name,
            [=](Call& call) { return pageOf(call, kind, filters, {}, call.subject("customer").id()); }};
}

} // namespace

Routes customerRoutes()
{
    return {{"POST /v1/customers", createCustomer},
            {"POST /v1/customers/{id}",
             [](Call& call) {
                 return call.store.update(withDetails(call, call.subject("customer")), "customer.updated");
             }},
            {"DELETE /v1/customers/{id}", deleteCustomer},
            {"GET /v1/customers",
             [](Call& call) {
                 return pageOf(call, "customer", {"email", "test_clock"},
                               offTestClocksUnless(call, {"test_clock"}));
             }},
            {"GET /v1/customers/{id}", showCustomer},
            {"POST /v1/customers/{id}/balance_transactions", adjustBalance},
            listingOfCustomer("balance_transactions", "customer_balance_transaction"),
            listingOfCustomer("payment_methods", "payment_method"),
            {"POST /v1/payment_methods/{id}/attach",
             [](Call& call) {
                 return cardOf(call.store, call.named("customer", call.params["customer"]).id(), call.id,
                               "id");
             }},
            retrieving("/v1/payment_methods", "payment_method")};
}

} // namespace billhook::sandbox
