#pragma once

#include "base/instant.h"

// Where the diagnostic log goes. Qt's own warnings go the same way, and every line is redacted.
namespace billhook {

/// For a command: plain lines on standard error.
void logAsText();

/// For a long-running program: lines of JSON on standard error, and in `file` if it is given. A file that has
/// passed 1 MB is kept as `file.1`, and begun anew.
void logAsJson(const Clock& realTime, const QString& file = {});

} // namespace billhook
