#pragma once

#include <QString>

namespace billhook::test {

/// A file or folder of the project, such as `tests/formats`.
QString sourcePath(const QString& relative);
/// A file in resources/examples.
QString examplePath(const QString& name);
/// The built `billhook-cli`.
QString cliPath();

} // namespace billhook::test
