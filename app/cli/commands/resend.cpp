#include "workbench/resend.h"

#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "app/cli/terminal.h"
#include "base/json.h"
#include "billing/versions/json_path.h"
#include "queries/json_views.h"
#include "stripe/fixture.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace billhook::cli {
namespace {

/// What is no JSON is text, so that `status=past_due` needs no quotes.
QJsonValue valueTyped(const QString& text)
{
    try {
        return parseJsonObject("{\"value\":" + text.toUtf8() + '}').value(u"value");
    } catch (const JsonError&) {
        return text;
    }
}

QByteArray editedCopy(Invocation& call)
{
    if (!call.has("--set"))
        return {};
    QJsonObject copy = workbench::copyOfEvent(workbench::storedEvent(call.database(), call.text("ID")));
    for (const QString& edit : call.texts("--set")) {
        if (!edit.contains('='))
            throw UsageError(Text::tr("--set takes PATH=VALUE, as in data.object.status=past_due."));
        copy = withValueAt(copy, edit.section('=', 0, 0), valueTyped(edit.section('=', 1)));
    }
    return QJsonDocument(copy).toJson();
}

Exit runResend(Invocation& call)
{
    const workbench::ResendRequest request{call.texts("ID"), call.text("--to"), call.has("--live"),
                                           editedCopy(call)};
    CommandContext command(call, CommandContext::Stripe::Never, {});
    if (call.has("--curl")) {
        const QStringList commands = workbench::curlCommands(command.context(), request);
        if (call.wantsJson())
            printJson(QJsonArray::fromStringList(commands));
        else
            std::ranges::for_each(commands, printLine);
        return Exit::Done;
    }

    const QList<DeliveryAttempt> sent =
        workbench::resend(command.context(), request, progressBar(Text::tr("Sending")));
    QList<QStringList> table{{Text::tr("Event"), Text::tr("To"), Text::tr("Answer"), Text::tr("Reply")}};
    for (const DeliveryAttempt& one : sent)
        table << QStringList{one.eventId, one.url, one.outcomeText(), one.reply.simplified().left(60)};
    call.wantsJson() ? printJson(toJsonArray(sent)) : printTable(table);
    return std::ranges::all_of(sent, &DeliveryAttempt::succeeded) ? Exit::Done : Exit::FindingsRemain;
}

Exit runFixture(Invocation& call)
{
    const QJsonObject event = workbench::storedEvent(call.database(), call.text("ID"));
    if (call.has("--out"))
        workbench::saveFixture(event, call.text("--out"));
    if (!call.has("--out") || call.wantsJson())
        printJson(stripe::asFixture(event));
    return Exit::Done;
}

} // namespace

Command resendCommand()
{
    return {
        "resend",
        Text::tr("Send events to a handler again; exits with 3 if it refuses one"),
        {{"ID", Text::tr("Events' ids"), Option::OneOrMore},
         {"--to URL", Text::tr("An address or an endpoint's number; default every endpoint that wants it")},
         {"--set PATH=VALUE", Text::tr("Send a copy with a new id and this value"), Option::Repeatable},
         {"--curl", Text::tr("Print a signed curl command instead, good for five minutes")},
         liveOption()},
        runResend};
}

Command fixtureCommand()
{
    return {"fixture",
            Text::tr("Print an event with its personal details replaced"),
            {{"ID", Text::tr("The event's id"), Option::Required}, {"--out FILE", Text::tr("Save it there")}},
            runFixture};
}

} // namespace billhook::cli
