#include "sandbox/billing/pricing.h"

#include "sandbox/arithmetic.h"

#include <QDateTime>

namespace billhook::sandbox {
namespace {

Decimal decimalIn(const Resource& holder, const char* key)
{
    return parseDecimal(holder.text(key)).value_or(0);
}

Decimal tieredCost(const Resource& price, qint64 quantity)
{
    const bool isGraduated = price["tiers_mode"] == "graduated";
    Decimal cost = 0;
    qint64 below = 0;
    for (const Resource& tier : price.children("_tiers")) {
        const qint64 upTo = std::min(tier["up_to"].toInteger(quantity), quantity);
        const Decimal own =
            decimalIn(tier, "flat_amount_decimal")
            + decimalIn(tier, "unit_amount_decimal") * (isGraduated ? upTo - below : quantity);
        cost = isGraduated ? cost + own : own;
        below = upTo;
        if (upTo == quantity)
            break;
    }
    return cost;
}

/// Days and weeks count in days, and months and years in months.
std::pair<bool, qint64> lengthOf(const Resource& price)
{
    const Resource recurring = price.child("recurring");
    const QString interval = recurring.text("interval");
    const qint64 units = interval == u"year" ? 12 : interval == u"week" ? 7 : 1;
    return {interval == u"month" || interval == u"year", units * recurring.number("interval_count")};
}

} // namespace

bool isMetered(const Resource& price)
{
    return price.child("recurring")["usage_type"] == "metered";
}

Resource priceIn(Resource price, const QString& currency)
{
    if (price["currency"] == currency)
        return price;
    const Resource option = price["_currency_options"][currency].toObject();
    if (option.json().isEmpty())
        return {};
    return price.copy(option, {"unit_amount", "unit_amount_decimal", "tax_behavior"})
        .set({{"currency", currency}, {"_tiers", option["tiers"]}});
}

qint64 amountFor(const Resource& price, qint64 quantity)
{
    if (const Resource packages = price.child("transform_quantity"); packages.has("divide_by")) {
        const qint64 size = packages.number("divide_by");
        quantity = (quantity + (packages["round"] == "up" ? size - 1 : 0)) / size;
    }
    return rounded(price.has("_tiers") ? tieredCost(price, quantity)
                                       : decimalIn(price, "unit_amount_decimal") * quantity,
                   decimalUnit);
}

qint64 addInterval(qint64 from, const QString& interval, qint64 count)
{
    if (interval == u"day" || interval == u"week")
        return from + count * (interval == u"week" ? 7 * day : day);
    return QDateTime::fromSecsSinceEpoch(from, Qt::UTC)
        .addMonths(static_cast<int>(interval == u"year" ? 12 * count : count))
        .toSecsSinceEpoch();
}

Period periodAround(qint64 time, qint64 anchor, const Resource& price)
{
    const auto [inMonths, length] = lengthOf(price);
    const auto boundary = [anchor, unit = inMonths ? "month" : "day", units = length](qint64 periods) {
        return addInterval(anchor, unit, periods * units);
    };
    qint64 periods = (time - anchor) / (length * (inMonths ? 31 * day : day));
    while (boundary(periods) > time)
        --periods;
    while (boundary(periods + 1) <= time)
        ++periods;
    return {boundary(periods), boundary(periods + 1)};
}

bool haveSameInterval(const Resource& price, const Resource& other)
{
    return lengthOf(price) == lengthOf(other);
}

bool intervalsAlign(const Resource& price, const Resource& other)
{
    const auto [shorter, longer] = std::minmax({lengthOf(price), lengthOf(other)});
    return shorter.first == longer.first ? longer.second % shorter.second == 0 : shorter.second == 1;
}

qint64 usageOf(const ObjectStore& store, const QString& meterId, const QString& customerId,
               const Period& period, const QString& formula)
{
    Resources events = store.where("_usage", "meter", meterId, customerId);
    events.removeIf([&](const Resource& event) {
        return event.number("timestamp") < period.start || event.number("timestamp") >= period.end;
    });
    if (formula == u"count" || events.isEmpty())
        return events.size();
    if (formula == u"sum")
        return sumOf(events, "value");
    std::ranges::stable_sort(events, {},
                             [key = formula == u"max" ? "value" : "timestamp"](const Resource& event) {
                                 return event.number(key);
                             });
    return events.last().number("value");
}

} // namespace billhook::sandbox
