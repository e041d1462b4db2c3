#pragma once

#include "fixes/migration/run.h"
#include "ui/widgets/banner.h"

// What was done, and a line for each that was not.
namespace billhook::ui {

Notice noticeOf(const QList<FixOutcome>& outcomes);
Notice noticeOf(const MigrationOutcome& outcome);

} // namespace billhook::ui
