#pragma once

#include "app/cli/command_line.h"

namespace billhook::cli {

/// The completions after the words in `typed`, one on each line: a word, a space and its help. Empty means a
/// file or free text. The shell scripts in packaging/completion call this, so they never go out of date.
QStringList completionsAfter(const QList<Command>& commands, const QStringList& typed, const QString& begun);

} // namespace billhook::cli
