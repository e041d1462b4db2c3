#pragma once

#include "billing/objects.h"

#include <QTimeZone>

// A period as people name it. A saved filter keeps the name, so that it moves on with the clock.
namespace billhook {

/// Takes `today`, `past`, `this-month`, `last-month`, `next-month`, `by-next-month`, `last-7-days` or
/// `next-7-days` with any number and also in `hours` or `minutes`, `2026-03`, `2026-03-09`, and
/// `2026-03-09..2026-04-01` with either end open. Days are whole, in `zone`, and both ends are in the period.
/// Empty for any other text.
std::optional<Period> periodNamed(const QString& name, Instant now, const QTimeZone& zone);

/// `Next 7 days`, `9 Mar 2026 to 1 Apr 2026`
QString periodText(const QString& name);

} // namespace billhook
