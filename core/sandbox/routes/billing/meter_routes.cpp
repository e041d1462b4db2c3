#include "base/instant.h"
#include "sandbox/billing/pricing.h"
#include "sandbox/routes/lists.h"

namespace billhook::sandbox {
namespace {

constexpr auto meterKind = "billing.meter";

QString isoOf(qint64 time)
{
    return toIso(fromUnix(time));
}

Resource activeMeterFor(const ObjectStore& store, const QString& eventName)
{
    return firstWith(store.where(meterKind, "event_name", eventName), "status", {});
}

Resource createMeter(Call& call)
{
    const Params& params = call.params;
    if (activeMeterFor(call.store, params["event_name"].required()).has("id"))
        params["event_name"].refuse("is already used by an active meter");
    params["display_name"].required();
    params["event_time_window"].refuseAsUnsupported();
    const Resource meter = call.store.make(
        meterKind, "mtr",
        {{"event_name", params["event_name"].text()},
         {"updated", call.store.now()},
         {"default_aggregation", QJsonObject{{"formula", params["default_aggregation"]["formula"].supported(
                                                             {"sum", "count", "last"})}}},
         {"customer_mapping",
          QJsonObject{{"type", params["customer_mapping"]["type"].choice({"by_id"})},
                      {"event_payload_key",
                       params["customer_mapping"]["event_payload_key"].text("stripe_customer_id")}}},
         {"value_settings",
          QJsonObject{{"event_payload_key", params["value_settings"]["event_payload_key"].text("value")}}}});
    return call.store.put(withKept(call, meter), "billing.meter.created");
}

Resource setMeterActive(Call& call, bool isActive)
{
    Resource meter = call.subject(meterKind).set("status", isActive ? QJsonValue() : "inactive");
    meter.setIn("status_transitions", "deactivated_at", isActive ? QJsonValue() : call.store.now());
    return call.store.put(meter, isActive ? "billing.meter.reactivated" : "billing.meter.deactivated");
}

/// Stripe answers first and looks at the payload later, so the news comes as a thin event.
void reportLater(ObjectStore& store, const Resource& meter, const QString& identifier, const QString& code,
                 const QString& message)
{
    constexpr qint64 delay = 2;
    const qint64 now = store.accountTime();
    const QJsonObject sample{{"error_message", message},
                             {"request", QJsonObject{{"identifier", identifier}}}};
    const QJsonObject errors{{"code", code}, {"error_count", 1}, {"sample_errors", QJsonArray{sample}}};
    Resource event = store.make(
        "v2.core.event", "evt_test",
        {{"type",
          meter.has("id") ? "v1.billing.meter.error_report_triggered" : "v1.billing.meter.no_meter_found"},
         {"created", isoOf(now + delay)},
         {"data",
          QJsonObject{{"developer_message_summary", "There is 1 invalid event"},
                      {"reason", QJsonObject{{"error_count", 1}, {"error_types", QJsonArray{errors}}}},
                      {"validation_start", isoOf(now)},
                      {"validation_end", isoOf(now + delay)}}}});
    if (meter.has("id"))
        event.set("related_object", QJsonObject{{"id", meter.id()},
                                                {"type", meterKind},
                                                {"url", "/v1/billing/meters/" + meter.id()}});
    store.put(store.make("_late_event", "late", {{"event", event.json()}, {"_due", now + delay}}));
}

void countUsage(ObjectStore& store, const Resource& meter, const Params& payload, Resource usage)
{
    const QString identifier = usage.text("identifier");
    const QString customerId = payload[meter.child("customer_mapping").text("event_payload_key")].text();
    const Resource customer = store.find(customerId);
    bool isWhole = false;
    const qint64 value =
        payload[meter.child("value_settings").text("event_payload_key")].text().toLongLong(&isWhole);
    if (customerId.isEmpty())
        return reportLater(store, meter, identifier, "meter_event_no_customer_defined",
                           "The payload names no customer.");
    if (customer.kind() != u"customer" || customer.flag("deleted"))
        return reportLater(store, meter, identifier, "meter_event_customer_not_found",
                           "Customer " + customerId + " was not found.");
    if (meter.child("default_aggregation")["formula"] != "count"
        && (!isWhole || value < 0 || value > 99'999'999'999))
        return reportLater(store, meter, identifier, "meter_event_invalid_value",
                           "The value must be a whole number that is not negative.");
    store.put(usage.set({{"meter", meter.id()}, {"customer", customerId}, {"value", value}}));
}

qint64 timestampIn(const Call& call, const Params& given)
{
    const qint64 now = call.store.now();
    if (!call.path.startsWith(u"/v2/") || !given.isGiven())
        return given.integer(now - 35 * day, now + 300).value_or(now);
    const MaybeInstant time = fromIso(given.text());
    if (!time || toUnix(*time) < now - 35 * day || toUnix(*time) > now + 300)
        given.refuse("must be a time in RFC 3339, from 35 days ago to 5 minutes ahead");
    return toUnix(*time);
}

Resource recordMeterEvent(const Call& call, const Params& params, bool isStreamed)
{
    ObjectStore& store = call.store;
    const QString eventName = params["event_name"].required();
    const Resource meter = activeMeterFor(store, eventName);
    const Resource usage =
        store.make("_usage", "usage", {{"timestamp", timestampIn(call, params["timestamp"])}});
    const QString identifier = params["identifier"].text(usage.id());
    QJsonObject payload;
    for (const QString& key : params["payload"].keys())
        payload[key] = params["payload"][key].text();
    // Stripe promises to remember an identifier for 24 hours, and no longer.
    const bool isRepeat =
        store.find("identifier:" + identifier).number("created") > store.accountTime() - day;
    if (!isStreamed && !meter.has("id"))
        throw ApiError("No active meter found for event_name \"" + eventName + "\".", "event_name");
    if (!isStreamed && isRepeat)
        throw ApiError("An event already exists with identifier " + identifier + '.');

    if (!meter.has("id")) {
        reportLater(store, meter, identifier, "no_meter",
                    "No active meter has the event_name " + eventName + '.');
    } else if (!isRepeat) {
        store.put({{"id", "identifier:" + identifier},
                   {"object", "_identifier"},
                   {"created", store.accountTime()},
                   {"usage", usage.id()}});
        countUsage(store, meter, params["payload"], Resource(usage).set("identifier", identifier));
    }
    return Resource{{"object", "billing.meter_event"},
                    {"event_name", eventName},
                    {"identifier", identifier},
                    {"payload", payload}}
        .copy(usage, {"created", "timestamp"});
}

Resource createV2MeterEvent(Call& call)
{
    Resource event = recordMeterEvent(call, call.params, false);
    return event.set({{"object", "v2.billing.meter_event"},
                      {"created", isoOf(event.number("created"))},
                      {"timestamp", isoOf(event.number("timestamp"))}});
}

Resource createStreamSession(Call& call)
{
    return call.store.make("v2.billing.meter_event_session", "mes",
                           {{"authentication_token", call.store.newId("mes_test")},
                            {"created", isoOf(call.store.now())},
                            {"expires_at", isoOf(call.store.now() + hour / 4)}});
}

Resource streamMeterEvents(Call& call)
{
    call.params["events"]["0"]["event_name"].required();
    for (const Params& event : call.params["events"].list())
        recordMeterEvent(call, event, true);
    return {};
}

Resource cancelMeterEvent(Call& call)
{
    const Params identifier = call.params["cancel"]["identifier"];
    call.params["type"].choice({"cancel"});
    const Resource known = call.store.find("identifier:" + identifier.required());
    Resource usage = call.store.find(known.text("usage"));
    if (known.number("created") <= call.store.accountTime() - day || !usage.has("id"))
        identifier.refuse("must be that of an event that was counted in the last 24 hours");
    call.store.put(usage.set("deleted", true));
    const QJsonObject fields{{"event_name", call.params["event_name"].required()},
                             {"cancel", QJsonObject{{"identifier", identifier.text()}}}};
    return call.path.startsWith(u"/v2/")
               ? call.store.make("v2.billing.meter_event_adjustment", "mtr_event_adj", fields)
                     .set("created", isoOf(call.store.now()))
               : Resource(fields).set("object", "billing.meter_event_adjustment");
}

Resource summarizeUsage(Call& call)
{
    const Resource meter = call.subject(meterKind);
    const qint64 start = call.params["start_time"].requiredInteger();
    const qint64 end = call.params["end_time"].requiredInteger(start);
    const qint64 used = usageOf(call.store, meter.id(), call.named("customer", call.params["customer"]).id(),
                                {start, end}, meter.child("default_aggregation").text("formula"));
    return pageOf(call, Resources{{{"id", call.store.newId("mtrusg")},
                                   {"object", "billing.meter_event_summary"},
                                   {"meter", meter.id()},
                                   {"aggregated_value", used},
                                   {"start_time", start},
                                   {"end_time", end}}});
}

} // namespace

Routes meterRoutes()
{
    return {
        {"POST /v1/billing/meters", createMeter},
        updating("/v1/billing/meters", meterKind, "billing.meter.updated"),
        {"POST /v1/billing/meters/{id}/deactivate", [](Call& call) { return setMeterActive(call, false); }},
        {"POST /v1/billing/meters/{id}/reactivate", [](Call& call) { return setMeterActive(call, true); }},
        listing("/v1/billing/meters", meterKind, {"status"}),
        retrieving("/v1/billing/meters", meterKind),
        {"GET /v1/billing/meters/{id}/event_summaries", summarizeUsage},
        {"POST /v1/billing/meter_events",
         [](Call& call) { return recordMeterEvent(call, call.params, false); }},
        {"POST /v1/billing/meter_event_adjustments", cancelMeterEvent},
        {"POST /v2/billing/meter_events", createV2MeterEvent},
        {"POST /v2/billing/meter_event_adjustments", cancelMeterEvent},
        {"POST /v2/billing/meter_event_session", createStreamSession},
        {"POST /v2/billing/meter_event_stream", streamMeterEvents}};
}

} // namespace billhook::sandbox
