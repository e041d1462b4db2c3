#include "sandbox/api/keys.h"
#include "sandbox/routes/lists.h"
#include "sandbox/settings.h"

#include <QRegularExpression>

namespace billhook::sandbox {
namespace {

Resource showAccount(Call&)
{
    return {{"id", accountId},
            {"object", "account"},
            {"business_profile", QJsonValue()},
            {"email", "sandbox@billhook.example"}};
}

Resource listEvents(Call& call)
{
    const Params type = call.params["type"];
    type.refuseWith(call.params["types"]);
    QStringList patterns;
    for (const QString& each : type.isGiven() ? QStringList{type.text()} : call.params["types"].texts())
        patterns << QRegularExpression::escape(each).replace("\\*", ".*");
    const QRegularExpression wanted(
        QRegularExpression::anchoredPattern(patterns.isEmpty() ? ".*" : patterns.join('|')));
    return pageOf(call, "event", {},
                  {[&](const Resource& event) { return event.text("type").contains(wanted); }});
}

Resource changeSettings(Call& call)
{
    Resource settings = settingsOf(call.store);
    const auto choose = [&](const char* key, const QStringList& choices) {
        if (call.params[key].isGiven())
            settings.set(key, call.params[key].choice(choices));
    };
    choose("after_last_retry", {"cancel", "unpaid", "past_due"});
    choose("status_follows", {"latest_invoice", "all_invoices"});
    if (const std::optional<bool> isOn = call.params["automatic_tax_by_default"].flag())
        settings.set("automatic_tax_by_default", *isOn);
    return call.store.put(settings);
}

} // namespace

Routes accountRoutes()
{
    return {{"GET /v1/account", showAccount},
            {"GET /v1/events", listEvents},
            retrieving("/v1/events", "event"),
            {"GET /v1/sandbox/settings", [](Call& call) { return settingsOf(call.store); }},
            {"POST /v1/sandbox/settings", changeSettings}};
}

} // namespace billhook::sandbox
