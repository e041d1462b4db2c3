#include "billing/words/payment_words.h"
#include "queries/overview_words.h"
#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/tables/table_page.h"

namespace billhook::ui {

Page* paymentsPage(Session& session)
{
    using Row = store::PaymentRow;
    using enum Column::Kind;
    const TableSpec spec{
        .table = store::Table::Payments,
        .columns = {nameColumn(Text::tr("Customer")), extra(emailColumn()),
                    columnOf<Row>("amount", Text::tr("Amount"), Money, 96,
                                  [](const Row& row) { return moneyCell(row.amount); }),
                    columnOf<Row>("status", Text::tr("Status"), Fixed, 120,
                                  [](const Row& row) { return badgeCell(badgeOf(row.status)); }),
                    columnOf<Row>("method", Text::tr("Method"), Fixed, 130,
                                  [](const Row& row) { return textCell(cardText(row.card)); }),
                    createdColumn(Text::tr("Date")),
                    columnOf<Row>("invoice", Text::tr("Invoice"), Fixed, 130,
                                  [](const Row& row) { return textCell(row.invoiceNumber); }),
                    columnOf<Row>("note", Text::tr("Note"), Flexible, 200,
                                  [](const Row& row) { return textCell(noteOn(row), Cell::Look::Muted); }),
                    extra(columnOf<Row>(
                        "refunded", Text::tr("Refunded"), Money, 96,
                        [](const Row& row) {
                            return moneyCell(billhook::Money{row.refunded, row.amount.currency});
                        })),
                    extra(columnOf<Row>("receipt", Text::tr("Receipt"), Fixed, 100,
                                        [](const Row& row) { return textCell(row.receiptNumber); })),
                    extra(idColumn())},
        .chips = {{Text::tr("Succeeded"), {"succeeded"}},
                  {Text::tr("Declined"), {"failed"}},
                  {Text::tr("Refunded"), {"partly_refunded", "refunded"}},
                  {Text::tr("Disputed"), {"disputed"}},
                  {Text::tr("Pending"), {"pending"}}},
        .whenEmpty = Text::tr("No payments yet")};
    return new TablePage(session, {"payments", Text::tr("Support"), Text::tr("Payments")}, spec);
}

} // namespace billhook::ui
