#include "services/json_views.h"

#include "billing/json.h"

#include <QJsonArray>

namespace billhook {
namespace {

QJsonObject withSummary(QJsonObject json, const store::Summary& summary)
{
    json["app_id"] = orNull(summary.appId);
    json["user_id"] = orNull(summary.userId);
    json["tier"] = orNull(summary.tier);
    json["state"] = summary.state ? nameOf(*summary.state) : QJsonValue();
    json["is_founder"] = summary.isFounder;
    json["current_period_end"] = orNull(summary.periodEnd);
    return json;
}

QJsonObject rowJson(const store::CustomerRow& row)
{
    return withSummary({{"email", orNull(row.customer.email)},
                        {"name", orNull(row.customer.name)},
                        {"deleted", row.deleted}},
                       row.summary);
}

QJsonObject rowJson(const store::SubscriptionRow& row)
{
    return withSummary({{"customer_id", row.customer.id},
                        {"status", row.status},
                        {"price_id", orNull(row.priceId)},
                        {"quantity", orNull(row.quantity)},
                        {"ends_at", orNull(row.endsAt)}},
                       row.summary);
}

QJsonObject rowJson(const store::InvoiceRow& row)
{
    return {{"customer_id", orNull(row.customer.id)},
            {"subscription_id", orNull(row.subscriptionId)},
            {"number", orNull(row.number)},
            {"status", orNull(row.status)},
            {"deleted", row.deleted},
            {"currency", orNull(row.currency)},
            {"total", row.total},
            {"amount_due", row.amountDue},
            {"amount_remaining", row.amountRemaining},
            {"due_date", orNull(row.dueDate)}};
}

QJsonObject rowJson(const store::EventRow& row)
{
    return {{"type", orNull(row.type)},
            {"object_id", orNull(row.objectId)},
            {"customer_id", orNull(row.customer.id)},
            {"outcome", nameOf(row.outcome)},
            {"reason", orNull(row.note)},
            {"deliveries", row.deliveries}};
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

QJsonObject toJson(const store::AnyRow& row)
{
    return std::visit(
        [](const auto& typed) {
            QJsonObject json = rowJson(typed);
            json["id"] = typed.id;
            json["created"] = orNull(typed.created);
            return json;
        },
        row);
}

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
    return {{"kind", nameOf(finding.kind)},
            {"objects", QJsonArray::fromStringList(finding.objects)},
            {"app_id", orNull(finding.appId)},
            {"user_id", orNull(finding.userId)},
            {"customer_id", orNull(finding.customerId)},
            {"since", orNull(finding.since)},
            {"summary", summaryOf(finding)}};
}

QJsonObject toJson(const Reconciliation& reconciliation)
{
    return {{"complete", reconciliation.isComplete()},
            {"findings", toJsonArray(reconciliation.findings)},
            {"problems", QJsonArray::fromStringList(reconciliation.problems)}};
}

QJsonObject toJson(const ImportReport& report)
{
    QJsonArray problems;
    for (const ImportProblem& problem : report.problems)
        problems << QJsonObject{{"file", problem.file},
                                {"line", problem.line > 0 ? problem.line : QJsonValue()},
                                {"message", problem.message}};
    return {{"applied", report.applied}, {"stale", report.stale},     {"ignored", report.ignored},
            {"failed", report.failed},   {"repeats", report.repeats}, {"unreadable", report.unreadable},
            {"problems", problems}};
}

QJsonObject toJson(const Dossier& dossier)
{
    QJsonObject json = dossier.row ? toJson(*dossier.row) : QJsonObject{{"id", dossier.id}};
    json["kind"] =
        dossier.event ? "event" : nameOf(dossier.object ? recordOf(*dossier.object).kind : Kind::Customer);
    json["object"] = dossier.json.isEmpty() ? QJsonValue() : dossier.json;
    json["findings"] = toJsonArray(dossier.findings);
    if (dossier.isCustomer())
        json["access"] = toJsonArray(dossier.access);
    return json;
}

} // namespace billhook
