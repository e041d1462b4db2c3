#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "support/documents.h"

namespace billhook::cli {
namespace {

Exit runSaveInvoices(Invocation& call)
{
    const QString folder = call.text("--out");
    const QString label = Text::tr("Saving invoices");
    CommandContext command(call, CommandContext::Stripe::IfThereIsAKey, label);
    const SavedInvoices saved =
        saveInvoices(command.context(), call.text("CUSTOMER"), folder, progressBar(label));
    QJsonArray failed;
    for (const SavedInvoices::Failure& failure : saved.failures)
        failed << QJsonObject{{"invoice_id", failure.invoiceId}, {"problem", failure.cause}};
    if (call.wantsJson())
        printJson(QJsonObject{{"files", QJsonArray::fromStringList(saved.files)}, {"failed", failed}});
    else
        printLine(saved.headline(folder));
    std::ranges::for_each(saved.failureLines(), printNotice);
    return failed.isEmpty() ? Exit::Done : Exit::Failed;
}

Exit announceFile(const Invocation& call, QJsonObject json)
{
    json["file"] = call.text("--out");
    call.wantsJson() ? printJson(json) : printLine(Text::tr("Saved %1.").arg(call.text("--out")));
    return Exit::Done;
}

Exit runSaveCustomer(Invocation& call)
{
    call.refreshSummaries();
    const qint64 records =
        saveCustomerFile(call.database(), call.text("CUSTOMER"), call.text("--out"), call.now());
    return announceFile(call, {{"records", records}});
}

Exit runSaveEvidence(Invocation& call)
{
    call.refreshSummaries();
    saveEvidenceFile(call.database(), call.text("DISPUTE"), call.text("--out"), call.now());
    return announceFile(call, {});
}

} // namespace

QList<Command> saveCommands()
{
    const Option customer{"CUSTOMER", Text::tr("The customer's id"), Option::Required};
    return {{"save", Text::tr("Save documents for a customer or a dispute")},
            {"save invoices",
             Text::tr("Download a customer's invoices as PDFs"),
             {customer, {"--out FOLDER", Text::tr("Where to put them"), Option::Required}},
             runSaveInvoices},
            {"save customer",
             Text::tr("Save all that is held about a customer"),
             {customer, {"--out FILE", Text::tr("The JSON file to write"), Option::Required}},
             runSaveCustomer},
            {"save evidence",
             Text::tr("Save what is known about a disputed purchase"),
             {{"DISPUTE", Text::tr("The dispute's id"), Option::Required},
              {"--out FILE", Text::tr("The PDF file to write"), Option::Required}},
             runSaveEvidence}};
}

} // namespace billhook::cli
