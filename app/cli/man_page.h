#pragma once

#include "app/cli/command_line.h"

namespace billhook::cli {

/// The commands and their options, as a section of a man page. Installing puts it into billhook-cli(1).
QStringList commandsAsRoff(const QList<Command>& commands);

} // namespace billhook::cli
