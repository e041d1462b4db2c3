#pragma once

#include <QString>

namespace billhook::workbench {

/// One argument for a POSIX shell, quoted if it has to be.
QString shellWord(const QString& text);

/// A command that prints exactly these bytes, and is itself one line of plain ASCII.
QString printCommand(const QByteArray& bytes);

} // namespace billhook::workbench
