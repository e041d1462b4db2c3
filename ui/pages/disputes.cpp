#include "billing/words/payment_words.h"
#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/shell/session.h"
#include "ui/tables/table_page.h"

namespace billhook::ui {
namespace {

const QStringList awaitingStatuses{"needs_response", "warning_needs_response"};

/// For the sidebar.
void countDisputesDue(Page* page, Engine& engine)
{
    auto* request = new LatestRequest;
    request->setParent(page);
    const auto count = [page, request, &engine] {
        request->replaceWith(
            engine.reader().run([&directory = engine.directory()](store::Database& db) {
                return store::Listing(db, directory,
                                      {.table = store::Table::Disputes, .statuses = awaitingStatuses})
                    .count();
            }),
            [page](qint64 due) { emit page->countChanged(due); }, logAs(consoleLog(), "Counting disputes"));
    };
    QObject::connect(&engine, &Engine::changed, page, count);
    count();
}

} // namespace

Page* disputesPage(Session& session)
{
    using Row = store::DisputeRow;
    using enum Column::Kind;
    const TableSpec spec{
        .table = store::Table::Disputes,
        .columns = {nameColumn(Text::tr("Customer")), extra(emailColumn()),
                    columnOf<Row>("amount", Text::tr("Amount"), Money, 96,
                                  [](const Row& row) { return moneyCell(row.amount); }),
                    columnOf<Row>("status", Text::tr("Status"), Fixed, 130,
                                  [](const Row& row) { return badgeCell(statusBadge(row.status)); }),
                    columnOf<Row>("respond_by", Text::tr("Respond by"), Date, 110,
                                  [](const Row& row) {
                                      return dayCell(awaitsResponse(row.status) ? row.respondBy
                                                                                : std::nullopt);
                                  }),
                    columnOf<Row>("reason", Text::tr("Reason"), Flexible, 180,
                                  [](const Row& row) { return textCell(disputeReasonText(row.reason)); }),
                    createdColumn(Text::tr("Opened")),
                    extra(columnOf<Row>("paid", Text::tr("Paid on"), Date, 104,
                                        [](const Row& row) { return dayCell(row.chargedAt); })),
                    extra(idColumn())},
        .chips = {{Text::tr("Needs response"), awaitingStatuses},
                  {Text::tr("Under review"), {"under_review", "warning_under_review"}},
                  {Text::tr("Won"), {"won", "warning_closed", "prevented"}},
                  {Text::tr("Lost"), {"lost"}}},
        .whenEmpty = Text::tr("No disputes"),
        .adviceWhenEmpty =
            Text::tr("When a customer's bank takes a payment back, it shows here with its deadline.")};
    auto* page = new TablePage(session, {"disputes", Text::tr("Support"), Text::tr("Disputes")}, spec);
    countDisputesDue(page, session.engine());
    return page;
}

} // namespace billhook::ui
