#include "app/cli/commands/commands.h"
#include "app/cli/terminal.h"
#include "finance/reviews.h"
#include "queries/json_views.h"

namespace billhook::cli {
namespace {

Exit runReview(Invocation& call)
{
    if (call.has("--flag") && call.has("--undo"))
        throw UsageError(Text::tr("Give --flag or --undo, and not both."));
    const ReviewMark mark = call.has("--flag") ? ReviewMark::Flagged : ReviewMark::Reviewed;
    const QStringList ids = call.texts("INVOICE");
    call.refreshSummaries();
    const int marked =
        finance::review(call.database(), ids, call.has("--undo") ? std::nullopt : std::optional(mark),
                        call.text("--note"), call.now());
    if (call.wantsJson())
        printJson(toJsonArray(store::rowsOf(call.database(), store::Table::Invoices, ids)));
    else
        printLine(Text::tr("Changed the mark of %Ln invoice(s).", nullptr, marked));
    return Exit::Done;
}

} // namespace

Command reviewCommand()
{
    return {"review",
            Text::tr("Mark invoices as reviewed"),
            {{"INVOICE", Text::tr("Their ids"), Option::OneOrMore},
             {"--flag", Text::tr("Flag them instead")},
             {"--undo", Text::tr("Remove the mark")},
             {"--note TEXT", Text::tr("For the audit log")}},
            runReview};
}

} // namespace billhook::cli
