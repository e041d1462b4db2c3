#include "app/cli/commands/commands.h"
#include "app/cli/commands/row_filters.h"
#include "base/json.h"
#include "billing/words/payment_words.h"
#include "queries/browse.h"
#include "queries/overview_words.h"

namespace billhook::cli {
namespace {

constexpr qint64 usualLimit = 50;

QString timeCell(MaybeInstant at)
{
    return at ? toIso(*at) : QString();
}

QString stateCell(const store::AccessColumns& summary)
{
    return summary.state ? nameOf(*summary.state) : QString();
}

using Cells = QList<std::pair<QString, QString>>;

Cells cellsOf(const store::CustomerRow& row)
{
    return {{Text::tr("Id"), row.id},
            {Text::tr("Name"), row.customer.name},
            {Text::tr("Email"), row.customer.email},
            {Text::tr("App"), row.summary.appId},
            {Text::tr("User"), row.summary.userId},
            {Text::tr("Tier"), row.summary.tier},
            {Text::tr("Plan"), row.summary.product},
            {Text::tr("Access"),
             row.deleted ? Text::tr("%1 (deleted)").arg(stateCell(row.summary)) : stateCell(row.summary)}};
}

Cells cellsOf(const store::SubscriptionRow& row)
{
    return {{Text::tr("Id"), row.id},
            {Text::tr("Customer"), row.customer.id},
            {Text::tr("App"), row.summary.appId},
            {Text::tr("Status"), row.status},
            {Text::tr("Price"), row.priceId},
            {Text::tr("Quantity") + '>', plainText(orNull(row.quantity))},
            {Text::tr("Period ends"), timeCell(row.summary.periodEnd)}};
}

Cells cellsOf(const store::PaymentRow& row)
{
    return {{Text::tr("Id"), row.id},
            {Text::tr("Created"), timeCell(row.created)},
            {Text::tr("Customer"), row.customer.text()},
            {Text::tr("Amount") + '>', moneyText(row.amount)},
            {Text::tr("Status"), nameOf(row.status)},
            {Text::tr("Method"), cardText(row.card)},
            {Text::tr("Invoice"), row.invoiceNumber},
            {Text::tr("Note"), noteOn(row)}};
}

Cells cellsOf(const store::DisputeRow& row)
{
    return {{Text::tr("Id"), row.id},
            {Text::tr("Respond by"), timeCell(row.respondBy)},
            {Text::tr("Customer"), row.customer.text()},
            {Text::tr("Amount") + '>', moneyText(row.amount)},
            {Text::tr("Status"), row.status},
            {Text::tr("Reason"), disputeReasonText(row.reason)}};
}

Cells cellsOf(const store::InvoiceRow& row)
{
    return {{Text::tr("Id"), row.id},
            {Text::tr("Number"), row.number},
            {Text::tr("Customer"), row.customer.id},
            {Text::tr("Status"), row.deleted ? "deleted" : row.status},
            {Text::tr("Total") + '>', moneyText({row.total, row.currency})},
            {Text::tr("Remaining") + '>', moneyText({row.amountRemaining, row.currency})},
            {Text::tr("Created"), timeCell(row.created)}};
}

Cells cellsOf(const store::EventRow& row)
{
    return {{Text::tr("Id"), row.id},
            {Text::tr("Created"), timeCell(row.created)},
            {Text::tr("Type"), row.type},
            {Text::tr("Object"), row.objectId},
            {Text::tr("Outcome"), nameOf(row.outcome)},
            {Text::tr("Deliveries") + '>', QString::number(row.deliveries)}};
}

Cells cellsOf(const store::AuditRow& row)
{
    const AuditEntry& entry = row.entry;
    return {{Text::tr("Id"), row.id},
            {Text::tr("When"), toIso(entry.at)},
            {Text::tr("Who"), entry.operatorName},
            {Text::tr("Action"), entry.request.action},
            {Text::tr("Object"), entry.request.id},
            {Text::tr("Result"), nameOf(entry.result())},
            {Text::tr("Reason"), entry.reason}};
}

Cells cellsOf(const store::RefusalRow& row)
{
    return {{Text::tr("Id"), row.id},
            {Text::tr("When"), timeCell(row.created)},
            {Text::tr("Claims to be"), row.refusal.attempt.eventId},
            {Text::tr("Reason"), row.refusal.attempt.problem}};
}

void printRows(const QList<store::AnyRow>& rows)
{
    QList<QStringList> table(1);
    for (const store::AnyRow& row : rows) {
        table.first().clear();
        table.append(QStringList());
        for (const auto& [heading, text] :
             std::visit([](const auto& typed) { return cellsOf(typed); }, row)) {
            table.first() << heading;
            table.last() << text;
        }
    }
    printTable(table);
}

template <class Row>
void printListing(const Invocation& call, const QList<Row>& rows, qint64 total,
                  void (*print)(const QList<Row>&))
{
    if (call.wantsJson())
        printJson(toJsonArray(rows));
    else if (rows.isEmpty())
        printLine(Text::tr("Nothing to list."));
    else
        print(rows);
    if (rows.size() < total && !(call.wantsJson() && call.has("--limit")))
        printNotice(
            Text::tr("These are the newest %1 of %2. Add --limit 0 for all.").arg(rows.size()).arg(total));
}

void printTotals(const QList<store::InvoiceTotals>& totals)
{
    QList<QStringList> table{{Text::tr("Invoices") + '>', Text::tr("Total") + '>', Text::tr("Tax") + '>',
                              Text::tr("Paid") + '>', Text::tr("Open", "the amount still owed") + '>'}};
    for (const store::InvoiceTotals& sums : totals) {
        table << QStringList{QString::number(sums.count)};
        for (const qint64 amount : {sums.total, sums.tax, sums.paid, sums.open})
            table.last() << moneyText({amount, sums.currency});
    }
    if (totals.isEmpty())
        return;
    printLine();
    printTable(table);
}

Exit runList(Invocation& call)
{
    constexpr qint64 everything = std::numeric_limits<int>::max();
    const qint64 asked = call.number("--limit", usualLimit, everything);
    const qint64 limit = asked == 0 ? everything : asked;
    const std::optional<store::Query> query = queryOf(call);
    const FindingFilter filter = query ? FindingFilter() : findingFilterOf(call);

    call.refreshSummaries();
    store::Database& db = call.database();
    db.read([&] {
        if (!query) {
            const QList<Finding> findings = findingsMatching(db, filter, call.now());
            return printListing(call, findings.mid(0, limit), findings.size(), printFindings);
        }
        store::Directory directory;
        Browser browser(db, directory, *query);
        printListing(call, browser.rows(0, limit), browser.count(), printRows);
        if (query->table == store::Table::Invoices && !call.wantsJson())
            printTotals(store::Listing(db, directory, *query).totals());
    });
    return Exit::Done;
}

} // namespace

Command listCommand()
{
    return {"list", Text::tr("List what the workspace holds, newest first"),
            rowOptions() << Option{"--limit N", Text::tr("Default 50; 0 is all")}, runList};
}

} // namespace billhook::cli
