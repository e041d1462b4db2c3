#include "base/months.h"

#include "base/error.h"

#include <QLocale>

namespace billhook {

Month::Month(Instant inside, const QTimeZone& zone) : m_zone(zone)
{
    const QDate day = toUtc(inside).toTimeZone(zone).date();
    m_first = QDate(day.year(), day.month(), 1);
}

std::optional<Month> Month::named(const QString& name, const QTimeZone& zone)
{
    const QDate first = QDate::fromString(name.trimmed() + "-01", Qt::ISODate);
    return first.isValid() && name.trimmed().size() == 7 ? std::optional(Month(first, zone)) : std::nullopt;
}

Instant Month::start() const
{
    return fromUnix(m_first.startOfDay(m_zone).toSecsSinceEpoch());
}

QString Month::text() const
{
    return textLocale().toString(m_first, u"MMM yyyy");
}

QTimeZone timeZoneNamed(const QString& name)
{
    const QByteArray wanted = name.trimmed().toLatin1();
    if (wanted.isEmpty() || wanted.toUpper() == "UTC")
        return QTimeZone::utc();
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
        if (id.compare(wanted, Qt::CaseInsensitive) == 0)
            return QTimeZone(id);
    }
    throw Error(
        Text::tr("\"%1\" is not a time zone. Give one such as UTC or Europe/Berlin.").arg(name.left(80)));
}

} // namespace billhook
