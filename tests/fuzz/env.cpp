#include "billing/apps_file.h"
#include "mirror/apps/env_app.h"
#include "tests/fuzz/targets.h"

#include <QSet>

namespace billhook::fuzz {
namespace {

bool isSameVariable(const EnvVariable& a, const EnvVariable& b)
{
    return a.name == b.name && a.value == b.value && a.line == b.line;
}

} // namespace

/// The input is a `.env`.
void fuzzEnv(const QByteArray& input)
{
    QString text = QString::fromUtf8(input);
    const auto variables = unlessRefused([&] { return readEnvFile(text); });
    if (!variables)
        return;
    const qsizetype lines = text.count('\n') + text.count('\r') + 1;
    QSet<QString> names;
    for (const EnvVariable& variable : *variables) {
        require(variable.line >= 1 && variable.line <= lines, "each variable is on a line of the file");
        require(variable.name.isEmpty() || !names.contains(variable.name), "each name comes once");
        require(!variable.name.isEmpty() || variable.value.isEmpty(), "a stray line's text is left out");
        names << variable.name;
    }
    if (!text.contains('\r'))
        require(std::ranges::equal(*variables, readEnvFile(text.replace("\n", "\r\n")), isSameVariable),
                "Windows' line ends change nothing");

    if (const auto read = unlessRefused([&] { return appFromEnv({{"id", "shop"}}, *variables, {}); })) {
        const QJsonObject file = writeApps({read->app});
        require(writeApps(readApps(file)) == file, "the app can be saved and read again");
    }
}

} // namespace billhook::fuzz
