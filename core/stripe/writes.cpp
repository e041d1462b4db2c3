#include "stripe/writes.h"

#include <QJsonArray>

namespace billhook::stripe {
namespace {

/// To Stripe, an empty value means "unset", which is an error for what is being made.
QJsonObject withoutEmpty(QJsonObject params)
{
    for (auto param = params.begin(); param != params.end();)
        param = param->isNull() || *param == QJsonValue(QString("")) ? params.erase(param) : param + 1;
    return params;
}

QJsonObject metadataNaming(const Payer& payer)
{
    QJsonObject metadata{{"app_id", payer.appId}, {"user_id", payer.userId}};
    metadata[payer.userKey] = payer.userId;
    return metadata;
}

QJsonObject metadataFor(const Payer& payer, const Order& order)
{
    QJsonObject metadata = metadataNaming(payer);
    if (!order.subscribes())
        metadata["quantity"] = QString::number(order.lines.first().quantity.value_or(1));
    if (!order.packId.isEmpty()) {
        metadata["pack"] = order.packId;
        return metadata;
    }
    metadata["userId"] = payer.userId; // hand-made handlers look for the user under either name
    metadata["plan"] = order.quote.planId.isEmpty() ? order.quote.tier : order.quote.planId;
    metadata["tier"] = order.quote.tier;
    metadata["is_founder"] = order.quote.isFounder ? "true" : "false";
    return metadata;
}

} // namespace

Request createCustomer(const Payer& payer, const QString& email)
{
    return {"customers", withoutEmpty({{"email", email}, {"metadata", metadataNaming(payer)}}), "POST"};
}

Request changeEmail(const QString& customerId, const QString& email)
{
    return {"customers/" + segment(customerId), {{"email", email}}, "POST"};
}

Request createCheckout(const Payer& payer, const Order& order, MaybeInstant expiresAt)
{
    QJsonArray lines;
    for (const OrderLine& line : order.lines)
        lines << withoutEmpty(
            {{"price", line.priceId}, {"quantity", line.quantity ? *line.quantity : QJsonValue()}});
    const QJsonObject metadata = metadataFor(payer, order);
    const QJsonObject subscription =
        withoutEmpty({{"metadata", metadata},
                      {"trial_period_days", order.trialDays > 0 ? order.trialDays : QJsonValue()}});
    return {"checkout/sessions",
            withoutEmpty({{"mode", order.subscribes() ? "subscription" : "payment"},
                          {"customer", payer.customerId},
                          {"client_reference_id", payer.userId},
                          {"line_items", lines},
                          {"metadata", metadata},
                          {"subscription_data", order.subscribes() ? subscription : QJsonValue()},
                          {"success_url", order.successUrl},
                          {"cancel_url", order.cancelUrl},
                          {"allow_promotion_codes", order.allowsPromotionCodes ? true : QJsonValue()},
                          {"expires_at", expiresAt ? toUnix(*expiresAt) : QJsonValue()}}),
            "POST"};
}

Request withTaxOptions(Request checkout, const App& app)
{
    // The account's own default covers one-time payments only, so it is left alone unless the app asks.
    const QJsonObject enabled{{"enabled", true}};
    if (app.automaticTax)
        checkout.params["automatic_tax"] = enabled;
    // The customer always exists already, and Stripe refuses unless it may save to them what the buyer
    // enters.
    QJsonObject saved{{"address", "auto"}};
    if (app.collectsTaxIds) {
        checkout.params["tax_id_collection"] = enabled;
        saved["name"] = "auto";
    }
    if (app.automaticTax || app.collectsTaxIds)
        checkout.params["customer_update"] = saved;
    return checkout;
}

Request expireCheckout(const QString& sessionId)
{
    return {"checkout/sessions/" + segment(sessionId) + "/expire", {}, "POST"};
}

Request createPortalSession(const QString& customerId, const QString& returnUrl, const QString& configuration)
{
    return {
        "billing_portal/sessions",
        withoutEmpty({{"customer", customerId}, {"return_url", returnUrl}, {"configuration", configuration}}),
        "POST"};
}

Request createMeterEvent(const UsageReport& report)
{
    const QJsonObject payload{{"stripe_customer_id", report.customerId},
                              {"value", QString::number(report.quantity)}};
    return {"billing/meter_events",
            {{"event_name", report.eventName},
             {"identifier", report.id},
             {"timestamp", toUnix(report.at)},
             {"payload", payload}},
            "POST"};
}

bool isRepeatedMeterEvent(const RequestError& error)
{
    return error.status == 400 && error.message().contains(u"already exists");
}

} // namespace billhook::stripe
