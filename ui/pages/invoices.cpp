#include "finance/reviews.h"
#include "ui/finance/invoice_filters.h"
#include "ui/finance/invoice_totals.h"
#include "ui/finance/review_actions.h"
#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/shell/shortcuts.h"

#include <QAction>

namespace billhook::ui {
namespace {

Column amountColumn(const QString& key, const QString& title, qint64 store::InvoiceRow::*amount)
{
    return columnOf<store::InvoiceRow>(key, title, Column::Kind::Money, 96,
                                       [amount](const store::InvoiceRow& row) {
                                           return moneyCell({{row.*amount, row.currency}});
                                       });
}

Cell anomaliesCell(const store::InvoiceRow& row)
{
    QStringList texts;
    for (const InvoiceAnomaly anomaly : row.anomalies)
        texts << anomalyText(anomaly);
    return textCell(texts.join("; "));
}

/// Until someone has looked, it says what they should look at.
Cell reviewCell(const store::InvoiceRow& row)
{
    if (row.review.mark || row.anomalies.isEmpty())
        return badgeCell(badgeOf(row.review));
    return badgeCell({anomaliesCell(row).text, Tone::Warning});
}

TableSpec invoicesSpec()
{
    using Row = store::InvoiceRow;
    using enum Column::Kind;
    return {
        .table = store::Table::Invoices,
        .columns = {columnOf<Row>("number", Text::tr("Number"), Flexible, 150,
                                  [](const Row& row) { return textCell(row.number); }),
                    nameColumn(Text::tr("Customer")), extra(emailColumn()),
                    columnOf<Row>("status", Text::tr("Status"), Fixed, 94,
                                  [](const Row& row) {
                                      return badgeCell(invoiceBadge(row.status, row.deleted, row.reversal));
                                  }),
                    amountColumn("total", Text::tr("Total"), &Row::total),
                    extra(amountColumn("tax", Text::tr("Tax"), &Row::tax)),
                    extra(amountColumn("paid", Text::tr("Paid"), &Row::amountPaid)),
                    extra(amountColumn("remaining", Text::tr("Remaining"), &Row::amountRemaining)),
                    columnOf<Row>("created", Text::tr("Date"), Date, 104,
                                  [](const Row& row) {
                                      return dayCell(row.finalizedAt ? row.finalizedAt : row.created);
                                  }),
                    extra(columnOf<Row>("due", Text::tr("Due"), Date, 104,
                                        [](const Row& row) { return dayCell(row.dueDate); })),
                    columnOf<Row>("review", Text::tr("Review"), Flexible, 170, reviewCell),
                    extra(columnOf<Row>("exceptions", Text::tr("Exception"), Flexible, 170, anomaliesCell)),
                    extra(idColumn())},
        .chips = {{Text::tr("Open"), {"open"}},
                  {Text::tr("Paid"), {"paid"}},
                  {Text::tr("Draft"), {"draft"}},
                  {Text::tr("Written off"), {"uncollectible"}},
                  {Text::tr("Void"), {"void"}}},
        .whenEmpty = Text::tr("No invoices yet")};
}

/// Each moves on to the next invoice, so that a month can be gone through with one finger.
void addReviewKeys(TablePage* page, Session& session)
{
    const auto add = [&](Shortcut shortcut, std::optional<ReviewMark> mark, bool asksForNote) {
        QAction* action = page->addRowAction(shortcut);
        action->setEnabled(!session.isReadOnly());
        QObject::connect(action, &QAction::triggered, page, [=, &session] {
            page->withSelection(finance::mostReviewed, [=, &session](const QStringList& ids) {
                if (ids.isEmpty())
                    return;
                if (asksForNote)
                    markWithNote(page, session, ids, *mark, [page] { page->selectNext(); });
                else
                    markInvoices(session, ids, mark);
            });
            if (!asksForNote && mark)
                page->selectNext();
        });
    };
    add(Shortcut::MarkReviewed, ReviewMark::Reviewed, false);
    add(Shortcut::MarkWithNote, ReviewMark::Reviewed, true);
    add(Shortcut::Flag, ReviewMark::Flagged, true);
    add(Shortcut::UndoReview, std::nullopt, false);
}

} // namespace

Page* invoicesPage(Session& session)
{
    auto* page =
        new TablePage(session, {"invoices", Text::tr("Finance"), Text::tr("Invoices")}, invoicesSpec());
    page->addFilters(new InvoiceFilters(session, page->filter()));
    page->layout()->addWidget(new InvoiceTotals(session, *page));
    addReviewKeys(page, session);
    return page;
}

} // namespace billhook::ui
