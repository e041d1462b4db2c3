#include "sandbox/billing/customers.h"
#include "sandbox/billing/discounts.h"
#include "sandbox/billing/schedules.h"
#include "sandbox/billing/subscriptions.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/lists.h"
#include "sandbox/routes/payments/method_params.h"

namespace billhook::sandbox {
namespace {

constexpr auto transactionKind = "customer_balance_transaction";

void readCustomerDiscount(const Call& call, Resource& customer)
{
    const Params coupon = call.params["coupon"];
    coupon.refuseWith(call.params["promotion_code"]);
    if (!coupon.isGiven() && !call.params["promotion_code"].isGiven())
        return;
    Resource source;
    call.params.copyTexts(source, {"coupon", "promotion_code"});
    Resource old = call.store.find(customer.text("discount"));
    if (source.json().isEmpty()) {
        if (old.has("id"))
            endDiscount(call.store, old.id());
        customer.unset({"discount"});
        return;
    }
    const Resource discount = redeem(call.store, customer, source, source.json().keys().first());
    call.store.announce(old.has("id") ? "customer.discount.updated" : "customer.discount.created", discount,
                        old);
    if (old.has("id"))
        call.store.put(old.set("deleted", true).unset({"_due"}));
    customer.set("discount", discount.id());
}

Resource withDetails(const Call& call, Resource customer)
{
    const Params& params = call.params;
    // Stripe replaces an address whole.
    if (params["address"].isGiven())
        customer.unset({"address"});
    keepParams(params, customer);
    params.copyTexts(customer, {"tax_exempt"});
    if (customer.has("email") && !customer.text("email").contains('@'))
        throw ApiError("Invalid email address.", "email", "email_invalid");
    if (const Params method = params["invoice_settings"]["default_payment_method"]; !method.text().isEmpty())
        customer.setIn("invoice_settings", "default_payment_method",
                       savedMethod(call.store, customer.id(), method.text(), method.name()).id());
    if (params["source"].isGiven())
        addSource(call.store, customer, params["source"], true);
    readSavedMethod(call.store, customer.id(), params["default_source"], customer, "default_source");
    if (const auto next = params["next_invoice_sequence"].integer(customer.number("_invoices") + 1))
        customer.set("_invoices", *next - 1);
    readCustomerDiscount(call, customer);
    return customer;
}

Resource withBalance(const Call& call, const Resource& customer, const QString& type)
{
    const qint64 change = call.params["balance"].integer(-99'999'999'999).value_or(customer.number("balance"))
                          - customer.number("balance");
    if (change != 0)
        changeBalance(call.store, customer.id(), change, customer["currency"].toString("usd"),
                      {{"type", type}});
    return call.store.find(customer.id());
}

Resource createCustomer(Call& call)
{
    Resource customer = newCustomer(call.store);
    if (const Params clock = call.params["test_clock"]; clock.isGiven())
        customer.set("test_clock", call.named(testClockKind, clock).id());
    // What is made for the customer takes their test clock from the store.
    call.store.put(customer);
    if (const Params method = call.params["payment_method"]; method.isGiven())
        attachMethod(call.store, methodToUse(call.store, method.text(), customer.id(), method.name()),
                     customer.id());
    customer = call.store.put(withDetails(call, customer), "customer.created");
    for (const Params& taxId : call.params["tax_id_data"].list())
        addTaxId(call.store, customer.id(), taxId["type"].required(), taxId["value"].required());
    return withBalance(call, customer, "initial");
}

Resource updateCustomer(Call& call)
{
    return withBalance(call, saveCustomer(call.store, withDetails(call, call.subject("customer"))),
                       "adjustment");
}

Resource deleteCustomer(Call& call)
{
    Resource customer = call.subject("customer");
    for (const Resource& subscription : call.store.all("subscription", customer.id())) {
        if (!subscription.has("ended_at"))
            endSubscription(call.store, subscription, "cancellation_requested");
    }
    for (const Resource& schedule :
         call.store.where("subscription_schedule", "status", "not_started", customer.id()))
        cancelSchedule(call.store, schedule, true);
    return call.store.put(customer.set("deleted", true), "customer.deleted");
}

/// A deleted customer can still be read, as a stub.
Resource showCustomer(Call& call)
{
    const Resource customer = call.store.find(call.id);
    return customer.kind() == u"customer" ? customer : call.subject("customer");
}

Resource deleteCustomerDiscount(Call& call)
{
    Resource customer = call.subject("customer");
    const QString discountId = call.store.get("discount", customer.text("discount")).id();
    endDiscount(call.store, discountId);
    saveCustomer(call.store, customer.unset({"discount"}));
    return call.store.find(discountId);
}

Resource adjustBalance(Call& call)
{
    const Resource customer = call.subject("customer");
    const QString currency = call.params["currency"].currency();
    if (customer.has("currency") && customer["currency"] != currency)
        call.params["currency"].refuse("must be the customer's, which is " + customer.text("currency"));
    return changeBalance(call.store, customer.id(), call.params["amount"].requiredInteger(-99'999'999'999),
                         currency,
                         withKept(call, {{"object", transactionKind}, {"type", "adjustment"}}).json());
}

} // namespace

Routes customerRoutes()
{
    return {{"POST /v1/customers", createCustomer},
            {"POST /v1/customers/{id}", updateCustomer},
            {"DELETE /v1/customers/{id}", deleteCustomer},
            {"GET /v1/customers",
             [](Call& call) {
                 return pageOf(call, "customer", {"email", "test_clock"},
                               {offTestClocksUnless(call, {"test_clock"})});
             }},
            searching("/v1/customers", "customer"),
            {"GET /v1/customers/{id}", showCustomer},
            {"DELETE /v1/customers/{id}/discount", deleteCustomerDiscount},
            {"POST /v1/customers/{id}/balance_transactions", adjustBalance},
            {"POST /v1/customers/{id}/balance_transactions/{id}",
             [](Call& call) { return call.store.put(withKept(call, call.customersOwn(transactionKind))); }},
            {"GET /v1/customers/{id}/balance_transactions",
             [](Call& call) {
                 return pageOf(call, transactionKind, {"invoice"}, {}, call.subject("customer").id());
             }},
            {"GET /v1/customers/{id}/balance_transactions/{id}",
             [](Call& call) { return call.customersOwn(transactionKind); }}};
}

} // namespace billhook::sandbox
