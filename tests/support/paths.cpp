#include "tests/support/paths.h"

namespace billhook::test {

QString sourcePath(const QString& relative)
{
    return BILLHOOK_SOURCE "/" + relative;
}

QString examplePath(const QString& name)
{
    return sourcePath("resources/examples/" + name);
}

QString cliPath()
{
    return BILLHOOK_CLI;
}

} // namespace billhook::test
