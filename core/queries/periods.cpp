#include "queries/periods.h"

#include "base/months.h"
#include "base/text.h"

#include <QRegularExpression>

namespace billhook {
namespace {

/// A period that is counted from now.
struct Stretch {
    bool isAhead = false;
    int count = 0;
    QString unit{};
};

std::optional<Stretch> stretchNamed(const QString& name)
{
    static const QRegularExpression form(R"(\A(last|next)-([1-9][0-9]{0,3})-(minutes|hours|days)\z)");
    const QRegularExpressionMatch match = form.match(name);
    if (!match.hasMatch())
        return std::nullopt;
    return Stretch{match.captured(1) == u"next", match.captured(2).toInt(), match.captured(3)};
}

/// An invalid day leaves that end open.
Period wholeDays(QDate first, QDate last, const QTimeZone& zone)
{
    return {first.isValid() ? fromUnix(first.startOfDay(zone).toSecsSinceEpoch()) : MaybeInstant(),
            last.isValid() ? fromUnix(last.endOfDay(zone).toSecsSinceEpoch()) : MaybeInstant()};
}

Period periodOf(const Stretch& stretch, Instant now, const QTimeZone& zone)
{
    if (stretch.unit == u"days") {
        const QDate today = toUtc(now).toTimeZone(zone).date();
        return stretch.isAhead ? wholeDays(today, today.addDays(stretch.count), zone)
                               : wholeDays(today.addDays(-stretch.count), {}, zone);
    }
    const std::chrono::minutes length(stretch.unit == u"hours" ? 60 * stretch.count : stretch.count);
    return stretch.isAhead ? Period{now, now + length} : Period{now - length};
}

QDate dayNamed(const QString& name)
{
    return name.size() == 10 ? QDate::fromString(name, Qt::ISODate) : QDate();
}

std::optional<std::pair<QDate, QDate>> daysNamed(const QString& name)
{
    const QStringList ends = name.split("..");
    const auto isDayOrOpen = [](const QString& end) { return end.isEmpty() || dayNamed(end).isValid(); };
    if (ends.size() > 2 || ends.join(QString()).isEmpty() || !std::ranges::all_of(ends, isDayOrOpen))
        return std::nullopt;
    return std::pair(dayNamed(ends.first()), dayNamed(ends.last()));
}

QString stretchText(const Stretch& stretch)
{
    if (stretch.unit == u"days")
        return stretch.isAhead ? Text::tr("Next %n day(s)", nullptr, stretch.count)
                               : Text::tr("Last %n day(s)", nullptr, stretch.count);
    if (stretch.unit == u"hours")
        return stretch.isAhead ? Text::tr("Next %n hour(s)", nullptr, stretch.count)
                               : Text::tr("Last %n hour(s)", nullptr, stretch.count);
    return stretch.isAhead ? Text::tr("Next %n minute(s)", nullptr, stretch.count)
                           : Text::tr("Last %n minute(s)", nullptr, stretch.count);
}

QString daysText(QDate first, QDate last)
{
    const auto text = [](QDate day) { return textLocale().toString(day, u"d MMM yyyy"); };
    if (!first.isValid())
        return Text::tr("Up to %1", "a day").arg(text(last));
    if (!last.isValid())
        return Text::tr("From %1 on").arg(text(first));
    return first == last ? text(first) : text(first) + " – " + text(last);
}

} // namespace

std::optional<Period> periodNamed(const QString& name, Instant now, const QTimeZone& zone)
{
    const Month present(now, zone);
    const QDate today = toUtc(now).toTimeZone(zone).date();
    if (name == u"today")
        return wholeDays(today, today, zone);
    if (name == u"past")
        return Period{{}, now};
    if (name == u"by-next-month")
        return Period{{}, present.plus(1).last()};
    const qsizetype near = QStringList{"last-month", "this-month", "next-month"}.indexOf(name);
    if (const auto month = near < 0 ? Month::named(name, zone) : present.plus(static_cast<int>(near) - 1))
        return Period{month->start(), month->last()};
    if (const std::optional<Stretch> stretch = stretchNamed(name))
        return periodOf(*stretch, now, zone);
    const auto days = daysNamed(name);
    return days ? std::optional(wholeDays(days->first, days->second, zone)) : std::nullopt;
}

QString periodText(const QString& name)
{
    if (const std::optional<Month> month = Month::named(name, QTimeZone::utc()))
        return month->text();
    if (const std::optional<Stretch> stretch = stretchNamed(name))
        return stretchText(*stretch);
    if (const auto days = daysNamed(name))
        return daysText(days->first, days->second);
    const QHash<QString, QString> texts{
        {"today", Text::tr("Today")},           {"past", Text::tr("Already past")},
        {"last-month", Text::tr("Last month")}, {"this-month", Text::tr("This month")},
        {"next-month", Text::tr("Next month")}, {"by-next-month", Text::tr("By the end of next month")}};
    return texts.value(name, name);
}

} // namespace billhook
