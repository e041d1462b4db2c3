#pragma once

#include "app/cli/terminal.h"

namespace billhook::cli {

/// A progress bar that turns the first Ctrl+C into a wish to stop, and then prints `notice`. A second Ctrl+C
/// ends the program.
Progress stoppableBar(const QString& label, const QString& notice);

} // namespace billhook::cli
