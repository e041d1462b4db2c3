#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/tables/table_page.h"

namespace billhook::ui {

Page* eventsPage(Session& session)
{
    using Row = store::EventRow;
    using enum Column::Kind;
    const TableSpec spec{
        .table = store::Table::Events,
        .columns = {columnOf<Row>("type", Text::tr("Type"), Flexible, 270,
                                  [](const Row& row) { return textCell(row.type); }),
                    nameColumn(Text::tr("Customer")),
                    extra(columnOf<Row>(
                        "object", Text::tr("Object"), Flexible, 190,
                        [](const Row& row) { return textCell(row.objectId, Cell::Look::Code); })),
                    columnOf<Row>("outcome", Text::tr("Outcome"), Fixed, 86,
                                  [](const Row& row) { return badgeCell(badgeOf(row.outcome)); }),
                    columnOf<Row>("deliveries", Text::tr("Deliveries"), Count, 78,
                                  [](const Row& row) { return countCell(row.deliveries); }),
                    columnOf<Row>("created", Text::tr("Created"), Date, 168,
                                  [](const Row& row) { return secondCell(row.created); }),
                    extra(columnOf<Row>("received", Text::tr("Received"), Date, 168,
                                        [](const Row& row) { return secondCell(row.received); })),
                    extra(idColumn())},
        .chips = {{Text::tr("Applied"), {"applied"}},
                  {Text::tr("Stale"), {"stale"}},
                  {Text::tr("Ignored"), {"ignored"}},
                  {Text::tr("Failed"), {"failed"}}},
        .whenEmpty = Text::tr("No events yet")};
    return new TablePage(session, {"events", Text::tr("Developers"), Text::tr("Events")}, spec);
}

} // namespace billhook::ui
