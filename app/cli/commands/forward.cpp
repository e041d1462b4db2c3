#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "app/cli/terminal.h"
#include "workbench/endpoints.h"

#include <QJsonArray>

namespace billhook::cli {
namespace {

void printEndpoints(Invocation& call, std::optional<qint64> only = {})
{
    QJsonArray json;
    QList<QStringList> table{{Text::tr("Id") + '>', Text::tr("Address"), Text::tr("Events"),
                              Text::tr("Delivered") + '>', Text::tr("Waiting") + '>', Text::tr("Notes")}};
    for (const store::EndpointState& state : call.read(store::endpointStates)) {
        const Endpoint& endpoint = state.endpoint;
        if (only && endpoint.id != *only)
            continue;
        json << workbench::toJson(state);
        table << QStringList{QString::number(endpoint.id),   endpoint.url.toString(),
                             endpoint.types.join(','),       QString::number(state.delivered),
                             QString::number(state.waiting), workbench::notesOn(state).join("; ")};
    }
    if (call.wantsJson())
        printJson(only ? json.first() : QJsonValue(json));
    else if (json.isEmpty())
        printLine(Text::tr("There are no endpoints. Add one with `billhook-cli forward add`."));
    else
        printTable(table);
}

Exit runForwardAdd(Invocation& call)
{
    const QString secret = call.has("--secret-stdin") ? firstLineOfInput() : QString();
    if (call.has("--secret-stdin") && secret.trimmed().isEmpty())
        throw Error(Text::tr("Standard input held no secret."));
    CommandContext command(call, CommandContext::Stripe::Never, {});
    const Endpoint added = workbench::addEndpoint(
        command.context(), {call.text("URL"), call.text("--events"), call.has("--live"), secret});
    printEndpoints(call, added.id);
    return Exit::Done;
}

Exit runForwardList(Invocation& call)
{
    printEndpoints(call);
    return Exit::Done;
}

Exit runForwardRemove(Invocation& call)
{
    CommandContext command(call, CommandContext::Stripe::Never, {});
    const Endpoint endpoint = workbench::storedEndpoint(call.database(), call.text("ENDPOINT"));
    const qint64 dropped = workbench::removeEndpoint(command.context(), endpoint);
    if (call.wantsJson())
        printJson(QJsonObject{{"id", endpoint.id}, {"dropped", dropped}});
    else
        printLine(Text::tr("It is removed, with %Ln waiting event(s).", nullptr, static_cast<int>(dropped)));
    return Exit::Done;
}

Exit runForwardRetry(Invocation& call)
{
    store::Database& db = call.database();
    const Endpoint endpoint = workbench::storedEndpoint(db, call.text("ENDPOINT"));
    workbench::retryEndpoint(db, endpoint.id);
    printEndpoints(call, endpoint.id);
    return Exit::Done;
}

} // namespace

QList<Command> forwardCommands()
{
    const Option endpoint{"ENDPOINT", Text::tr("Its number or its address"), Option::Required};
    return {
        Command{"forward", Text::tr("Have every server and console pass webhooks on to your own handlers")},
        Command{"forward add",
                Text::tr("Add an endpoint, or change the one with that address"),
                {Option{"URL", Text::tr("Such as localhost:3000/api/stripe/webhook"), Option::Required},
                 eventsOption(), liveOption(),
                 Option{"--secret-stdin",
                        Text::tr("Read a signing secret of its own from standard input, into the keychain")}},
                runForwardAdd},
        Command{"forward list", Text::tr("Print the endpoints, and what waits for them"), {}, runForwardList},
        Command{
            "forward retry", Text::tr("End the waits of an endpoint's events"), {endpoint}, runForwardRetry},
        Command{"forward remove",
                Text::tr("Remove an endpoint, and what waits for it"),
                {endpoint},
                runForwardRemove}};
}

} // namespace billhook::cli
