#pragma once

#include "billing/subscription_state.h"

// Values in the reader's language and locale. Times are in displayZone().
namespace billhook {

/// `19 Dec 2026`
QString dayText(Instant at);
/// `19 Dec 2026, 09:14`
QString minuteText(Instant at);
/// `19 Dec 2026, 09:14:05`
QString secondText(Instant at);
/// `19 Dec 2026, 09:14 UTC`, for sentences that travel without the window's note of the time zone.
QString momentText(Instant at);
/// `19 Dec`
QString dayOfYearText(Instant at);
/// As dayText() and minuteText(), for a time that is already in the zone that it should be shown in.
QString calendarDayText(QDate day);
QString wallClockText(const QDateTime& local);

QString stateText(State state);
QString kindText(Kind kind);
/// Translates a Stripe status. An unknown status is returned unchanged.
QString statusText(const QString& status);
/// `$2.99 a month`, `$30.00 every 3 months`
QString rateText(const Money& amount, const QString& interval, qint64 intervalCount);
/// `otherwise` is for a price with no plain amount.
QString rateText(const Price& price, const QString& otherwise = {});

} // namespace billhook
