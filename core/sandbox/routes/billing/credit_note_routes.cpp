#include "sandbox/arithmetic.h"
#include "sandbox/billing/credit_notes.h"
#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"

namespace billhook::sandbox {
namespace {

constexpr auto noteKind = "credit_note";

Repayment readRepayment(const Call& call, const Resource& invoice)
{
    Repayment repayment{.refunded = call.params["refund_amount"].integer().value_or(0),
                        .credited = call.params["credit_amount"].integer().value_or(0),
                        .outOfBand = call.params["out_of_band_amount"].integer().value_or(0)};
    for (const Params& given : call.params["refunds"].list()) {
        const Resource refund = call.named("refund", given["refund"]);
        if (!canBeLinked(call.store, invoice, refund) || repayment.earlierRefunds.contains(refund))
            given["refund"].refuse("must be a refund of this invoice that no credit note has yet");
        given["type"].supported({"refund"});
        given["amount_refunded"].integer(refund.number("amount"), refund.number("amount"));
        repayment.earlierRefunds << refund;
    }
    return repayment;
}

Resource readCustomLine(const Call& call, const Params& given, const Resource& invoice)
{
    Resource fields{{"quantity", given["quantity"].integer(1, 999'999).value_or(1)}};
    if (!readAmount(given, "unit_amount", fields, "unit_amount"))
        given["unit_amount"].required();
    Resource rates;
    readTaxRates(call, given["tax_rates"], rates, "ids");
    given.copyTexts(fields, {"description"});
    const qint64 amount =
        rounded(*parseDecimal(fields.text("unit_amount_decimal")) * fields.number("quantity"), decimalUnit);
    return customCreditLine(call.store, invoice, amount, rates.texts("ids")).set(fields.json());
}

Resource readInvoiceLine(const Call& call, const Params& given, const Resource& invoice)
{
    const Resource line = firstWith(invoice.children("lines"), "id", given["invoice_line_item"].required());
    if (!line.has("id"))
        given["invoice_line_item"].refuse("must be a line of this invoice");
    given["amount"].refuseWith(given["quantity"]);
    const std::optional<qint64> quantity = given["quantity"].integer(1, line.number("quantity"));
    const qint64 amount = quantity ? shareOf(line.number("amount"), *quantity, line.number("quantity"))
                                   : given["amount"].requiredInteger(-99'999'999'999);
    return creditLineOf(call.store, invoice, line, amount, given.name())
        .set("quantity", quantity ? *quantity : QJsonValue());
}

Resources readCreditLines(const Call& call, const Resource& invoice)
{
    const Params& params = call.params;
    params["amount"].refuseWith(params["lines"]);
    if (!params["lines"].isGiven())
        return {customCreditLine(call.store, invoice, params["amount"].requiredInteger(1), {})};
    Resources lines;
    for (const Params& given : params["lines"].list()) {
        if (firstWith(lines, "invoice_line_item", given["invoice_line_item"].text()).has("id"))
            given["invoice_line_item"].refuse("must differ from that of the other lines");
        lines << (given["type"].required() == u"custom_line_item" ? readCustomLine(call, given, invoice)
                                                                  : readInvoiceLine(call, given, invoice));
        given.copyMetadata(lines.last());
    }
    return lines;
}

Resource createCreditNote(Call& call)
{
    const Params& params = call.params;
    const Resource invoice = call.named("invoice", params["invoice"]);
    requireStatus(invoice, {"open", "paid", "uncollectible"}, "credit");
    Resource fields = withKept(call, {{"object", noteKind}});
    params.copyTexts(fields, {"reason"});
    params.copyIntegers(fields, {"effective_at"});
    return issueCreditNote(call.store, invoice, readCreditLines(call, invoice), readRepayment(call, invoice),
                           fields, params["lines"].isGiven() ? "lines" : "amount");
}

Resource previewCreditNote(Call& call)
{
    call.isDryRun = true;
    return createCreditNote(call);
}

Resource voidNote(Call& call)
{
    const Resource note = call.subject(noteKind);
    requireStatus(note, {"issued"}, "void");
    requireStatus(call.store.find(note.text("invoice")), {"open"}, "void a credit note of");
    return voidCreditNote(call.store, note);
}

} // namespace

Routes creditNoteRoutes()
{
    return {{"POST /v1/credit_notes", createCreditNote},
            {"GET /v1/credit_notes/preview", previewCreditNote},
            {"GET /v1/credit_notes/preview/lines",
             [](Call& call) { return pageOf(call, previewCreditNote(call).children("lines")); }},
            updating("/v1/credit_notes", noteKind, "credit_note.updated"),
            {"POST /v1/credit_notes/{id}/void", voidNote},
            {"GET /v1/credit_notes/{id}/lines",
             [](Call& call) { return pageOf(call, call.subject(noteKind).children("lines")); }},
            listing("/v1/credit_notes", noteKind, {"customer", "invoice"}),
            retrieving("/v1/credit_notes", noteKind)};
}

} // namespace billhook::sandbox
