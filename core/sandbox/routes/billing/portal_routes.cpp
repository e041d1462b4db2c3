#include "sandbox/billing/portal.h"
#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"

namespace billhook::sandbox {
namespace {

constexpr auto productsField = "_features.subscription_update.products";

Resource editedConfiguration(const Call& call, Resource configuration)
{
    const Params update = call.params["features"]["subscription_update"];
    update["schedule_at_period_end"]["conditions"].refuseAsUnsupported();
    for (const Params& product : update["products"].list()) {
        call.named("product", product["product"]);
        for (const Params& price : product["prices"].list())
            call.named("price", price);
    }
    readActive(call.params, configuration);
    keepParams(call.params, configuration);
    // The products are sent only when they are expanded.
    Resource kept = configuration.child("features").child("subscription_update");
    if (update["products"].isGiven())
        configuration.set(productsField, kept["products"])
            .setIn("features", "subscription_update", kept.unset({"products"}).json());
    return configuration.set("updated", call.store.now());
}

Resource createConfiguration(Call& call)
{
    if (!call.params["features"].isGiven())
        call.params["features"].required();
    return call.store.put(editedConfiguration(call, call.store.make(portalConfigurationKind, "bpc")),
                          "billing_portal.configuration.created");
}

Resource listConfigurations(Call& call)
{
    defaultPortalConfiguration(call.store);
    return pageOf(call, portalConfigurationKind, {}, {byFlag(call, "active"), byFlag(call, "is_default")});
}

QJsonObject readConfirmedUpdate(const Call& call, const Params& given, const Resource& session,
                                const Resource& subscription)
{
    const QList<Params> items = given["items"].list();
    if (items.size() != 1)
        given["items"].refuse("must have exactly one item");
    const Params& wanted = items.first();
    const Resource item = firstWith(subscription.children("items"), "id", wanted["id"].required());
    if (!item.has("id"))
        wanted["id"].refuse("must be an item of the subscription");
    const QString priceId = wanted["price"].text(item.text("price"));
    const qint64 quantity = wanted["quantity"].integer(0, 999'999).value_or(item.number("quantity"));
    if (priceId != item.text("price")
        && !firstWith(portalPrices(call.store, session, subscription), "id", priceId).has("id"))
        wanted["price"].refuse(
            "must be among the prices in the portal configuration's features[subscription_update][products]");
    if (priceId == item.text("price") && quantity == item.number("quantity"))
        throw ApiError("Cannot update the subscription because there are no changes to confirm.",
                       wanted.name());
    Resource update{
        {"items", QJsonArray{QJsonObject{{"id", item.id()}, {"price", priceId}, {"quantity", quantity}}}}};
    for (const Resource& source : readDiscountSources(given["discounts"]))
        update.append("discounts", QJsonObject{{"coupon", source["coupon"]},
                                               {"promotion_code", source["promotion_code"]}});
    return {{"items", update["items"]}, {"discounts", update["discounts"]}};
}

QJsonObject readSubscriptionFlow(const Call& call, const Params& given, const Resource& session,
                                 const QString& type)
{
    const bool cancels = type == u"subscription_cancel";
    const Resource subscription = call.named("subscription", given["subscription"]);
    if (const QString obstacle = obstacleInPortal(call.store, session, subscription,
                                                  cancels ? "subscription_cancel" : "subscription_update");
        !obstacle.isEmpty())
        throw ApiError(obstacle, given["subscription"].name());
    if (cancels && subscription.has("cancel_at"))
        throw ApiError("The subscription `" + subscription.id()
                           + "` is already set to be canceled at period end.",
                       given["subscription"].name());
    QJsonObject details = type == u"subscription_update_confirm"
                              ? readConfirmedUpdate(call, given, session, subscription)
                              : QJsonObject();
    if (cancels)
        details["retention"] = QJsonValue();
    details["subscription"] = subscription.id();
    return details;
}

QJsonObject readFlow(const Call& call, const Params& data, const Resource& session)
{
    data["type"].required();
    const QString type = data["type"].supported({"payment_method_update", "subscription_cancel",
                                                 "subscription_update", "subscription_update_confirm"});
    const Params after = data["after_completion"];
    QJsonObject completion{
        {"type", after["type"].choice({"portal_homepage", "redirect", "hosted_confirmation"})},
        {"redirect", QJsonValue()},
        {"hosted_confirmation", QJsonValue()}};
    if (const Params url = after["redirect"]["return_url"];
        completion["type"] == "redirect" && !url.required().isEmpty())
        completion["redirect"] = QJsonObject{{"return_url", url.url()}};
    if (completion["type"] == "hosted_confirmation")
        completion["hosted_confirmation"] = QJsonObject{
            {"custom_message", textOrNull(after["hosted_confirmation"]["custom_message"].text())}};
    QJsonObject flow{{"type", type}, {"after_completion", completion}};
    for (const QString key : {"customer_update", "subscription_cancel", "subscription_pause",
                              "subscription_update", "subscription_update_confirm"})
        flow[key] = key == type ? readSubscriptionFlow(call, data[type], session, type) : QJsonValue();
    return flow;
}

Resource createPortalSession(Call& call)
{
    const Params& params = call.params;
    // An app has the id of a configuration in its real account, so one that is unknown here means the
    // default.
    Resource session = call.store.make(
        "billing_portal.session", "bps",
        {{"customer", call.named("customer", params["customer"]).id()},
         {"configuration", params["configuration"].text(defaultPortalConfiguration(call.store).id())}});
    session =
        withKept(call, session)
            .set({{"url", call.store.baseUrl + "/portal/" + session.id()},
                  {"return_url", params["return_url"].url().isEmpty()
                                     ? call.store.find(session.text("configuration"))["default_return_url"]
                                     : params["return_url"].url()}});
    if (params["flow_data"].isGiven())
        session.set("flow", readFlow(call, params["flow_data"], session));
    return call.store.put(session, "billing_portal.session.created");
}

} // namespace

Routes portalRoutes()
{
    return {{"POST /v1/billing_portal/configurations", createConfiguration},
            {"POST /v1/billing_portal/configurations/{id}",
             [](Call& call) {
                 return call.store.update(editedConfiguration(call, call.subject(portalConfigurationKind)),
                                          "billing_portal.configuration.updated");
             }},
            {"GET /v1/billing_portal/configurations", listConfigurations},
            retrieving("/v1/billing_portal/configurations", portalConfigurationKind),
            {"POST /v1/billing_portal/sessions", createPortalSession}};
}

} // namespace billhook::sandbox
