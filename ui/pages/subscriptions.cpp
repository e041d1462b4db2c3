#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/tables/table_page.h"

namespace billhook::ui {

Page* subscriptionsPage(Session& session)
{
    using Row = store::SubscriptionRow;
    using enum Column::Kind;
    const TableSpec spec{
        .table = store::Table::Subscriptions,
        .columns = {nameColumn(Text::tr("Customer")), emailColumn(), spare(userColumn()), appColumn(),
                    tierColumn(), productColumn(),
                    columnOf<Row>("status", Text::tr("Status"), Fixed, 96,
                                  [](const Row& row) { return badgeCell(statusBadge(row.status)); }),
                    extra(accessColumn()),
                    extra(columnOf<Row>(
                        "price", Text::tr("Price"), Flexible, 170,
                        [](const Row& row) { return textCell(row.priceId, Cell::Look::Code); })),
                    extra(columnOf<Row>("quantity", Text::tr("Quantity"), Count, 84,
                                        [](const Row& row) { return countCell(row.quantity); })),
                    planPriceColumn(), extra(intervalColumn()), spare(createdColumn(Text::tr("Started"))),
                    periodEndColumn(),
                    spare(columnOf<Row>("ends_at", Text::tr("Ends"), Date, 104,
                                        [](const Row& row) { return dayCell(row.summary.endsAt); })),
                    extra(idColumn())},
        .chips = {{Text::tr("Active"), {"active"}},
                  {Text::tr("Trialing"), {"trialing"}},
                  {Text::tr("Past due"), {"past_due", "unpaid"}},
                  {Text::tr("Paused"), {"paused"}},
                  {Text::tr("Cancelled"), {"canceled"}}},
        .whenEmpty = Text::tr("No subscriptions yet")};
    return new TablePage(session, {"subscriptions", Text::tr("Support"), Text::tr("Subscriptions")}, spec);
}

} // namespace billhook::ui
