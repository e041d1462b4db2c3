#include "app/cli/commands/commands.h"
#include "app/cli/commands/row_filters.h"
#include "queries/support_queue.h"

namespace billhook::cli {
namespace {

QString listingCommand(const Invocation& call, const QueueItem& item)
{
    QString command = "list " + item.kind();
    if (item.filter)
        command += ' ' + optionsText(item.filter->terms);
    if (item.filter && call.has("--time-zone"))
        command += " --time-zone " + zoneOf(call).id();
    return command;
}

Exit runQueue(Invocation& call)
{
    const QTimeZone zone = zoneOf(call);
    call.refreshSummaries();
    QJsonObject json;
    QList<QStringList> table{{Text::tr("Count") + '>', Text::tr("What"), Text::tr("To see them")}};
    for (const QueueItem& item :
         call.read([&](store::Database& db) { return countedQueue(db, call.now(), zone); })) {
        json[item.name] = QJsonObject{{"count", item.count}, {"command", listingCommand(call, item)}};
        table << QStringList{QString::number(item.count), item.title, listingCommand(call, item)};
    }
    call.wantsJson() ? printJson(json) : printTable(table);
    return Exit::Done;
}

} // namespace

Command queueCommand()
{
    return {"queue", Text::tr("Count what waits for support"), {zoneOption()}, runQueue};
}

} // namespace billhook::cli
