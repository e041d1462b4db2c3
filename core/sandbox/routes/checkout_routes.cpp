#include "sandbox/life/checkouts.h"
#include "sandbox/life/pricing.h"
#include "sandbox/routes/routes.h"
#include "sandbox/routes/subscription_params.h"

#include <QUrl>

namespace billhook::sandbox {
namespace {

constexpr auto sessionKind = "checkout.session";

/// The pages link and redirect to these, so nothing but a web address will do.
void copyUrls(const Params& params, Resource& into, std::initializer_list<const char*> keys)
{
    for (const char* key : keys) {
        const QUrl url(params[key].text());
        if (params[key].isGiven()
            && (url.host().isEmpty() || (url.scheme() != u"http" && url.scheme() != u"https")))
            throw ApiError("Not a valid URL.", key, "url_invalid");
    }
    params.copyTexts(into, keys);
}

Resources readLines(Call& call, bool subscribes)
{
    call.params["line_items"]["0"]["price"].required();
    Resources lines;
    for (const Params& given : call.params["line_items"].list()) {
        const Resource price = priceOnSale(call.store, given["price"]);
        if (price.has("recurring") && !subscribes)
            throw ApiError("You specified `payment` mode but passed a recurring price.", given.name());
        if (!lines.isEmpty() && price["currency"] != lines.first()["currency"])
            given.refuse("must have the currency of the other lines");
        if (isMetered(price) && given["quantity"].isGiven())
            given["quantity"].refuse("should not be specified for a metered price");
        const qint64 quantity = isMetered(price) ? 0 : given["quantity"].requiredInteger(1, 999'999);
        lines << call.store.make("item", "li",
                                 {{"created", QJsonValue()},
                                  {"price", price.id()},
                                  {"currency", price["currency"]},
                                  {"quantity", isMetered(price) ? QJsonValue() : quantity},
                                  {"description", call.store.find(price.text("product"))["name"]},
                                  {"amount_subtotal", amountFor(price, quantity)},
                                  {"amount_total", amountFor(price, quantity)}});
    }
    return lines;
}

/// The subscription as the session will begin it, checked now so that paying cannot fail on it.
Resource plannedSubscription(Call& call, const Resource& session, const Resources& lines)
{
    Resource subscription = newSubscription(call.store, session.customerId());
    Resources items;
    for (const Resource& line : lines) {
        if (const Resource price = call.store.find(line.text("price")); price.has("recurring"))
            items << newItem(call.store, price,
                             line.has("quantity") ? std::optional(line.number("quantity")) : std::nullopt,
                             "line_items");
    }
    if (items.isEmpty())
        throw ApiError("You must provide at least one recurring price in `subscription` mode.", "line_items");
    setItems(call.store, subscription, items);
    const Params data = call.params["subscription_data"];
    data["trial_period_days"].integer(1, 730);
    data["trial_end"].integer(call.store.now() + 2 * day);
    readTrial(call.store, subscription, data);
    data.copyTexts(subscription, {"description"});
    data.copyMetadata(subscription);
    return subscription.set("_trial_counts_from_payment", data["trial_period_days"].isGiven());
}

void addUpSession(Call& call, Resource& session, const Resources& lines)
{
    qint64 subtotal = 0;
    for (const Resource& line : lines) {
        if (!session.child("_subscription").has("trial_end")
            || !call.store.find(line.text("price")).has("recurring"))
            subtotal += line.number("amount_subtotal");
    }
    const QString couponId = couponIn(call.params["discounts"]);
    const qint64 off =
        couponId.isEmpty() ? 0 : discountOn(subtotal, call.store.get("coupon", couponId, "discounts"));
    if (!couponId.isEmpty())
        session.set("discounts",
                    QJsonArray{QJsonObject{{"coupon", couponId}, {"promotion_code", QJsonValue()}}});
    session.set({{"_lines", arrayOf(lines)},
                 {"currency", lines.first()["currency"]},
                 {"amount_subtotal", subtotal},
                 {"amount_total", subtotal - off},
                 {"total_details",
                  QJsonObject{{"amount_discount", off}, {"amount_shipping", 0}, {"amount_tax", 0}}}});
}

Resource createSession(Call& call)
{
    const Params& params = call.params;
    for (const auto& [one, other] :
         {std::pair("customer", "customer_email"), std::pair("allow_promotion_codes", "discounts")}) {
        if (params[one].isGiven() && params[other].isGiven())
            throw ApiError(QString("You may only specify one of these parameters: %1, %2.").arg(one, other),
                           other);
    }
    params["mode"].required();
    // The few seconds of slack let a client ask for the least time without racing the clock.
    const qint64 expires = params["expires_at"]
                               .integer(call.store.now() + 1795, call.store.now() + day)
                               .value_or(call.store.now() + day);
    Resource session =
        call.store.make(sessionKind, "cs_test",
                        {{"mode", params["mode"].choice({"payment", "subscription"})},
                         {"status", "open"},
                         {"payment_status", "unpaid"},
                         {"expires_at", expires},
                         {"_due", expires},
                         {"payment_method_collection",
                          params["payment_method_collection"].choice({"always", "if_required"})}});
    session.set("url", call.baseUrl + "/checkout/" + session.id());
    if (params["customer"].isGiven())
        session.set("customer", call.named("customer", params["customer"]).id());
    if (const auto allowed = params["allow_promotion_codes"].flag())
        session.set("allow_promotion_codes", *allowed);
    if (params["client_reference_id"].text().size() > 200)
        params["client_reference_id"].refuse("must be at most 200 characters");
    params["billing_address_collection"].choice({"auto", "required"});
    params.copyTexts(session,
                     {"customer_email", "client_reference_id", "locale", "billing_address_collection"});
    params.copyMetadata(session);
    copyUrls(params, session, {"success_url", "cancel_url"});

    const Resources lines = readLines(call, session["mode"] == "subscription");
    if (session["mode"] == "subscription")
        session.set("_subscription", plannedSubscription(call, session, lines).json());
    addUpSession(call, session, lines);
    call.store.put(session);
    return session;
}

Resource expireSession(Call& call)
{
    requireStatus(call.subject(sessionKind), {"open"}, "expire");
    return expireCheckout(call.store, call.subject(sessionKind));
}

Resource createPortalSession(Call& call)
{
    Resource session = call.store.make("billing_portal.session", "bps",
                                       {{"customer", call.named("customer", call.params["customer"]).id()},
                                        {"configuration", call.params["configuration"].text("bpc_sandbox")}});
    copyUrls(call.params, session, {"return_url"});
    session.set("url", call.baseUrl + "/portal/" + session.id());
    return call.store.put(session, "billing_portal.session.created");
}

} // namespace

Routes checkoutRoutes()
{
    return {{"POST /v1/checkout/sessions", createSession},
            {"POST /v1/checkout/sessions/{id}/expire", expireSession},
            {"GET /v1/checkout/sessions/{id}/line_items",
             [](Call& call) { return pageOf(call, call.subject(sessionKind).children("_lines")); }},
            listing("/v1/checkout/sessions", sessionKind,
                    {"customer", "status", "subscription", "payment_intent"}),
            retrieving("/v1/checkout/sessions", sessionKind),
            {"POST /v1/billing_portal/sessions", createPortalSession}};
}

} // namespace billhook::sandbox
