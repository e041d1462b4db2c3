#include "app/cli/commands/commands.h"
#include "base/json.h"
#include "support/replies.h"

namespace billhook::cli {
namespace {

Exit runReply(Invocation& call)
{
    const QString id = call.text("ID");
    const std::optional<ObjectDetails> details =
        call.read([&](store::Database& db) { return objectDetailsOf(db, id, call.now()); });
    if (!details || !(details->action || details->isCustomer()))
        throw Error(Text::tr("There is no customer or audit entry %1.").arg(id.left(255)));
    const QString reply = replyAbout(*details);
    if (call.wantsJson())
        printJson(QJsonObject{{"id", id}, {"reply", orNull(reply)}});
    else if (reply.isEmpty())
        printNotice(Text::tr("There is nothing to tell the customer about this."));
    else
        std::ranges::for_each(reply.split('\n'), printLine);
    return Exit::Done;
}

} // namespace

Command replyCommand()
{
    return {"reply",
            Text::tr("Write a short text for a customer, about their account or a fix"),
            {{"ID", Text::tr("A customer, or the audit entry of a fix"), Option::Required}},
            runReply};
}

} // namespace billhook::cli
