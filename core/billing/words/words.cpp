#include "billing/words/words.h"

#include "base/display_zone.h"
#include "base/error.h"
#include "billing/kind_info.h"

#include <QRegularExpression>

namespace billhook {
namespace {

/// Qt has no medium date format, so this shortens the locale's long one.
QString mediumDateFormat(const QLocale& locale)
{
    static const QRegularExpression weekday(R"([,\s]*dddd[,\s]*)");
    return locale.dateFormat(QLocale::LongFormat).remove(weekday).replace("MMMM", "MMM");
}

/// `CET`, or `UTC+07:00` for a zone that has no letters.
QString zoneText(Instant at)
{
    const QString letters = displayZone().abbreviation(toUtc(at));
    return !letters.isEmpty() && letters.front().isLetter() ? letters
                                                            : inDisplayZone(at).timeZoneAbbreviation();
}

} // namespace

QString calendarDayText(QDate day)
{
    const QLocale locale = textLocale();
    return locale.toString(day, mediumDateFormat(locale));
}

QString wallClockText(const QDateTime& local)
{
    return calendarDayText(local.date()) + ", " + textLocale().toString(local.time(), u"HH:mm");
}

QString dayText(Instant at)
{
    return calendarDayText(inDisplayZone(at).date());
}

QString dayOfYearText(Instant at)
{
    static const QRegularExpression year(R"([,\s]*y+)");
    const QLocale locale = textLocale();
    return locale.toString(inDisplayZone(at).date(), mediumDateFormat(locale).remove(year));
}

QString minuteText(Instant at)
{
    return wallClockText(inDisplayZone(at));
}

QString secondText(Instant at)
{
    return dayText(at) + ", " + textLocale().toString(inDisplayZone(at).time(), u"HH:mm:ss");
}

QString momentText(Instant at)
{
    return minuteText(at) + ' ' + zoneText(at);
}

QString stateText(State state)
{
    const std::array words{Text::tr("Trialing"),      Text::tr("Active"), Text::tr("Grace"),
                           Text::tr("Lapsed"),        Text::tr("Paused"), Text::tr("Ended"),
                           Text::tr("None", "access")};
    return words.at(static_cast<size_t>(state));
}

QString kindText(Kind kind)
{
    return Text::tr(infoOf(kind).title);
}

QString statusText(const QString& status)
{
    static const QHash<QString, const char*> words{
        {"active", QT_TRANSLATE_NOOP("Text", "Active")},
        {"canceled", QT_TRANSLATE_NOOP("Text", "Cancelled")},
        {"complete", QT_TRANSLATE_NOOP("Text", "Complete")},
        {"deleted", QT_TRANSLATE_NOOP("Text", "Deleted")},
        {"draft", QT_TRANSLATE_NOOP("Text", "Draft")},
        {"expired", QT_TRANSLATE_NOOP("Text", "Expired")},
        {"failed", QT_TRANSLATE_NOOP("Text", "Failed")},
        {"incomplete", QT_TRANSLATE_NOOP("Text", "Incomplete")},
        {"incomplete_expired", QT_TRANSLATE_NOOP("Text", "Never paid")},
        {"lost", QT_TRANSLATE_NOOP("Text", "Lost")},
        {"needs_response", QT_TRANSLATE_NOOP("Text", "Needs response")},
        {"open", QT_TRANSLATE_NOOP("Text", "Open")},
        {"paid", QT_TRANSLATE_NOOP("Text", "Paid")},
        {"past_due", QT_TRANSLATE_NOOP("Text", "Past due")},
        {"paused", QT_TRANSLATE_NOOP("Text", "Paused")},
        {"pending", QT_TRANSLATE_NOOP("Text", "Pending")},
        {"succeeded", QT_TRANSLATE_NOOP("Text", "Succeeded")},
        {"trialing", QT_TRANSLATE_NOOP("Text", "Trialing")},
        {"uncollectible", QT_TRANSLATE_NOOP("Text", "Written off")},
        {"unpaid", QT_TRANSLATE_NOOP("Text", "Unpaid")},
        {"under_review", QT_TRANSLATE_NOOP("Text", "Under review")},
        {"void", QT_TRANSLATE_NOOP("Text", "Void")},
        {"issued", QT_TRANSLATE_NOOP("Text", "Issued")},
        {"prevented", QT_TRANSLATE_NOOP("Text", "Prevented")},
        {"warning_closed", QT_TRANSLATE_NOOP("Text", "Inquiry closed")},
        {"warning_needs_response", QT_TRANSLATE_NOOP("Text", "Inquiry needs response")},
        {"warning_under_review", QT_TRANSLATE_NOOP("Text", "Inquiry under review")},
        {"won", QT_TRANSLATE_NOOP("Text", "Won")},
    };
    return words.contains(status) ? Text::tr(words[status]) : status;
}

QString rateText(const Money& amount, const QString& interval, qint64 intervalCount)
{
    const int n = static_cast<int>(std::clamp<qint64>(intervalCount, 1, 9999));
    QString pattern = "%1";
    if (interval == u"day")
        pattern = Text::tr("%1 every %n day(s)", nullptr, n);
    else if (interval == u"week")
        pattern = Text::tr("%1 every %n week(s)", nullptr, n);
    else if (interval == u"month")
        pattern = Text::tr("%1 every %n month(s)", nullptr, n);
    else if (interval == u"year")
        pattern = Text::tr("%1 every %n year(s)", nullptr, n);
    return pattern.arg(moneyText(amount));
}

QString rateText(const Price& price, const QString& otherwise)
{
    return price.unitAmount
               ? rateText({*price.unitAmount, price.currency}, price.interval, price.intervalCount)
               : otherwise;
}

} // namespace billhook
