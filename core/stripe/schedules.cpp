#include "stripe/schedules.h"

#include <QJsonArray>

namespace billhook::stripe {
namespace {

QJsonValue idOrItself(const QJsonValue& value)
{
    return value.isObject() ? value[u"id"] : value;
}

QJsonObject pickedFrom(const QJsonValue& from, const QStringList& keys)
{
    QJsonObject picked;
    for (const QString& key : keys) {
        QJsonValue value = from[key];
        if (value.isObject())
            value = pickedFrom(value, value.toObject().keys());
        if (!value.isUndefined() && !value.isNull() && value != QJsonObject())
            picked[key] = value;
    }
    return picked;
}

/// A phase or an item names these in one way when it is read, and in another when it is written.
QJsonObject withDiscountsAndRates(QJsonObject params, const QJsonValue& from, const QString& ratesKey)
{
    QJsonArray discounts;
    for (const QJsonValue discount : from[u"discounts"].toArray()) {
        // An existing discount keeps its end date, where its coupon would begin anew.
        for (const char* key : {"discount", "promotion_code", "coupon"}) {
            if (const QJsonValue id = idOrItself(discount[key]); id.isString()) {
                discounts << QJsonObject{{key, id}};
                break;
            }
        }
    }
    QJsonArray rates;
    for (const QJsonValue rate : from[ratesKey].toArray())
        rates << idOrItself(rate);
    params["discounts"] = discounts;
    params[ratesKey] = rates;
    return params;
}

/// Stripe unsets whatever a phase does not repeat.
QJsonObject phaseLike(const QJsonValue& phase, const QString& oldPriceId = {}, const Price& newPrice = {})
{
    QJsonArray items;
    for (const QJsonValue item : phase[u"items"].toArray()) {
        QJsonObject params = pickedFrom(item, {"quantity", "metadata", "billing_thresholds"});
        const QJsonValue price = idOrItself(item[u"price"]);
        params["price"] = price == oldPriceId ? newPrice.id : price;
        if (price == oldPriceId && newPrice.metered)
            params.remove(u"quantity");
        items << withDiscountsAndRates(params, item, "tax_rates");
    }
    QJsonObject params =
        pickedFrom(phase, {"application_fee_percent", "billing_thresholds", "collection_method", "currency",
                           "default_payment_method", "description", "invoice_settings", "metadata",
                           "on_behalf_of", "transfer_data"});
    if (phase[u"automatic_tax"][u"enabled"].toBool())
        params["automatic_tax"] = pickedFrom(phase[u"automatic_tax"], {"enabled", "liability"});
    params["items"] = items;
    return withDiscountsAndRates(params, phase, "default_tax_rates");
}

/// A schedule goes on listing a pause that is over.
std::optional<ComingChange> comingPauseIn(const QJsonObject& schedule)
{
    const QJsonValue entry = schedule[u"pause_schedules"][0];
    const QJsonValue resume = entry[u"resume"];
    if (!entry.isObject() || resume[u"status"][u"type"] == "succeeded")
        return std::nullopt;
    ComingChange pause{.at = fromUnix(entry[u"pause"][u"pause_at"].toInteger()), .isPause = true};
    if (resume[u"status"][u"type"] == "scheduled")
        pause.resumesAt = fromUnix(resume[u"resume_at"].toInteger());
    return pause;
}

} // namespace

std::optional<ComingChange> comingChangeIn(const QJsonObject& schedule)
{
    const std::optional<ComingChange> pause = comingPauseIn(schedule);
    const qint64 currentEnd = schedule[u"current_phase"][u"end_date"].toInteger();
    for (const QJsonValue phase : schedule[u"phases"].toArray()) {
        if (phase[u"start_date"].toInteger() < currentEnd)
            continue;
        ComingChange change{.at = fromUnix(currentEnd), .resumesAt = pause ? pause->resumesAt : std::nullopt};
        for (const QJsonValue item : phase[u"items"].toArray()) {
            const QJsonValue quantity = item[u"quantity"];
            change.priceIds << idOrItself(item[u"price"]).toString();
            change.quantities << (quantity.isDouble() ? std::optional(quantity.toInteger()) : std::nullopt);
        }
        return change;
    }
    return !pause && schedule[u"end_behavior"] == "cancel" ? ComingChange{fromUnix(currentEnd)} : pause;
}

Request createSchedule(const QString& subscriptionId)
{
    return {"subscription_schedules", {{"from_subscription", subscriptionId}}, "POST"};
}

Request pauseUntil(const QString& subscriptionId, Instant until)
{
    const QJsonObject pause{{"pause_at", QJsonObject{{"type", "now"}}},
                            {"settings", QJsonObject{{"invoicing_behavior", "invoice"}}}};
    const QJsonObject resume{{"resume_at", QJsonObject{{"type", "timestamp"}, {"timestamp", toUnix(until)}}}};
    Request request = createSchedule(subscriptionId);
    request.params["pause_schedules"] = QJsonArray{QJsonObject{{"pause", pause}, {"resume", resume}}};
    return request;
}

bool isBareSchedule(const QJsonObject& schedule)
{
    return schedule[u"phases"].toArray().size() == 1 && schedule[u"pause_schedules"].toArray().isEmpty()
           && !comingChangeIn(schedule);
}

Request releaseSchedule(const QString& scheduleId)
{
    return {"subscription_schedules/" + segment(scheduleId) + "/release", {}, "POST"};
}

Request addNextPhase(const QJsonObject& schedule, const SubscriptionItem& item, const Price& price,
                     bool restartsPeriod)
{
    const QJsonValue present = schedule[u"phases"][0];
    QJsonObject first = phaseLike(present);
    const QJsonObject dates = pickedFrom(present, {"start_date", "end_date", "trial_end"});
    for (auto date = dates.begin(); date != dates.end(); ++date)
        first[date.key()] = *date;
    // With mixed intervals, Stripe's own date can be another item's.
    if (item.period.end)
        first["end_date"] = toUnix(*item.period.end);

    QJsonObject next = phaseLike(present, item.price.id, price);
    next["duration"] = QJsonObject{{"interval", price.interval}, {"interval_count", price.intervalCount}};
    next["proration_behavior"] = "none";
    // In flexible billing, a new interval would otherwise keep the old anchor, and bill nothing until then.
    if (restartsPeriod)
        next["billing_cycle_anchor"] = "phase_start";
    return {
        "subscription_schedules/" + segment(schedule[u"id"].toString()),
        {{"phases", QJsonArray{first, next}}, {"end_behavior", "release"}, {"proration_behavior", "none"}},
        "POST"};
}

} // namespace billhook::stripe
