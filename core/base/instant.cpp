#include "base/instant.h"

namespace billhook {

QDateTime toUtc(Instant at)
{
    return QDateTime::fromSecsSinceEpoch(toUnix(at), Qt::UTC);
}

QString toIso(Instant at)
{
    // Each log line has one, and QDateTime takes ten times as long.
    const std::time_t seconds = toUnix(at);
    std::tm parts{};
    std::array<char, 32> text{};
    const bool hasFourDigits = gmtime_r(&seconds, &parts) && parts.tm_year >= -900 && parts.tm_year < 8100;
    return hasFourDigits && std::strftime(text.data(), text.size(), "%FT%TZ", &parts) > 0
               ? QString::fromLatin1(text.data())
               : toUtc(at).toString(Qt::ISODate);
}

MaybeInstant fromIso(const QString& text)
{
    const QString trimmed = text.trimmed();
    const bool dateAlone = trimmed.size() == 10;
    for (const char* suffix : {dateAlone ? "T00:00:00Z" : "Z", ""}) {
        const QDateTime parsed = QDateTime::fromString(trimmed + suffix, Qt::ISODateWithMs);
        if (parsed.isValid() && parsed.timeSpec() != Qt::LocalTime)
            return fromUnix(parsed.toSecsSinceEpoch());
    }
    return std::nullopt;
}

MaybeInstant earliest(MaybeInstant a, MaybeInstant b)
{
    if (a && b)
        return std::min(*a, *b);
    return a ? a : b;
}

} // namespace billhook
