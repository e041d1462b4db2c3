#include "store/deliveries/delivery_attempts.h"
#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/tables/table_page.h"

namespace billhook::ui {

Page* refusalsPage(Session& session)
{
    using Row = store::RefusalRow;
    using enum Column::Kind;
    const TableSpec spec{
        .table = store::Table::Refusals,
        .columns = {columnOf<Row>("reason", Text::tr("Reason"), Flexible, 240,
                                  [](const Row& row) { return textCell(refusalText(row.refusal.reason)); }),
                    columnOf<Row>("event", Text::tr("Claims to be"), Flexible, 220,
                                  [](const Row& row) {
                                      return textCell(row.refusal.attempt.eventId, Cell::Look::Code);
                                  }),
                    columnOf<Row>("sender", Text::tr("Sender"), Flexible, 160,
                                  [](const Row& row) {
                                      return textCell(row.refusal.attempt.headers["user-agent"],
                                                      Cell::Look::Muted);
                                  }),
                    columnOf<Row>("created", Text::tr("When"), Date, 168,
                                  [](const Row& row) { return secondCell(row.created); })},
        .chips = {{Text::tr("Secret or body"), {"wrong_signature", "no_secret"}},
                  {Text::tr("Clock"), {"old_timestamp", "early_timestamp"}},
                  {Text::tr("Header"), {"missing_signature", "malformed_signature"}},
                  {Text::tr("No event"), {"not_an_event"}}},
        .whenEmpty = Text::tr("No delivery has been refused"),
        .adviceWhenEmpty =
            Text::tr("The last %1 that are show here, each with its reason.").arg(store::mostRefusals)};
    return new TablePage(
        session, {.id = "refusals", .title = Text::tr("Refused deliveries"), .reachedFrom = "events"}, spec);
}

} // namespace billhook::ui
