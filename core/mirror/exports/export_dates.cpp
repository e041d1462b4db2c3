#include "mirror/exports/export_dates.h"

#include <QLocale>
#include <QRegularExpression>

namespace billhook {
namespace {

/// Stripe has nothing from before, and a time outside these is some other number.
constexpr int firstYear = 2000;
constexpr int lastYear = 2199;

/// By its name or the start of that, in the languages that the console has or that its users' spreadsheets
/// do.
int monthNamed(const QString& word)
{
    for (const auto language : {QLocale::English, QLocale::German, QLocale::French, QLocale::Spanish,
                                QLocale::Italian, QLocale::Portuguese, QLocale::Dutch}) {
        const QLocale locale(language);
        for (int month = 1; month <= 12 && word.size() >= 3; ++month) {
            if (locale.monthName(month).startsWith(word, Qt::CaseInsensitive))
                return month;
        }
    }
    return word.compare(u"Mrz", Qt::CaseInsensitive) == 0 ? 3 : 0;
}

QDate dateOf(const QString& year, int month, const QString& day)
{
    return {year.toInt() + (year.size() == 2 ? firstYear : 0), month, day.toInt()};
}

QDate dateIn(const QString& text, DateOrder order)
{
    static const QRegularExpression yearFirst(
        R"(\A(\d{4})(?|[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?|(\d\d)(\d\d))\z)");
    static const QRegularExpression yearLast(R"(\A(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d|\d{4})\z)");
    static const QRegularExpression dayThenName(
        R"(\A(?:\pL+, )?(\d\d?)(?:st|nd|rd|th)?[-./ ]+(\pL+)[-.,/ ]+(\d\d|\d{4})\z)");
    static const QRegularExpression nameThenDay(
        R"(\A(?:\pL+, )?(\pL+)[-./ ]+(\d\d?)(?:st|nd|rd|th)?[-,/ ]+(\d\d|\d{4})\z)");
    if (const auto m = yearFirst.match(text); m.hasMatch())
        return dateOf(m.captured(1), m.captured(2).toInt(), m.captured(3));
    if (const auto m = yearLast.match(text); m.hasMatch()) {
        // No country writes the month first with dots.
        const bool isDayFirst = order == DateOrder::DayFirst || m.captured(2) == u".";
        return dateOf(m.captured(4), m.captured(isDayFirst ? 3 : 1).toInt(), m.captured(isDayFirst ? 1 : 3));
    }
    if (const auto m = dayThenName.match(text); m.hasMatch())
        return dateOf(m.captured(3), monthNamed(m.captured(2)), m.captured(1));
    const auto m = nameThenDay.match(text);
    return m.hasMatch() ? dateOf(m.captured(3), monthNamed(m.captured(1)), m.captured(2)) : QDate();
}

/// A cell that has lost its format holds the days since 30 December 1899.
QDateTime fromSerialNumber(const QString& text, const QTimeZone& zone)
{
    constexpr double secondsInADay = 86'400;
    const QDateTime clock =
        QDateTime(QDate(1899, 12, 30), QTime(0, 0), Qt::UTC)
            .addSecs(qRound64(QString(text).replace(',', '.').toDouble() * secondsInADay));
    return {clock.date(), clock.time(), zone};
}

QDateTime dateAndTimeIn(const QString& text, DateOrder order, const QTimeZone& zone)
{
    static const QRegularExpression serial(R"(\A\d{5}([.,]\d+)?\z)");
    static const QRegularExpression unixTime(R"(\A\d{10}\z)");
    static const QRegularExpression clock(
        R"((?:T|,? | at )(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(?:(Z|UTC|GMT)|([+-]\d\d):?(\d\d)?)?\z)",
        QRegularExpression::CaseInsensitiveOption);
    if (text.contains(serial))
        return fromSerialNumber(text, zone);
    if (text.contains(unixTime))
        return toUtc(fromUnix(text.toLongLong()));

    const QRegularExpressionMatch m = clock.match(text);
    const QDate date = dateIn(m.hasMatch() ? text.left(m.capturedStart()) : text, order);
    int hour = m.captured(1).toInt();
    if (m.hasCaptured(4))
        hour = (hour % 12) + (m.captured(4).toLower() == u"p" ? 12 : 0);
    const QTime time(hour, m.captured(2).toInt(), m.captured(3).toInt());
    if (!date.isValid() || !time.isValid())
        return {};
    if (!m.hasCaptured(5) && !m.hasCaptured(6))
        return {date, time, zone};
    const int minutes = (std::abs(m.captured(6).toInt()) * 60) + m.captured(7).toInt();
    return {date, time, Qt::OffsetFromUTC, minutes * (m.captured(6).startsWith('-') ? -60 : 60)};
}

} // namespace

MaybeInstant timeInCell(const QString& cell, DateOrder order, const QTimeZone& zone)
{
    const QDateTime time = dateAndTimeIn(cell.simplified(), order, zone);
    const bool isPlausible =
        time.isValid() && time.date().year() >= firstYear && time.date().year() <= lastYear;
    return isPlausible ? MaybeInstant(fromUnix(time.toSecsSinceEpoch())) : std::nullopt;
}

} // namespace billhook
