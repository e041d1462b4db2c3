#include "queries/json_views.h"

#include "base/json.h"
#include "billing/words/finding_words.h"
#include "queries/overview_json.h"

#include <QJsonArray>

namespace billhook {
namespace {

void addEventDetails(QJsonObject& json, const EventDetail& event, const Apps& apps)
{
    QJsonArray effects;
    for (const AccessEffect& effect : event.effects.value_or(QList<AccessEffect>()))
        effects << QJsonObject{{"app_id", orNull(effect.after.appId)},
                               {"user_id", orNull(effect.after.userId)},
                               {"tier_before", orNull(effect.before.tier)},
                               {"tier_after", orNull(effect.after.tier)},
                               {"changes", toJsonArray(effect.changes(apps))}};
    json["changes"] = toJsonArray(event.fields.changes);
    json["access_effects"] = event.effects ? effects : QJsonValue();
    json["requests"] = toJsonArray(event.attempts);
}

QJsonObject subscriptionFields(const Access& access)
{
    const SubscriptionState held = access.subscription.value_or(SubscriptionState());
    const QString earlyId = access.checkout ? access.checkout->checkout.subscriptionId() : QString();
    return {{"subscription_id", orNull(access.subscription ? held.subscription.id : earlyId)},
            {"subscription_status", orNull(held.subscription.status)},
            {"price_id", held.planItem ? held.planItem->price.id : QJsonValue()},
            {"cancel_at_period_end", held.endsAt.has_value()}};
}

} // namespace

QJsonObject toJson(const AccessReport& report)
{
    const Access& access = report.access;
    QJsonObject json = subscriptionFields(access);
    json["app_id"] = orNull(access.appId);
    json["user_id"] = orNull(access.userId);
    json["customer_id"] = orNull(access.customerId);
    json["tier"] = orNull(access.tier);
    json["state"] = nameOf(access.state);
    json["source"] = nameOf(access.source);
    json["current_period_end"] = orNull(access.periodEnd());
    json["ends_at"] = orNull(access.endsAt());
    json["grace_until"] = orNull(access.graceUntil());
    json["is_founder"] = access.isFounder;
    json["payment_pending"] = report.isPaymentPending;
    json["features"] = report.features;
    json["reasons"] = QJsonArray::fromStringList(report.reasons);
    return json;
}

QJsonObject toJson(const PriceQuote& quote)
{
    const Price price = quote.price.value_or(Price());
    return {{"price_id", quote.priceId},
            {"plan", orNull(quote.planId)},
            {"tier", orNull(quote.tier)},
            {"is_founder", quote.isFounder},
            {"founder_code", nameOf(quote.founderCode)},
            {"unit_amount", orNull(price.unitAmount)},
            {"currency", orNull(price.currency)},
            {"interval", orNull(price.interval)},
            {"spots_remaining", orNull(quote.spotsRemaining)}};
}

QJsonObject toJson(const Finding& finding)
{
    QJsonArray values;
    for (const Difference& value : valuesOf(finding))
        values << QJsonObject{
            {"what", value.what}, {"billhook", orNull(value.ours)}, {"other", orNull(value.theirs)}};
    return {{"id", findingId(finding)},
            {"kind", nameOf(finding.kind)},
            {"values", values},
            {"objects", QJsonArray::fromStringList(finding.objects)},
            {"app_id", orNull(finding.appId)},
            {"user_id", orNull(finding.userId)},
            {"customer_id", orNull(finding.customerId)},
            {"since", orNull(finding.since)},
            {"summary", summaryOf(finding)}};
}

QJsonObject toJson(const AuditEntry& entry)
{
    QJsonObject json = toJson(entry.effect);
    json["id"] = entry.id;
    json["at"] = toIso(entry.at);
    json["operator"] = entry.operatorName;
    json["database_user"] = orNull(entry.databaseUser);
    json["action"] = entry.request.action;
    json["object_id"] = entry.request.id;
    json["options"] = textsJson(entry.request.options);
    json["customer_id"] = orNull(entry.customerId);
    json["app_id"] = orNull(entry.appId);
    json["user_id"] = orNull(entry.userId);
    json["reason"] = orNull(entry.reason);
    json["result"] = nameOf(entry.result());
    json["message"] = orNull(entry.lastOutcome().message);
    json["request_ids"] = QJsonArray::fromStringList(entry.requestIds());
    return json;
}

QJsonObject toJson(const DeliveryAttempt& attempt)
{
    return {{"leg", nameOf(attempt.direction)},
            {"event_id", orNull(attempt.eventId)},
            {"at", toIso(attempt.at)},
            {"url", attempt.url},
            {"headers", textsJson(attempt.headers)},
            {"status", attempt.status > 0 ? attempt.status : QJsonValue()},
            {"microseconds", qint64(attempt.took.count())},
            {"reply", orNull(attempt.reply)},
            {"problem", orNull(attempt.problem)}};
}

QJsonObject toJson(const Reconciliation& reconciliation)
{
    return {{"complete", reconciliation.isComplete()},
            {"fixed", reconciliation.fixed},
            {"findings", toJsonArray(reconciliation.findings)},
            {"problems", QJsonArray::fromStringList(reconciliation.problems)}};
}

QJsonObject toJson(const ImportReport& report)
{
    const auto listed = [](const QList<ImportProblem>& problems) {
        QJsonArray list;
        for (const ImportProblem& problem : problems)
            list << QJsonObject{{"file", problem.file},
                                {"line", problem.line > 0 ? problem.line : QJsonValue()},
                                {"message", problem.message}};
        return list;
    };
    return {{"applied", report.applied},
            {"stale", report.stale},
            {"ignored", report.ignored},
            {"failed", report.failed},
            {"repeats", report.repeats},
            {"unreadable", report.unreadable},
            {"nested", report.nested},
            {"problems", listed(report.problems)},
            {"warnings", listed(report.warnings)}};
}

QJsonObject toJson(const ObjectDetails& details)
{
    QJsonObject json = details.row ? toJson(*details.row) : QJsonObject{{"id", details.id}};
    json["kind"] =
        details.event ? "event" : nameOf(details.object ? recordOf(*details.object).kind : Kind::Customer);
    if (details.action)
        json["kind"] = "audit_entry";
    if (details.refusal)
        json["kind"] = "refusal";
    if (details.event)
        addEventDetails(json, *details.event, details.catalog.apps);
    json["object"] = details.json.isEmpty() ? QJsonValue() : details.json;
    json["link"] = details.link;
    json["findings"] = toJsonArray(details.findings);
    if (!details.isCustomer())
        return json;
    QJsonObject rows;
    for (const AppRow& said : details.appRows)
        rows[said.table.appId] = said.row ? textsJson(byName(*said.row)) : QJsonValue();
    json["access"] = toJsonArray(details.access);
    json["app_rows"] = rows;
    addOverview(json, details);
    json["notes"] = toJsonArray(details.notes);
    return json;
}

} // namespace billhook
