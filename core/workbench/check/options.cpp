#include "workbench/check/options.h"

#include "workbench/shell_words.h"

namespace billhook::workbench {

QString commandFor(const CheckOptions& options, const QString& workspaceFolder)
{
    QStringList words{"billhook-cli", "--workspace", shellWord(workspaceFolder), "check-handler"};
    const auto add = [&](const char* option, const QString& value) {
        if (!value.isEmpty())
            words << option << shellWord(value);
    };
    add("--to", options.to);
    add("--app", options.appId);
    add("--plan", options.plan);
    add("--status-url", options.statusUrl);
    add("--status-path", options.statusPath);
    add("--create-user", options.createUserUrl);
    add("--user", options.userPattern);
    add("--scenarios", options.scenarioFolder);
    if (options.sandboxPort)
        add("--sandbox-port", QString::number(*options.sandboxPort));
    if (options.timeout != CheckOptions::usualTimeout)
        add("--wait", QString::number(options.timeout.count()));
    if (options.isOldShape)
        add("--shape", "old");
    for (const QString& name : options.only)
        add("--only", name);
    if (options.hazards)
        add("--weather", Weather{*options.hazards}.text());
    if (options.seed != 1)
        add("--seed", QString::number(options.seed));
    return words.join(' ');
}

} // namespace billhook::workbench
