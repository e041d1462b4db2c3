#pragma once

#include "sandbox/sandbox.h"

namespace billhook::sandbox {

/// Eighteen months.
constexpr qint64 populationDays = 548;

/// Plays out the life of a business that sells the example apps, by calling the sandbox's own routes
/// and running its clock from where it is until `end`. The same seed gives the same history.
/// `proceed` hears of each day, and stops it by returning false. Gives whether it got to the end.
bool populate(Sandbox& sandbox, int customers, quint32 seed, qint64 end,
              const std::function<bool(qint64 day, qint64 days)>& proceed);

} // namespace billhook::sandbox
