#include "sandbox/billing/taxes.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/billing/buyer_params.h"
#include "sandbox/routes/billing/subscription_params.h"
#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"
#include "sandbox/settings.h"

namespace billhook::sandbox {
namespace {

constexpr auto sessionKind = "checkout.session";

Resource readLine(const Call& call, const Params& given, Resource& session)
{
    given["amount"].refuseAsUnsupported();
    const Resource price = readItemPrice(call, given);
    if (price.has("recurring") && session["mode"] != "subscription")
        throw ApiError("You specified `payment` mode but passed a recurring price.", given.name());
    if (!session.has("currency")) {
        const QString usual = call.store.find(session.customerId()).text("currency");
        session.set("currency", priceIn(price, usual).has("id") ? usual : price.text("currency"));
    }
    if (!priceIn(price, session.text("currency")).has("id"))
        given.refuse("must have the currency of the session, which is " + session.text("currency"));
    if (isMetered(price) && given["quantity"].isGiven())
        given["quantity"].refuse("should not be specified for a metered price");
    Resource line = call.store.make(
        "item", "li",
        {{"created", QJsonValue()},
         {"price", price.id()},
         {"currency", session["currency"]},
         {"quantity", isMetered(price) ? QJsonValue() : given["quantity"].requiredInteger(1, 999'999)},
         {"description", call.store.find(price.text("product"))["name"]}});
    if (const Params adjustable = given["adjustable_quantity"]; adjustable.isGiven())
        line.set("adjustable_quantity",
                 QJsonObject{{"enabled", adjustable["enabled"].flag().value_or(false)},
                             {"minimum", adjustable["minimum"].integer().value_or(0)},
                             {"maximum", adjustable["maximum"].integer().value_or(99)}});
    given.copyMetadata(line);
    readTaxRates(call, given["tax_rates"], line, "_tax_rates");
    return line;
}

/// The subscription as the session will begin it, checked now so that paying cannot fail on it.
Resource plannedSubscription(const Call& call, const Resource& session)
{
    const Params data = call.params["subscription_data"];
    Resource subscription = newSubscription(call.store, session.customerId()).copy(session, {"currency"});
    readBillingMode(call, data, subscription);
    Resources items;
    for (const Resource& line : session.children("_lines")) {
        if (const Resource price = priceOf(call.store, line); price.has("recurring"))
            items << newItem(call.store, price, {}, "line_items")
                         .copy(line, {"quantity"})
                         .set("tax_rates", line["_tax_rates"]);
    }
    if (items.isEmpty())
        throw ApiError("You must provide at least one recurring price in `subscription` mode.", "line_items");
    setItems(call.store, subscription, items);
    data["trial_period_days"].integer(1, 730);
    data["trial_end"].integer(call.store.now() + 2 * day);
    readStart(call, data, subscription);
    readTaxRates(call, data["default_tax_rates"], subscription, "default_tax_rates");
    keepParams(data, subscription);
    return subscription.set("_trial_counts_from_payment", !data["trial_end"].isGiven());
}

/// What the session sells: a subscription, one payment, or nothing but a saved payment method.
void readPurpose(const Call& call, Resource& session)
{
    const Params& params = call.params;
    for (const auto& [key, mode] :
         {std::pair("subscription_data", "subscription"), std::pair("payment_intent_data", "payment"),
          std::pair("invoice_creation", "payment"), std::pair("setup_intent_data", "setup")}) {
        if (params[key].isGiven() && session["mode"] != mode)
            params[key].refuse(QString("can only be used in `%1` mode").arg(mode));
    }
    if (session["mode"] == "setup") {
        Resource intent = Resource{{"object", "setup_intent"}}.copy(session, {"customer"});
        keepParams(params["setup_intent_data"], intent);
        session.set({{"setup_intent", createIntent(call.store, "setup_intent", intent.json()).id()},
                     {"payment_status", "no_payment_required"}});
        return;
    }
    params["subscription_data"]["items"].refuseAsUnsupported();
    if (params["line_items"].list().isEmpty())
        params["line_items"].required();
    for (const Params& given : params["line_items"].list())
        session.append("_lines", readLine(call, given, session).json());
    if (session["mode"] == "subscription") {
        session.set("_subscription", plannedSubscription(call, session).json());
        return;
    }
    Resource intent{{"object", "payment_intent"}};
    keepParams(params["payment_intent_data"], intent);
    params["payment_intent_data"].copyTexts(intent, {"capture_method"});
    session.set("_intent", intent.json());
}

void readPayer(const Call& call, Resource& session)
{
    const Params& params = call.params;
    const Params update = params["customer_update"];
    params["customer"].refuseWith(params["customer_email"]);
    if (params["customer"].isGiven())
        session.set("customer", call.named("customer", params["customer"]).id());
    else if (update.isGiven())
        update.refuse("can only be used with `customer`");
    Resource allowed;
    update.copyTexts(allowed, {"address", "name", "shipping"});
    params.copyTexts(session.set("_customer_update", allowed.json()), {"customer_email"});
    if (params["customer_creation"].isGiven() && session["mode"] == "subscription")
        params["customer_creation"].refuse("can only be used in `payment` and `setup` mode");
    if (!session.has("customer"))
        session.set("customer_creation",
                    params["customer_creation"].text(session["mode"] == "subscription"
                                                             || call.version.isBefore(breaking::august2022)
                                                         ? "always"
                                                         : "if_required"));
    params["customer_creation"].markRead();

    // The account's default covers one-time payments only.
    if (session["mode"] == "payment" && settingsOf(call.store).flag("automatic_tax_by_default"))
        session.setIn("automatic_tax", "enabled", true);
    readAutomaticTax(params, session);
    const Resource customer = call.store.find(session.customerId());
    if (session.has("automatic_tax") && customer.has("id") && taxCountryOf(call.store, customer).isEmpty()
        && allowed["address"] != "auto")
        throw ApiError(
            "Automatic tax calculation in Checkout requires a valid address on the Customer. Add one, or set "
            "`customer_update[address]` to `auto` to save the address that is entered in Checkout.",
            {}, "customer_tax_location_invalid");
    if (session.child("tax_id_collection").flag("enabled") && customer.has("id") && !customer.has("name")
        && allowed["name"] != "auto")
        throw ApiError("Tax ID collection requires updating business name on the customer. Set "
                       "`customer_update[name]` to `auto`.",
                       "tax_id_collection");
    if (session.child("tax_id_collection").flag("enabled") && customer.has("id")
        && taxCountryOf(call.store, customer).isEmpty() && allowed["address"] != "auto")
        throw ApiError(
            "We could not find a valid address on the provided customer. To enable tax ID collection, "
            "please set `customer_update[address]` to `auto`.",
            "tax_id_collection");
}

void readAddresses(const Call& call, Resource& session)
{
    const Params& params = call.params;
    const QString uiMode = params["ui_mode"].text("hosted_page");
    if (uiMode == u"hosted_page")
        session.set("url", call.store.baseUrl + "/checkout/" + session.id());
    else
        session.set("ui_mode", uiMode);
    for (const char* key : {"success_url", "cancel_url", "return_url"}) {
        if (params[key].isGiven() && session.has("ui_mode") != (qstrcmp(key, "return_url") == 0))
            params[key].refuse("cannot be used with this ui_mode");
        session.set(key, textOrNull(params[key].url()));
    }
}

Resource createSession(Call& call)
{
    const Params& params = call.params;
    const qint64 now = call.store.now();
    params["allow_promotion_codes"].refuseWith(params["discounts"]);
    params["mode"].required();
    if (params["client_reference_id"].text().size() > 200)
        params["client_reference_id"].refuse("must be at most 200 characters");
    const qint64 expires = params["expires_at"].integer(now + hour / 2, now + day).value_or(now + day);
    Resource session = withKept(
        call, call.store.make(sessionKind, "cs_test",
                              {{"mode", params["mode"].choice({"payment", "subscription", "setup"})},
                               {"status", "open"},
                               {"payment_status", "unpaid"},
                               {"expires_at", expires},
                               {"_due", expires},
                               {"payment_method_collection",
                                params["payment_method_collection"].choice({"always", "if_required"})}}));
    if (const auto allowed = params["allow_promotion_codes"].flag())
        session.set("allow_promotion_codes", *allowed);
    if (params["currency"].isGiven())
        session.set("currency", params["currency"].currency());
    params["payment_method_data"].markRead();
    for (const Resource& source : readDiscountSources(params["discounts"]))
        session.append("discounts", QJsonObject{{"coupon", source["coupon"]},
                                                {"promotion_code", source["promotion_code"]}});
    if (session.children("discounts").size() > 1)
        params["discounts"].refuse("can have only one");
    readAddresses(call, session);
    readPayer(call, session);
    readPurpose(call, session);
    priceSession(call.store, session, {});
    return call.store.put(session);
}

Resource openSession(const Call& call, const QString& action)
{
    requireStatus(call.subject(sessionKind), {"open"}, action);
    return call.subject(sessionKind);
}

/// What the buttons of the Checkout page do, for a buyer who passes 3-D Secure.
Resource payCheckout(Call& call)
{
    Resource session = openSession(call, "pay");
    call.params["outcome"].choice(waysToPay());
    Buyer buyer = readBuyer(call.store, call.params, session);
    priceSession(call.store, session, buyer);
    if (asksForMethod(session) || call.params["card"].isGiven())
        buyer.methodId = readTypedMethod(call.store, call.params, session.text("currency")).id();
    buyer.how.isAuthenticated = true;
    return completeCheckout(call.store, session, buyer);
}

/// The route behind Stripe's own page, which the Stripe CLI's recipes call. They expect a debit's outcome at
/// once.
Resource confirmPaymentPage(Call& call)
{
    const Resource session = openSession(call, "pay");
    const Params named = call.params["payment_method"];
    const Resource method = methodToUse(call.store, named.required(), session.customerId(), named.name());
    const Resource details = method.child("billing_details");
    const qint64 total = session.number("amount_total");
    call.params["expected_amount"].integer(total, total);
    return completeCheckout(call.store, session,
                            {.methodId = method.id(),
                             .email = details.text("email"),
                             .name = details.text("name"),
                             .country = details.child("address").text("country"),
                             .how = Confirmation{.isAuthenticated = true, .debitSeconds = 0}});
}

Resource listSessions(Call& call)
{
    const QString email = call.params["customer_details"]["email"].text();
    return pageOf(call, sessionKind, {"customer", "status", "subscription", "payment_intent"},
                  {[&](const Resource& session) {
                      return email.isEmpty() || session.child("customer_details")["email"] == email;
                  }});
}

} // namespace

Routes checkoutRoutes()
{
    return {{"POST /v1/checkout/sessions", createSession},
            updating("/v1/checkout/sessions", sessionKind),
            {"POST /v1/checkout/sessions/{id}/expire",
             [](Call& call) { return expireCheckout(call.store, openSession(call, "expire")); }},
            {"GET /v1/checkout/sessions/{id}/line_items",
             [](Call& call) { return pageOf(call, call.subject(sessionKind).children("_lines")); }},
            {"GET /v1/checkout/sessions", listSessions},
            retrieving("/v1/checkout/sessions", sessionKind),
            retrieving("/v1/payment_pages", sessionKind),
            {"POST /v1/payment_pages/{id}/confirm", confirmPaymentPage},
            {"POST /v1/sandbox/checkouts/{id}", payCheckout}};
}

} // namespace billhook::sandbox
