#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/tables/table_page.h"

namespace billhook::ui {

Page* invoicesPage(Session& session)
{
    using Row = store::InvoiceRow;
    using enum Column::Kind;
    const TableSpec spec{
        .table = store::Table::Invoices,
        .columns = {columnOf<Row>("number", Text::tr("Number"), Flexible, 150,
                                  [](const Row& row) { return textCell(row.number); }),
                    nameColumn(Text::tr("Customer")), extra(emailColumn()),
                    columnOf<Row>(
                        "status", Text::tr("Status"), Fixed, 94,
                        [](const Row& row) { return badgeCell(statusBadge(row.status, row.deleted)); }),
                    columnOf<Row>("total", Text::tr("Total"), Money, 100,
                                  [](const Row& row) {
                                      return moneyCell({{row.total, row.currency}});
                                  }),
                    columnOf<Row>("remaining", Text::tr("Remaining"), Money, 100,
                                  [](const Row& row) {
                                      return moneyCell({{row.amountRemaining, row.currency}});
                                  }),
                    createdColumn(Text::tr("Created")),
                    extra(columnOf<Row>("due", Text::tr("Due"), Date, 104,
                                        [](const Row& row) { return dayCell(row.dueDate); })),
                    extra(idColumn())},
        .chips = {{Text::tr("Open"), {"open"}},
                  {Text::tr("Paid"), {"paid"}},
                  {Text::tr("Draft"), {"draft"}},
                  {Text::tr("Written off"), {"uncollectible"}},
                  {Text::tr("Void"), {"void"}}},
        .whenEmpty = Text::tr("No invoices yet")};
    return new TablePage(session, {"invoices", Text::tr("Finance"), Text::tr("Invoices")}, spec);
}

} // namespace billhook::ui
