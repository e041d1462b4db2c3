#include "app/cli/commands/commands.h"
#include "base/json.h"
#include "billing/apps_file.h"
#include "mirror/apps/apps.h"
#include "mirror/apps/env_import.h"

namespace billhook::cli {
namespace {

QMap<QString, QString> chosenTiers(const Invocation& call)
{
    QMap<QString, QString> tiers;
    for (const QString& choice : call.texts("--tier")) {
        const QStringList parts = choice.split('=');
        if (parts.size() != 2 || parts.contains(QString()))
            throw UsageError(Text::tr("--tier must be PLAN=TIER, such as annual=pro."));
        tiers[parts.first().toLower()] = parts.last();
    }
    return tiers;
}

Exit runImportEnv(Invocation& call)
{
    const QMap<QString, QString> tiers = chosenTiers(call);
    const EnvImport result =
        importEnvFile(call.workspace(), call.database(), call.text("FILE"), call.text("--app"), tiers);

    QJsonArray skipped;
    QList<QStringList> table{{Text::tr("Line") + '>', Text::tr("Skipped"), Text::tr("Because")}};
    for (const SkippedVariable& variable : result.skipped) {
        skipped << QJsonObject{
            {"name", orNull(variable.name)}, {"line", variable.line}, {"reason", variable.reason}};
        table << QStringList{QString::number(variable.line), variable.name, variable.reason};
    }
    if (call.wantsJson()) {
        printJson(QJsonObject{{"app", writeApps({result.app})[u"apps"].toArray().first()},
                              {"secrets", QJsonArray::fromStringList(result.storedSecrets)},
                              {"skipped", skipped}});
        return Exit::Done;
    }
    printApp(result.app);
    if (!skipped.isEmpty())
        printTable(table);
    if (!result.storedSecrets.isEmpty())
        printLine(Text::tr("Stored in the keychain: %1.").arg(result.storedSecrets.join(", ")));
    for (const QString& sentence : describeEdit(result.edit))
        printLine(sentence);
    return Exit::Done;
}

} // namespace

Command appsImportEnvCommand()
{
    return {"apps import-env",
            Text::tr("Make or update an app from the .env that it already has"),
            {{"FILE", Text::tr("A .env file, or - for standard input"), Option::Required},
             {"--app ID", Text::tr("The app's id"), Option::Required},
             {"--tier PLAN=TIER", Text::tr("Overrides the tier proposed for a plan; may be repeated"),
              Option::Repeatable}},
            runImportEnv};
}

} // namespace billhook::cli
