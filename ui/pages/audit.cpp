#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/tables/table_page.h"

namespace billhook::ui {

Page* auditPage(Session& session)
{
    using Row = store::AuditRow;
    using enum Column::Kind;
    const TableSpec spec{
        .table = store::Table::Audit,
        .columns = {columnOf<Row>("action", Text::tr("What"), Flexible, 260,
                                  [](const Row& row) { return textCell(row.entry.effect.headline); }),
                    nameColumn(Text::tr("Customer")),
                    columnOf<Row>(
                        "reason", Text::tr("Reason"), Flexible, 200,
                        [](const Row& row) { return textCell(row.entry.reason, Cell::Look::Muted); }),
                    columnOf<Row>("operator", Text::tr("Who"), Fixed, 84,
                                  [](const Row& row) { return textCell(row.entry.operatorName); }),
                    columnOf<Row>("result", Text::tr("Result"), Fixed, 96,
                                  [](const Row& row) { return badgeCell(badgeOf(row.entry.result())); }),
                    columnOf<Row>("created", Text::tr("When"), Date, 168,
                                  [](const Row& row) { return secondCell(row.created); }),
                    extra(columnOf<Row>(
                        "object", Text::tr("Object"), Flexible, 190,
                        [](const Row& row) { return textCell(row.entry.request.id, Cell::Look::Code); })),
                    extra(columnOf<Row>("requests", Text::tr("Stripe's request"), Flexible, 190,
                                        [](const Row& row) {
                                            return textCell(row.entry.requestIds().join(' '),
                                                            Cell::Look::Code);
                                        })),
                    extra(idColumn())},
        .chips = {{Text::tr("Done"), {"done"}},
                  {Text::tr("Not done"), {"failed", "partial", "not_done"}},
                  {Text::tr("Unknown"), {"unknown"}}},
        .whenEmpty = Text::tr("No changes yet"),
        .adviceWhenEmpty = Text::tr("Each fix and note shows here, with who, when and why.")};
    return new TablePage(session, {"audit", Text::tr("Workspace"), Text::tr("Audit log")}, spec);
}

} // namespace billhook::ui
