// The JSON of each table's rows.

#include "base/json.h"
#include "billing/words/payment_words.h"
#include "queries/json_views.h"

namespace billhook {
namespace {

QJsonObject withSummary(QJsonObject json, const store::AccessColumns& summary)
{
    json["app_id"] = orNull(summary.appId);
    json["user_id"] = orNull(summary.userId);
    json["tier"] = orNull(summary.tier);
    json["product"] = orNull(summary.product);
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
                        {"ends_at", orNull(row.summary.endsAt)}},
                       row.summary);
}

QJsonObject rowJson(const store::PaymentRow& row)
{
    const bool isDeclined = row.status == PaymentStatus::Failed;
    return {{"customer_id", orNull(row.customer.id)},
            {"invoice_id", orNull(row.invoiceId)},
            {"amount", row.amount.minor},
            {"currency", row.amount.currency},
            {"amount_refunded", row.refunded},
            {"card_brand", orNull(row.card.brand)},
            {"card_last4", orNull(row.card.last4)},
            {"decline_code", orNull(row.declineCode)},
            {"decline_reason", isDeclined ? declineText(row.declineCode) : QJsonValue()},
            {"receipt_number", orNull(row.receiptNumber)},
            {"status", nameOf(row.status)}};
}

QJsonObject rowJson(const store::DisputeRow& row)
{
    return {{"customer_id", orNull(row.customer.id)},
            {"charge_id", orNull(row.chargeId)},
            {"amount", row.amount.minor},
            {"currency", row.amount.currency},
            {"status", orNull(row.status)},
            {"reason", orNull(row.reason)},
            {"respond_by", orNull(row.respondBy)}};
}

QJsonObject rowJson(const store::InvoiceRow& row)
{
    QJsonArray anomalies;
    for (const InvoiceAnomaly anomaly : row.anomalies)
        anomalies << nameOf(anomaly);
    return {{"exceptions", anomalies},
            {"review", row.review.name()},
            {"finalized_at", orNull(row.finalizedAt)},
            {"reversal", row.reversal ? nameOf(*row.reversal) : QJsonValue()},
            {"tax", row.tax},
            {"amount_paid", row.amountPaid},
            {"customer_id", orNull(row.customer.id)},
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

QJsonObject rowJson(const store::AuditRow& row)
{
    return toJson(row.entry);
}

QJsonObject rowJson(const store::RefusalRow& row)
{
    QJsonObject json = toJson(row.refusal.attempt);
    json["reason"] = row.refusal.reason;
    return json;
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

} // namespace billhook
