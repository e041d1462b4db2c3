#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "app/cli/terminal.h"
#include "base/json.h"
#include "fixes/reconcile/table_link.h"
#include "queries/json_views.h"
#include "store/app_rows.h"

namespace billhook::cli {
namespace {

QJsonObject tableJson(UsersTable table)
{
    table.columns.removeIf([](const auto& column) { return column.value() == u"-"; });
    return {{"app_id", table.appId},
            {"source", table.source},
            {"table", orNull(table.table)},
            {"columns", textsJson(byName(table.columns))},
            {"writing", nameOf(table.writing)}};
}

void printUsersTable(const UsersTable& table)
{
    printLine(table.appId);
    printFacts({{Text::tr("Source"), table.source},
                {Text::tr("Table"), table.table},
                {Text::tr("Columns"), columnsText(table.columns)},
                {Text::tr("Writing"), nameOf(table.writing)}});
}

Exit runUsersLink(Invocation& call)
{
    const QString password = call.has("--password-stdin") ? firstLineOfInput() : QString();
    CommandContext command(call, CommandContext::Stripe::Never, Text::tr("Reading the table"));
    const LinkedTable linked =
        linkUsersTable(command.context(), {call.text("--app"), call.text("SOURCE"), call.text("--table"),
                                           columnsByHand(call), password});
    printProblems(linked.firstCheck.problems);
    if (call.wantsJson()) {
        QJsonObject json = tableJson(linked.table);
        json["findings"] = toJsonArray(linked.firstCheck.findings);
        printJson(json);
        return Exit::Done;
    }
    printUsersTable(linked.table);
    printLine(Text::tr("The link is read-only. It has %Ln finding(s).", nullptr,
                       static_cast<int>(linked.firstCheck.findings.size())));
    return Exit::Done;
}

Exit runUsersUnlink(Invocation& call)
{
    CommandContext command(call, CommandContext::Stripe::Never, {});
    unlinkUsersTable(command.context(), call.text("--app"));
    call.wantsJson() ? printJson(QJsonObject{{"app_id", call.text("--app")}})
                     : printLine(Text::tr("The table is no longer linked."));
    return Exit::Done;
}

Exit runUsersShow(Invocation& call)
{
    const QList<UsersTable> tables = call.read(store::usersTables);
    QJsonArray json;
    for (const UsersTable& table : tables)
        json << tableJson(table);
    if (call.wantsJson())
        printJson(json);
    else if (tables.isEmpty())
        printLine(Text::tr("No users table is linked. Link one with `billhook-cli users link`."));
    else
        std::ranges::for_each(tables, printUsersTable);
    return Exit::Done;
}

} // namespace

QMap<QString, QString> columnsByHand(const Invocation& call)
{
    QMap<QString, QString> columns;
    for (const QString& pair : call.texts("--column")) {
        if (pair.section('=', 1).isEmpty())
            throw UsageError(Text::tr("--column takes FIELD=NAME, as in tier=plan."));
        columns[pair.section('=', 0, 0).trimmed()] = pair.section('=', 1);
    }
    return columns;
}

QList<Command> usersCommands()
{
    const Option app{"--app ID", Text::tr("The app"), Option::Required};
    return {
        Command{"users", Text::tr("Link each app's own users table")},
        Command{"users link",
                Text::tr("Link a table, read-only, and check it"),
                {Option{"SOURCE", Text::tr("postgresql://user@host/database, an SQLite file or a CSV file"),
                        Option::Required},
                 app, Option{"--table NAME", Text::tr("Default users; may be schema.table")}, columnOption(),
                 Option{"--password-stdin",
                        Text::tr("Read the password from standard input, into the keychain")}},
                runUsersLink},
        Command{"users unlink", Text::tr("Forget the link"), {app}, runUsersUnlink},
        Command{"users show", Text::tr("Print the links"), {}, runUsersShow}};
}

} // namespace billhook::cli
