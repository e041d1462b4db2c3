#include "sandbox/arithmetic.h"
#include "sandbox/billing/customers.h"
#include "sandbox/billing/taxes.h"
#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"

// Tax rates, and customers' tax ids.
namespace billhook::sandbox {
namespace {

Resource editedRate(const Call& call, Resource rate)
{
    readActive(call.params, rate);
    if (!rate.has("display_name") || call.params["display_name"].isGiven())
        call.params["display_name"].required();
    return withKept(call, rate);
}

Resource createTaxRate(Call& call)
{
    const Params percentage = call.params["percentage"];
    const Decimal scaled = parseDecimal(percentage.required()).value_or(-1) * (wholeRate / 100);
    if (scaled < 0 || scaled % decimalUnit != 0 || scaled / decimalUnit > wholeRate)
        percentage.refuse("must be from 0 to 100, with at most 4 decimal places");
    call.params["inclusive"].required();
    const Resource rate = call.store.make("tax_rate", "txr",
                                          {{"inclusive", *call.params["inclusive"].flag()},
                                           {"percentage", percentage.text().toDouble()},
                                           {"_millionths", static_cast<qint64>(scaled / decimalUnit)}});
    return call.store.put(editedRate(call, rate), "tax_rate.created");
}

Resource createTaxId(Call& call, const Resource& customer)
{
    return addTaxId(call.store, customer.id(), call.params["type"].required(),
                    call.params["value"].required());
}

Resource deleteTaxId(Call& call, Resource taxId)
{
    return call.store.put(taxId.set("deleted", true), "customer.tax_id.deleted");
}

/// With no owner, Stripe means the account's own tax ids, of which this one has none.
Resource listTaxIds(Call& call)
{
    const Params owner = call.params["owner"];
    if (owner["type"].supported({"self", "customer"}) == u"self")
        return pageOf(call, Resources());
    return pageOf(call, "tax_id", {}, {}, call.named("customer", owner["customer"]).id());
}

Resource createOwnedTaxId(Call& call)
{
    if (call.params["owner"]["type"].text() != u"customer")
        throw ApiError::unsupported("A tax id of anyone but a customer", "owner");
    return createTaxId(call, call.named("customer", call.params["owner"]["customer"]));
}

} // namespace

Routes taxRoutes()
{
    return {
        {"POST /v1/tax_rates", createTaxRate},
        {"POST /v1/tax_rates/{id}",
         [](Call& call) {
             return call.store.update(editedRate(call, call.subject("tax_rate")), "tax_rate.updated");
         }},
        {"GET /v1/tax_rates",
         [](Call& call) {
             return pageOf(call, "tax_rate", {}, {byFlag(call, "active"), byFlag(call, "inclusive")});
         }},
        retrieving("/v1/tax_rates", "tax_rate"),
        {"POST /v1/customers/{id}/tax_ids",
         [](Call& call) { return createTaxId(call, call.subject("customer")); }},
        {"GET /v1/customers/{id}/tax_ids",
         [](Call& call) { return pageOf(call, "tax_id", {}, {}, call.subject("customer").id()); }},
        {"GET /v1/customers/{id}/tax_ids/{id}", [](Call& call) { return call.customersOwn("tax_id"); }},
        {"DELETE /v1/customers/{id}/tax_ids/{id}",
         [](Call& call) { return deleteTaxId(call, call.customersOwn("tax_id")); }},
        {"POST /v1/tax_ids", createOwnedTaxId},
        {"GET /v1/tax_ids", listTaxIds},
        retrieving("/v1/tax_ids", "tax_id"),
        {"DELETE /v1/tax_ids/{id}", [](Call& call) { return deleteTaxId(call, call.subject("tax_id")); }}};
}

} // namespace billhook::sandbox
