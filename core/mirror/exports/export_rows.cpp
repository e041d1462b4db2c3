#include "mirror/exports/export_rows.h"

#include "base/error.h"
#include "mirror/exports/export_amounts.h"

#include <QRegularExpression>

namespace billhook {

ExportRows::ExportRows(const CsvText& text, ExportHeader header) : m_header(std::move(header))
{
    text.readRows(m_header.csv(), [this](const CsvRow& row) { m_rows << row; });
    // Some programs leave out the empty cells at the end of any row, so a short one alone proves nothing.
    const auto isShort = [this](const CsvRow& row) { return row.cells.size() < m_header.csv().names.size(); };
    if (!text.endsWithLineBreak() && std::ranges::count_if(m_rows, isShort) == 1 && isShort(m_rows.last()))
        m_cutLine = m_rows.last().line;
    findZones();
    findDateOrder();
    for (qsizetype i = 0; i < m_rows.size() && !m_decimalMark; ++i)
        m_decimalMark = decimalMarkIn(this->text(m_rows.at(i), "Amount"));
}

void ExportRows::findZones()
{
    for (const QString column : {"Created", "Start Date", "Current Period Start", "Current Period End",
                                 "Trial Start", "Trial End", "Cancel At", "Canceled At", "Ended At"}) {
        if (!m_header.has(column))
            continue;
        const QString name = m_header.zoneOf(column);
        m_zones[column] =
            name.isEmpty() || name.toUpper() == u"UTC" ? QTimeZone::utc() : QTimeZone(name.toUtf8());
        if (!m_zones[column].isValid())
            throw Error(Text::tr("the time zone %1 of the column %2 is unknown; export it again in UTC")
                            .arg(name.left(60), column));
    }
}

void ExportRows::findDateOrder()
{
    std::optional<ExportNote> firstUnclear;
    for (const CsvRow& row : std::as_const(m_rows)) {
        for (const QString& column : m_zones.keys()) {
            // Most exports are as Stripe wrote them, with the year first.
            if (const QString cell = text(row, column); cell.isEmpty() || cell.indexOf('-') == 4)
                continue;
            const MaybeInstant dayFirst = timeAs(DateOrder::DayFirst, row, column);
            const MaybeInstant monthFirst = timeAs(DateOrder::MonthFirst, row, column);
            if (dayFirst.has_value() != monthFirst.has_value()) {
                m_dateOrder = dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
                return;
            }
            if (dayFirst != monthFirst && !firstUnclear)
                firstUnclear = ExportNote{row.line, text(row, column)};
        }
    }
    const std::optional<DateOrder> order = firstUnclear ? orderByPeriods() : m_dateOrder;
    if (order)
        m_dateOrder = *order;
    else
        m_unclearDate = firstUnclear;
}

/// From 3/1 to 4/1 is a month in one order, and a day in the other.
std::optional<DateOrder> ExportRows::orderByPeriods() const
{
    const auto countFitting = [this](DateOrder order) {
        return std::ranges::count_if(m_rows, [&](const CsvRow& row) {
            const QString interval = m_header.has("Interval") ? text(row, "Interval").toLower() : "month";
            return intervalsIn(interval, timeAs(order, row, "Current Period Start"),
                               timeAs(order, row, "Current Period End"))
                   == 1;
        });
    };
    const auto dayFirst = countFitting(DateOrder::DayFirst);
    const auto monthFirst = countFitting(DateOrder::MonthFirst);
    if (dayFirst == monthFirst)
        return std::nullopt;
    return dayFirst > monthFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

QString ExportRows::flawIn(const CsvRow& row) const
{
    return row.line == m_cutLine ? Text::tr("the file ends in the middle of this row")
                                 : misalignmentOf(row, m_header.csv());
}

QString ExportRows::text(const CsvRow& row, const QString& column) const
{
    return row.cells.value(m_header.placeOf(column));
}

QString ExportRows::id(const CsvRow& row, const QString& column, const QString& prefix) const
{
    static const QRegularExpression form(R"(\A[\w-]{1,255}\z)");
    const QString id = text(row, column);
    // A guest's id begins with gcus_.
    if (!id.contains(form) || !(id.startsWith(prefix) || id.startsWith('g' + prefix)))
        throw Error(Text::tr("%1 must be an id that begins with %2").arg(column, prefix));
    return id;
}

MaybeInstant ExportRows::timeAs(DateOrder order, const CsvRow& row, const QString& column) const
{
    const QString cell = text(row, column);
    return cell.isEmpty() ? std::nullopt : timeInCell(cell, order, m_zones.value(column));
}

MaybeInstant ExportRows::time(const CsvRow& row, const QString& column) const
{
    const MaybeInstant at = timeAs(m_dateOrder, row, column);
    if (!at && !text(row, column).isEmpty())
        refuse(row, column, "2026-03-14 10:22");
    return m_unclearDate && at != timeAs(DateOrder::MonthFirst, row, column) ? std::nullopt : at;
}

std::optional<bool> ExportRows::flag(const CsvRow& row, const QString& column) const
{
    // A spreadsheet writes these in its own language.
    static const QStringList yes =
        QString("true yes y t 1 wahr vrai verdadero verdadeiro vero waar sant prawda").split(' ');
    static const QStringList no = QString("false no n f 0 falsch faux falso onwaar falskt fałsz").split(' ');
    const QString word = text(row, column).toLower();
    if (word.isEmpty())
        return std::nullopt;
    if (!yes.contains(word) && !no.contains(word))
        refuse(row, column, "true");
    return yes.contains(word);
}

std::optional<qint64> ExportRows::count(const CsvRow& row, const QString& column) const
{
    static const QRegularExpression whole(
        R"(\A([0-9]{1,12}|[1-9][0-9]{0,2}(?:[.,' ][0-9]{3}){1,3})(?:[.,]00?)?\z)");
    const QString cell = text(row, column).simplified();
    if (cell.isEmpty())
        return std::nullopt;
    const QRegularExpressionMatch match = whole.match(cell);
    if (!match.hasMatch())
        refuse(row, column, "3");
    return match.captured(1).removeIf([](QChar c) { return !c.isDigit(); }).toLongLong();
}

QString ExportRows::amount(const CsvRow& row, const QString& currency) const
{
    const QString cell = text(row, "Amount");
    const std::optional<QString> minor =
        cell.isEmpty() ? cell : minorUnitsInCell(cell, currency, m_decimalMark);
    if (!minor)
        refuse(row, "Amount", "1234.00");
    return *minor;
}

void ExportRows::refuse(const CsvRow& row, const QString& column, const QString& wanted) const
{
    throw Error(Text::tr("%1 is \"%2\", which cannot be read for sure; write it like %3")
                    .arg(column, text(row, column).simplified().left(40), wanted));
}

qint64 intervalsIn(const QString& interval, MaybeInstant start, MaybeInstant end)
{
    if (!start || end <= start)
        return 0;
    const QDate from = toUtc(*start).date();
    const QDate until = toUtc(*end).date();
    const qint64 days = from.daysTo(until);
    if (interval == u"day")
        return days;
    if (interval == u"week")
        return days % 7 == 0 ? days / 7 : 0;
    // A period that is anchored on the 31st begins or ends earlier in a shorter month.
    const bool isSameDay = from.day() == until.day() || std::min(from.day(), until.day()) >= 28;
    const int months = isSameDay ? ((until.year() - from.year()) * 12) + until.month() - from.month() : 0;
    if (interval == u"year")
        return months % 12 == 0 ? months / 12 : 0;
    return interval == u"month" ? months : 0;
}

} // namespace billhook
