#pragma once

#include "base/instant.h"

#include <QTimeZone>

namespace billhook {

/// A calendar month in one time zone.
class Month {
public:
    Month(Instant inside, const QTimeZone& zone);
    /// Parses `2026-03`. Empty for any other format.
    static std::optional<Month> named(const QString& name, const QTimeZone& zone);

    Instant start() const;
    /// The month's last second.
    Instant last() const { return plus(1).start() - std::chrono::seconds(1); }
    Month plus(int months) const { return {m_first.addMonths(months), m_zone}; }

    /// `2026-03`
    QString name() const { return m_first.toString(u"yyyy-MM"); }
    /// `Mar 2026`
    QString text() const;

private:
    Month(QDate first, const QTimeZone& zone) : m_first(first), m_zone(zone) {}

    QDate m_first;
    QTimeZone m_zone;
};

/// Looks up an IANA name, ignoring case. An empty name means UTC. Throws an Error for an unknown name.
QTimeZone timeZoneNamed(const QString& name);

} // namespace billhook
