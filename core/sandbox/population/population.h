#pragma once

#include "sandbox/sandbox.h"

namespace billhook::sandbox {

/// Eighteen months.
constexpr qint64 populationDays = 548;

/// Simulates a business that sells the example apps, by calling the sandbox's own routes and advancing its
/// clock to `end`. The same seed gives the same history. `proceed` is called for each day, and cancels by
/// returning false. Returns whether `end` was reached.
bool populate(Sandbox& sandbox, int customers, quint32 seed, qint64 end,
              const std::function<bool(qint64 day, qint64 days)>& proceed);

} // namespace billhook::sandbox
