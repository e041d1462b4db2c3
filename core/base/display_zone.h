#pragma once

#include "base/instant.h"

#include <QTimeZone>

namespace billhook {

/// The zone in which times are written for this thread's audience. It is UTC for a program, and until another
/// is set. Any thread may call these.
QTimeZone displayZone();
/// An invalid zone means UTC.
void setDisplayZone(const QTimeZone& zone);

/// What a clock in displayZone() shows at that moment.
QDateTime inDisplayZone(Instant at);

} // namespace billhook
