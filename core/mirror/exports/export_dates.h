#pragma once

#include "base/instant.h"

#include <QTimeZone>

// Times as Stripe exports them, and as spreadsheets save them again.
namespace billhook {

/// How to read a date like 3/4/2026.
enum class DateOrder { DayFirst, MonthFirst };

/// Empty if the text is no time in that order. Without an offset of its own, it is in `zone`.
MaybeInstant timeInCell(const QString& cell, DateOrder order, const QTimeZone& zone);

} // namespace billhook
