#include "sync/doctor.h"

#include "app/cli/commands/commands.h"
#include "demo/demo.h"
#include "sync/engine.h"

namespace billhook::cli {
namespace {

QList<Check> checksFor(Invocation& call)
{
    try {
        store::Database& db = call.database();
        return runChecks(call.workspace(), demoAccountOf(call.workspace()), db, call.secret(stripeKey),
                         call.secret(webhookSecret), systemTime);
    } catch (const store::StorageError& error) {
        const Check disk = checkDisk(call.workspace());
        if (disk.health != Health::Failed)
            throw;
        return {Check{"database", Health::Failed, error.message()}, disk};
    }
}

Exit runDoctor(Invocation& call)
{
    if (call.has("--exercise"))
        return runExercise(call);
    const QList<Check> checks = checksFor(call);
    const bool isWell = std::ranges::count(checks, Health::Failed, &Check::health) == 0;

    QJsonArray json;
    QList<QStringList> table{{Text::tr("Check"), Text::tr("Result"), Text::tr("Detail")}};
    for (const Check& check : checks) {
        json << QJsonObject{
            {"name", check.name}, {"result", nameOf(check.health)}, {"message", check.message}};
        table << QStringList{check.name, nameOf(check.health), check.message};
    }
    if (call.wantsJson())
        printJson(QJsonObject{{"ok", isWell}, {"checks", json}});
    else
        printTable(table);
    return isWell ? Exit::Done : Exit::FindingsRemain;
}

} // namespace

Command doctorCommand()
{
    return {
        "doctor",
        Text::tr("Check the workspace, its secrets and its account; exits with 3 if a check fails"),
        {Option{"--exercise", Text::tr("In test mode: instead, run every fix on made-up customers at Stripe, "
                                       "compare each preview with the result, and clean up")}},
        runDoctor};
}

} // namespace billhook::cli
