#include "sandbox/life/pricing.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {
namespace {

constexpr auto meterKind = "billing.meter";

Resource meterFor(const ObjectStore& store, const QString& eventName)
{
    const Resources meters = store.all(meterKind);
    const auto found =
        std::ranges::find(meters, eventName, [](const Resource& meter) { return meter.text("event_name"); });
    return found == meters.end() ? Resource() : *found;
}

Resource createMeter(Call& call)
{
    const Params& params = call.params;
    if (meterFor(call.store, params["event_name"].required()).has("id"))
        params["event_name"].refuse("is already used by an active meter");
    const Resource meter = call.store.make(
        meterKind, "mtr",
        {{"display_name", params["display_name"].required()},
         {"event_name", params["event_name"].text()},
         {"updated", call.store.now()},
         {"default_aggregation",
          QJsonObject{{"formula", params["default_aggregation"]["formula"].choice({"sum"})}}},
         {"customer_mapping",
          QJsonObject{{"type", params["customer_mapping"]["type"].choice({"by_id"})},
                      {"event_payload_key",
                       params["customer_mapping"]["event_payload_key"].text("stripe_customer_id")}}},
         {"value_settings",
          QJsonObject{{"event_payload_key", params["value_settings"]["event_payload_key"].text("value")}}}});
    return call.store.put(meter, "billing.meter.created");
}

Resource createMeterEvent(Call& call)
{
    ObjectStore& store = call.store;
    const Params payload = call.params["payload"];
    const Resource meter = meterFor(store, call.params["event_name"].required());
    if (!meter.has("id"))
        throw ApiError("No active meter found for event_name \"" + call.params["event_name"].text() + "\".",
                       "event_name");
    const QString identifier = call.params["identifier"].text(store.newId("usage"));
    // Stripe promises to remember an identifier for 24 hours, and no longer.
    if (store.find("identifier:" + identifier).number("created") > store.now() - day)
        throw ApiError("An event already exists with identifier " + identifier + '.');
    const qint64 timestamp =
        call.params["timestamp"].integer(store.now() - 35 * day, store.now() + 300).value_or(store.now());
    store.put({{"id", "identifier:" + identifier}, {"object", "_identifier"}, {"created", store.now()}});
    store.put(
        {{"id", store.newId("usage")},
         {"object", "_usage"},
         {"meter", meter.id()},
         {"timestamp", timestamp},
         {"customer",
          call.named("customer", payload[meter.child("customer_mapping").text("event_payload_key")]).id()},
         {"value", payload[meter.child("value_settings").text("event_payload_key")].requiredInteger()}});

    QJsonObject echoed;
    for (const QString& key : payload.dictionary().keys())
        echoed[key] = payload[key].text();
    return {{"object", "billing.meter_event"}, {"created", store.now()}, {"event_name", meter["event_name"]},
            {"identifier", identifier},        {"payload", echoed},      {"timestamp", timestamp}};
}

Resource summarizeUsage(Call& call)
{
    const QString meterId = call.subject(meterKind).id();
    const qint64 start = call.params["start_time"].requiredInteger();
    const qint64 end = call.params["end_time"].requiredInteger(start);
    const qint64 used =
        usageOf(call.store, meterId, call.named("customer", call.params["customer"]).id(), start, end);
    return pageOf(call, Resources{{{"id", call.store.newId("mtrusg")},
                                   {"object", "billing.meter_event_summary"},
                                   {"meter", meterId},
                                   {"aggregated_value", used},
                                   {"start_time", start},
                                   {"end_time", end}}});
}

} // namespace

Routes meterRoutes()
{
    return {{"POST /v1/billing/meters", createMeter},
            listing("/v1/billing/meters", meterKind),
            retrieving("/v1/billing/meters", meterKind),
            {"GET /v1/billing/meters/{id}/event_summaries", summarizeUsage},
            {"POST /v1/billing/meter_events", createMeterEvent}};
}

} // namespace billhook::sandbox
