#include "base/instant.h"
#include "sandbox/api/keys.h"
#include "sandbox/routes/lists.h"

#include <QRegularExpression>

// Endpoints get whole events, and the event destinations of the v2 API get thin ones.
namespace billhook::sandbox {
namespace {

constexpr auto endpointKind = "webhook_endpoint";
constexpr auto destinationKind = "v2.core.event_destination";

void readEnabledEvents(const Call& call, Resource& endpoint)
{
    static const QRegularExpression type(R"(\A(\*|\w+(\.\w+)+)\z)");
    const Params given = call.params["enabled_events"];
    if (!given.isGiven() && endpoint.has("enabled_events"))
        return;
    given["0"].required();
    for (const Params& each : given.list()) {
        if (!each.text().contains(type))
            each.refuse("must be an event type, such as invoice.paid, or * for all");
    }
    endpoint.set("enabled_events", QJsonArray::fromStringList(given.texts()));
}

void requireRoomFor(const Call& call, const QString& kind)
{
    constexpr qsizetype most = 16;
    if (call.store.all(kind).size() == most)
        throw ApiError(QString("You have reached the maximum of %1 test webhook endpoints.").arg(most));
}

Resource saveEndpoint(Call& call, Resource endpoint)
{
    if (!endpoint.has("url") || call.params["url"].isGiven())
        call.params["url"].required();
    call.params["url"].url();
    readEnabledEvents(call, endpoint);
    if (const std::optional<bool> isDisabled = call.params["disabled"].flag())
        endpoint.set("status", *isDisabled ? "disabled" : QJsonValue());
    return call.store.put(withKept(call, endpoint));
}

Resource createEndpoint(Call& call)
{
    requireRoomFor(call, endpointKind);
    Resource endpoint = call.store.make(endpointKind, "we");
    if (const Params version = call.params["api_version"]; version.isGiven())
        endpoint.set("api_version", ApiVersion::named(version.text(), version.name()).name());
    if (call.params["connect"].flag() == true)
        call.params["connect"].refuseAsUnsupported();
    return saveEndpoint(call, endpoint).set("secret", signingSecretOf(endpoint.id()));
}

Resource createDestination(Call& call)
{
    const Params& params = call.params;
    requireRoomFor(call, destinationKind);
    params["type"].supported({"webhook_endpoint"});
    params["event_payload"].supported({"thin"});
    params["name"].required();
    params["webhook_endpoint"]["url"].required();
    const QString now = toIso(fromUnix(call.store.now()));
    Resource destination = call.store.make(destinationKind, "ed_test", {{"created", now}, {"updated", now}});
    readEnabledEvents(call,
                      destination.setIn("webhook_endpoint", "url", params["webhook_endpoint"]["url"].url()));
    destination = call.store.put(withKept(call, destination));
    if (params["include"].texts().contains("webhook_endpoint.signing_secret"))
        destination.setIn("webhook_endpoint", "signing_secret", signingSecretOf(destination.id()));
    return destination;
}

/// A v2 list has all of its few objects on one page, newest first.
Resource wholeList(const Call& call, Resources all)
{
    call.params["limit"].integer(1, 100);
    std::ranges::reverse(all);
    return QJsonObject{
        {"data", arrayOf(all)}, {"next_page_url", QJsonValue()}, {"previous_page_url", QJsonValue()}};
}

Resource listThinEvents(Call& call)
{
    const QString objectId = call.params["object_id"].text();
    const QStringList types = call.params["types"].texts();
    Resources events = call.store.all("v2.core.event");
    events.removeIf([&](const Resource& event) {
        return (!objectId.isEmpty() && event.child("related_object").id() != objectId)
               || (!types.isEmpty() && !types.contains(event.text("type")));
    });
    return wholeList(call, events);
}

Resource deleteEndpoint(Call& call, const QString& kind)
{
    return call.store.put(call.subject(kind).set("deleted", true));
}

} // namespace

Routes webhookRoutes()
{
    return {
        {"POST /v1/webhook_endpoints", createEndpoint},
        {"POST /v1/webhook_endpoints/{id}",
         [](Call& call) { return saveEndpoint(call, call.subject(endpointKind)); }},
        {"DELETE /v1/webhook_endpoints/{id}", [](Call& call) { return deleteEndpoint(call, endpointKind); }},
        listing("/v1/webhook_endpoints", endpointKind),
        retrieving("/v1/webhook_endpoints", endpointKind),
        {"POST /v2/core/event_destinations", createDestination},
        {"DELETE /v2/core/event_destinations/{id}",
         [](Call& call) {
             return Resource{{"id", deleteEndpoint(call, destinationKind).id()}};
         }},
        {"GET /v2/core/event_destinations",
         [](Call& call) { return wholeList(call, call.store.all(destinationKind)); }},
        retrieving("/v2/core/event_destinations", destinationKind),
        {"GET /v2/core/events", listThinEvents},
        retrieving("/v2/core/events", "v2.core.event")};
}

} // namespace billhook::sandbox
