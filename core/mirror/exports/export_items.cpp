#include "mirror/exports/export_items.h"

#include "base/error.h"
#include "base/json.h"

#include <QRegularExpression>

namespace billhook {
namespace {

/// Stripe writes `month`. People who edit the file write `Monthly` or `every 3 months`.
void readInterval(ExportedItem& item, const QString& cell)
{
    static const QRegularExpression form(
        R"(\A(?:every )?(?:([1-9][0-9]{0,2}) ?)?(day|week|month|year)(?:s|ly)?\z)");
    static const QHash<QString, QString> synonyms{
        {"daily", "day"}, {"quarterly", "3 months"}, {"annual", "year"}, {"annually", "year"}};
    const QString words = cell.simplified().toLower();
    const QRegularExpressionMatch match = form.match(synonyms.value(words, words));
    if (!match.hasMatch())
        throw Error(Text::tr("Interval is \"%1\"; write day, week, month or year").arg(words.left(40)));
    item.interval = match.captured(2);
    item.intervalCount = match.captured(1).toLongLong();
}

QString intervalOfPeriod(const Period& period)
{
    for (const char* interval : {"year", "month", "week"}) {
        if (intervalsIn(interval, period.start, period.end) > 0)
            return interval;
    }
    return {};
}

} // namespace

QJsonValue unixOrNull(MaybeInstant at)
{
    return at ? toUnix(*at) : QJsonValue();
}

ExportedItem itemInRow(const ExportRows& rows, const CsvRow& row, const FindPrice& findPrice)
{
    static const QRegularExpression currencyCode(R"(\A([a-z]{3})?\z)");
    ExportedItem item{
        .line = row.line,
        .priceId = rows.text(row, rows.header().has("Price ID") ? "Price ID" : "Plan"),
        .productId = rows.text(row, "Product ID"),
        .currency = rows.text(row, "Currency").toLower(),
        .quantity = rows.count(row, "Quantity"),
        .period = Period{rows.time(row, "Current Period Start"), rows.time(row, "Current Period End")}};
    if (!item.currency.contains(currencyCode))
        throw Error(Text::tr("Currency is \"%1\"; write a code such as usd").arg(item.currency.left(40)));
    if (item.currency.isEmpty())
        item.currency = findPrice(item.priceId).value_or(Price()).currency;
    if (!item.currency.isEmpty())
        item.amount = rows.amount(row, item.currency);

    // A trial's length says nothing of the price.
    const Period billed = rows.text(row, "Status").toLower() == u"trialing" ? Period() : item.period;
    if (const QString interval = rows.text(row, "Interval"); !interval.isEmpty())
        readInterval(item, interval);
    else
        item.interval = intervalOfPeriod(billed);
    if (item.intervalCount == 0)
        item.intervalCount = intervalsIn(item.interval, billed.start, billed.end);
    return item;
}

void ExportedPrices::add(const ExportedItem& item)
{
    Sightings& seen = m_prices[{item.priceId, item.currency}];
    if (!item.amount.isEmpty() && item.quantity != 0)
        seen.amounts[item.quantity.value_or(1)] = item.amount;
    if (item.intervalCount > 0)
        ++seen.rowsByIntervalCount[item.intervalCount];
}

bool ExportedPrices::isUnitAssumed(const ExportedItem& item) const
{
    return item.quantity > 1 && m_prices.value({item.priceId, item.currency}).amounts.size() == 1;
}

/// Empty for amounts that are neither the same nor in step with the quantity, as a tiered price's are.
QString ExportedPrices::unitAmountOf(const ExportedItem& item) const
{
    const QMap<qint64, QString> amounts = m_prices.value({item.priceId, item.currency}).amounts;
    if (item.quantity.value_or(1) == 1 || std::ranges::count(amounts, item.amount) == amounts.size())
        return item.amount;
    const qint64 unit = amounts.first().toLongLong() / amounts.firstKey();
    for (auto amount = amounts.begin(); amount != amounts.end(); ++amount) {
        if (QString::number(checkedProduct(unit, amount.key()).value_or(-1)) != *amount)
            return {};
    }
    return QString::number(unit);
}

QJsonObject ExportedPrices::jsonOf(const ExportedItem& item) const
{
    QJsonObject price{{"id", item.priceId},
                      {"object", "price"},
                      {"product", orNull(item.productId)},
                      {"currency", orNull(item.currency)}};
    if (const QString unit = unitAmountOf(item); !unit.isEmpty()) {
        price["unit_amount_decimal"] = unit;
        price["unit_amount"] = unit.contains('.') ? QJsonValue() : unit.toLongLong();
    }
    if (!item.interval.isEmpty()) {
        const QMap<qint64, qint64> counts = m_prices.value({item.priceId, item.currency}).rowsByIntervalCount;
        const qint64 usual = counts.isEmpty() ? 1 : std::max_element(counts.begin(), counts.end()).key();
        price["recurring"] = QJsonObject{{"interval", item.interval}, {"interval_count", usual}};
    }
    return {{"object", "subscription_item"},
            {"price", price},
            {"quantity", orNull(item.quantity)},
            {"current_period_start", unixOrNull(item.period.start)},
            {"current_period_end", unixOrNull(item.period.end)}};
}

} // namespace billhook
