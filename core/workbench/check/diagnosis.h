#pragma once

#include "workbench/check/report.h"
#include "workbench/check/shrinker.h"

namespace billhook::workbench {

/// Puts a failure into words: what happened, the events that show it, and its likely cause.
CheckResult describeFailure(const Failure& failure, const Script& script, const ScenarioPlans& plans,
                            bool isOldShape);

} // namespace billhook::workbench
