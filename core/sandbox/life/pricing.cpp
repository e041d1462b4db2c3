#include "sandbox/life/pricing.h"

#include <QDateTime>
#include <QRegularExpression>

namespace billhook::sandbox {
namespace {

constexpr qint64 decimalUnit = 1'000'000'000'000;
// Far above any real bill, and low enough that sums of many cannot overflow.
constexpr qint64 largestAmount = 1'000'000'000'000'000;

qint64 rounded(__int128 numerator, __int128 denominator)
{
    const __int128 half = numerator < 0 ? -denominator : denominator;
    return static_cast<qint64>(
        std::clamp<__int128>((2 * numerator + half) / (2 * denominator), -largestAmount, largestAmount));
}

} // namespace

qint64 shareOf(qint64 amount, qint64 part, qint64 whole)
{
    return whole <= 0 ? 0 : rounded(static_cast<__int128>(amount) * part, whole);
}

std::optional<__int128> parseDecimal(const QString& text)
{
    static const QRegularExpression decimal(R"(\A(\d{1,11})(?:\.(\d{1,12}))?\z)");
    const QRegularExpressionMatch match = decimal.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return static_cast<__int128>(match.captured(1).toLongLong()) * decimalUnit
           + match.captured(2).leftJustified(12, '0').toLongLong();
}

bool isMetered(const Resource& price)
{
    return price.child("recurring")["usage_type"] == "metered";
}

qint64 amountFor(const Resource& price, qint64 quantity)
{
    return rounded(parseDecimal(price.text("unit_amount_decimal")).value_or(0) * quantity, decimalUnit);
}

qint64 discountOn(qint64 amount, const Resource& coupon)
{
    if (coupon.has("amount_off"))
        return std::clamp<qint64>(amount, 0, coupon.number("amount_off"));
    return shareOf(amount, coupon.number("_hundredths"), 10'000);
}

qint64 addInterval(qint64 from, const QString& interval, qint64 count)
{
    if (interval == u"day" || interval == u"week")
        return from + count * (interval == u"week" ? 7 * day : day);
    return QDateTime::fromSecsSinceEpoch(from, Qt::UTC)
        .addMonths(static_cast<int>(interval == u"year" ? 12 * count : count))
        .toSecsSinceEpoch();
}

qint64 periodEndAfter(qint64 anchor, const Resource& price, qint64 after)
{
    const Resource recurring = price.child("recurring");
    qint64 end = anchor;
    for (qint64 periods = 1; end <= after; ++periods)
        end = addInterval(anchor, recurring.text("interval"), periods * recurring.number("interval_count"));
    return end;
}

bool haveSameInterval(const Resource& price, const Resource& other)
{
    const auto every = [](const Resource& of) {
        return std::pair(of.child("recurring")["interval"], of.child("recurring")["interval_count"]);
    };
    return every(price) == every(other);
}

qint64 usageOf(const ObjectStore& store, const QString& meterId, const QString& customerId, qint64 start,
               qint64 end)
{
    qint64 sum = 0;
    for (const Resource& usage : store.all("_usage", customerId)) {
        if (usage["meter"] == meterId && usage.number("timestamp") >= start
            && usage.number("timestamp") < end)
            sum += usage.number("value");
    }
    return sum;
}

} // namespace billhook::sandbox
