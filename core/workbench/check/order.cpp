#include "workbench/check/order.h"

#include "workbench/shell_words.h"

namespace billhook::workbench {

QString commandFor(const CheckOrder& order, const QString& workspaceFolder)
{
    QStringList words{"billhook-cli", "--workspace", shellWord(workspaceFolder), "check-handler"};
    const auto add = [&](const char* option, const QString& value) {
        if (!value.isEmpty())
            words << option << shellWord(value);
    };
    add("--to", order.to);
    add("--app", order.appId);
    add("--plan", order.plan);
    add("--status-url", order.statusUrl);
    add("--status-path", order.statusPath);
    add("--create-user", order.createUserUrl);
    add("--user", order.userPattern);
    add("--scenarios", order.scenarioFolder);
    if (order.sandboxPort)
        add("--sandbox-port", QString::number(*order.sandboxPort));
    if (order.patience != CheckOrder::usualPatience)
        add("--wait", QString::number(order.patience.count()));
    if (order.isOldShape)
        add("--shape", "old");
    for (const QString& name : order.only)
        add("--only", name);
    if (order.hazards)
        add("--weather", Weather{*order.hazards}.text());
    if (order.seed != 1)
        add("--seed", QString::number(order.seed));
    return words.join(' ');
}

} // namespace billhook::workbench
