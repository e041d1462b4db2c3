#pragma once

#include "app/cli/command_line.h"

namespace billhook::cli {

/// What may follow the words that were `typed`: a word, a space and its help on each line. None means a file
/// or free text. The shells' scripts in packaging/completion ask for this, so they never fall behind.
QStringList completionsAfter(const QList<Command>& commands, const QStringList& typed, const QString& begun);

} // namespace billhook::cli
