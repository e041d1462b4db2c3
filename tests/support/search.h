#pragma once

#include "workspace/workspace.h"

namespace billhook::test {

/// Where any of these texts can be read, in any letter case: in the bytes of the folder's files, and in each
/// stored value once it is decompressed. With `Key::Used`, also once it is decrypted.
enum class Key { Withheld, Used };
QStringList placesOf(const QStringList& texts, const Workspace& workspace, Key key = Key::Withheld);
QStringList filesWith(const QStringList& texts, const QString& folder);

} // namespace billhook::test
