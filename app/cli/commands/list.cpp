#include "app/cli/commands/commands.h"
#include "billing/endpoint.h"
#include "billing/json.h"
#include "services/browse.h"

namespace billhook::cli {
namespace {

constexpr qint64 usualLimit = 50;

QString timeCell(MaybeInstant at)
{
    return at ? toIso(*at) : QString();
}

QString stateCell(const store::Summary& summary)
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
            {Text::tr("Claims to be"), row.refusal.transcript.eventId},
            {Text::tr("Reason"), row.refusal.transcript.problem}};
}

store::EventFilter eventFilterOf(const Invocation& call)
{
    store::EventFilter filter{typePatterns(call.text("--type")), call.time("--since"), call.time("--until")};
    if (filter != store::EventFilter() && call.text("KIND") != u"events")
        throw UsageError(Text::tr("--type, --since and --until are for events."));
    return filter;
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

/// Stripe may add statuses, so only the words that are Billhook's own can be checked.
void checkStatuses(const QString& kind, const QStringList& statuses)
{
    const auto all = [](const auto& names) { return QStringList(names.begin(), names.end()); };
    const QStringList known =
        QHash<QString, QStringList>{{"customers", all(Names<State>::all) << "founder"
                                                                         << "deleted"},
                                    {"events", all(Names<Outcome>::all)},
                                    {"audit", all(Names<Result>::all)},
                                    {"findings", all(Names<FindingKind>::all) << "dismissed"}}
            .value(kind, statuses);
    if (!std::ranges::all_of(statuses, [&](const QString& status) { return known.contains(status); }))
        throw UsageError(Text::tr("For %1, --status takes: %2.").arg(kind, known.join(", ")));
}

Exit runList(Invocation& call)
{
    constexpr qint64 everything = std::numeric_limits<int>::max();
    const qint64 asked = call.number("--limit", usualLimit, everything);
    const qint64 limit = asked == 0 ? everything : asked;
    const QStringList statuses = call.text("--status").split(',', Qt::SkipEmptyParts);
    checkStatuses(call.text("KIND"), statuses);
    const store::EventFilter events = eventFilterOf(call);
    call.refreshStandings();

    store::Database& db = call.database();
    db.read([&] {
        if (const auto table = named<store::Table>(call.text("KIND"))) {
            store::Directory directory;
            store::Query query{*table, call.text("--app"), statuses, call.text("--search")};
            query.events = events;
            Browser browser(db, directory, query);
            printListing(call, browser.rows(0, limit), browser.count(), printRows);
        } else {
            FindingFilter filter{call.text("--app"), statuses, call.text("--search")};
            filter.dismissed = filter.kinds.removeAll("dismissed") > 0;
            const QList<Finding> findings = findingsMatching(db, filter, call.now());
            printListing(call, findings.mid(0, limit), findings.size(), printFindings);
        }
    });
    return Exit::Done;
}

} // namespace

Command listCommand()
{
    return {"list",
            Text::tr("List what the workspace holds, newest first"),
            {{"KIND",
              Text::tr("What to list"),
              Option::Required,
              {"customers", "subscriptions", "invoices", "events", "findings", "audit", "refusals"}},
             {"--app ID", Text::tr("Only this app's")},
             {"--status LIST",
              Text::tr(
                  "Only these states, statuses, outcomes, results or kinds of finding, separated by commas")},
             {"--search TEXT",
              Text::tr("A name, part of an email, a user id, an invoice number or any Stripe id")},
             {"--type LIST", Text::tr("Only events of these types, such as invoice.*")},
             {"--since TIME", Text::tr("Only events from this time on")},
             {"--until TIME", Text::tr("Only events up to this time")},
             {"--limit N", Text::tr("Default 50; 0 is all")}},
            runList};
}

} // namespace billhook::cli
