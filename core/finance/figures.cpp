#include "finance/figures.h"

#include "base/error.h"
#include "base/fraction.h"
#include "billing/words/words.h"

#include <QLocale>

namespace billhook::finance {
namespace {

qsizetype columnOf(const Table& table, const QString& key)
{
    return std::ranges::find(table.fields, key, &Field::key) - table.fields.begin();
}

std::function<FigureSources()> giving(const FigureSources& rows)
{
    return rows.isEmpty() ? nullptr : std::function<FigureSources()>([rows] { return rows; });
}

} // namespace

QString Figure::text(const QTimeZone& zone) const
{
    if (const auto* label = std::get_if<Label>(&value))
        return label->text;
    if (const auto* money = std::get_if<Money>(&value))
        return moneyText(*money);
    if (const auto* count = std::get_if<qint64>(&value))
        return textLocale().toString(*count);
    if (const auto* share = std::get_if<Percent>(&value))
        return textLocale().toString(double(share->hundredths) / 100, 'f', 2) + '%';
    const auto* at = std::get_if<Instant>(&value);
    return at ? calendarDayText(toUtc(*at).toTimeZone(zone).date()) : QString();
}

QJsonValue Figure::json() const
{
    if (const auto* label = std::get_if<Label>(&value))
        return label->id.isEmpty() ? QJsonValue() : label->id;
    if (const auto* share = std::get_if<Percent>(&value))
        return double(share->hundredths) / 100;
    if (const auto* at = std::get_if<Instant>(&value))
        return toIso(*at);
    return isNumber() ? amountIn(*this) : QJsonValue();
}

Figure labelled(const QString& id, const QString& text)
{
    return {Label{id, text}};
}

Figure currencyLabel(const QString& currency)
{
    return labelled(currency, currency.toUpper());
}

Figure sumOf(const FigureSources& rows, const QString& currency)
{
    std::optional<qint64> sum = 0;
    for (const FigureSource& row : rows) {
        sum = checkedSum(*sum, row.amount ? row.amount->minor : 0);
        if (!sum)
            throw Error(Text::tr("The amount of %1 is too large to add up.").arg(row.id));
    }
    return {Money{*sum, currency}, giving(rows)};
}

Figure countOf(const FigureSources& rows)
{
    return {qint64(rows.size()), giving(rows)};
}

Figure shareOf(qint64 part, qint64 whole, const FigureSources& rows)
{
    const std::optional<qint64> hundredths = (Fraction(part) * 10'000 / whole).rounded();
    return hundredths ? Figure{Percent{*hundredths}, giving(rows)} : Figure();
}

qint64 amountIn(const Figure& figure)
{
    if (const auto* money = std::get_if<Money>(&figure.value))
        return money->minor;
    const auto* count = std::get_if<qint64>(&figure.value);
    return count ? *count : 0;
}

bool Table::isNumberColumn(qsizetype column) const
{
    return std::ranges::any_of(rows, [&](const QList<Figure>& row) { return row[column].isNumber(); });
}

Chart chartOf(const Table& table, Chart::Kind kind, const QString& labelKey, const QStringList& keys)
{
    const qsizetype currency = columnOf(table, "currency");
    Chart chart{kind, table.title, table.rows.value(0).value(currency).json().toString()};
    QList<QList<Figure>> rows = table.rows;
    rows.removeIf([&](const QList<Figure>& row) { return row[currency].json() != chart.currency; });
    if (rows.isEmpty())
        return {};

    if (labelKey.isEmpty()) {
        Chart::Series& series = chart.series.emplace_back(Chart::Series{table.title});
        for (const QString& key : keys) {
            chart.labels << table.fields[columnOf(table, key)].title;
            series.figures << rows.first()[columnOf(table, key)];
        }
        return chart;
    }
    for (const QList<Figure>& row : std::as_const(rows))
        chart.labels << row[columnOf(table, labelKey)].text(QTimeZone::utc());
    for (const QString& key : keys) {
        Chart::Series& series =
            chart.series.emplace_back(Chart::Series{table.fields[columnOf(table, key)].title});
        for (const QList<Figure>& row : std::as_const(rows))
            series.figures << row[columnOf(table, key)];
    }
    return chart;
}

} // namespace billhook::finance
