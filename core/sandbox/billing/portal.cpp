#include "sandbox/billing/portal.h"

#include "sandbox/billing/pricing.h"

namespace billhook::sandbox {
namespace {

Resource portalConfigurationOf(ObjectStore& store, const Resource& session)
{
    const Resource own = store.find(session.text("configuration"));
    return own.has("features") ? own : defaultPortalConfiguration(store);
}

bool hasScheduledUpdate(const ObjectStore& store, const Resource& subscription)
{
    const Resource schedule = store.find(subscription.text("schedule"));
    return schedule.has("id")
           && schedule.children("phases").last()["end_date"] != schedule.child("current_phase")["end_date"];
}

} // namespace

Resource defaultPortalConfiguration(ObjectStore& store)
{
    constexpr auto id = "bpc_sandbox";
    if (Resource known = store.find(id); known.has("id"))
        return known;
    const QJsonObject enabled{{"enabled", true}};
    const QJsonObject update{{"enabled", true},
                             {"default_allowed_updates", QJsonArray{"price", "quantity"}},
                             {"proration_behavior", "always_invoice"}};
    return store.put({{"id", id},
                      {"object", portalConfigurationKind},
                      {"created", store.accountTime()},
                      {"updated", store.accountTime()},
                      {"is_default", true},
                      {"features", QJsonObject{{"invoice_history", enabled},
                                               {"payment_method_update", enabled},
                                               {"subscription_cancel", enabled},
                                               {"subscription_update", update}}}});
}

Resource portalFeature(ObjectStore& store, const Resource& session, const char* name)
{
    return portalConfigurationOf(store, session).child("features").child(name);
}

Resources portalPrices(ObjectStore& store, const Resource& session, const Resource& subscription)
{
    const Resource configuration = portalConfigurationOf(store, session);
    QStringList listed;
    for (const Resource& product : configuration.children("_features.subscription_update.products"))
        listed << product.texts("prices");
    const QString present = subscription["items"][0]["price"].toString();
    Resources prices = store.all("price");
    prices.removeIf([&](const Resource& price) {
        const bool isOffered =
            listed.isEmpty() ? configuration.flag("is_default") : listed.contains(price.id());
        return price.id() != present
               && (!isOffered || price["active"] == false || !price.has("recurring") || isMetered(price)
                   || !priceIn(price, subscription.text("currency")).has("id"));
    });
    return prices;
}

QString obstacleInPortal(ObjectStore& store, const Resource& session, const Resource& subscription,
                         const char* feature)
{
    if (subscription["customer"] != session["customer"]
        || !subscription.is({"trialing", "active", "past_due", "unpaid", "paused"}))
        return "The customer has no running subscription " + subscription.id() + '.';
    if (!portalFeature(store, session, feature).flag("enabled"))
        return QString("The feature %1 is disabled in the portal configuration.").arg(feature);
    if (hasScheduledUpdate(store, subscription))
        return "The subscription has an update scheduled, so it can be neither changed nor cancelled here.";
    return {};
}

} // namespace billhook::sandbox
