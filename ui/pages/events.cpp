#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/tables/table_page.h"
#include "ui/widgets/controls.h"
#include "ui/workbench/event_filters.h"
#include "ui/workbench/resend_dialog.h"
#include "workbench/resend.h"

namespace billhook::ui {

namespace {

void addWorkbench(TablePage* page, Session& session)
{
    auto* filters = new EventFilters(session, page->filter());
    page->addFilters(filters);
    QObject::connect(filters, &EventFilters::heldAt, page, &TablePage::holdAt);
    QObject::connect(page, &TablePage::filtersCleared, filters, &EventFilters::resume);

    QPushButton* refused = pushButton(Text::tr("Refused"), "showRefused");
    refused->setToolTip(Text::tr("The deliveries that were turned away, and why"));
    page->addButton(refused);
    QObject::connect(refused, &QPushButton::clicked, page,
                     [&session] { emit session.pageWanted("refusals"); });

    QPushButton* resend = pushButton(Text::tr("Resend…"), "resendSelection");
    resend->setToolTip(Text::tr("Send the selected events to a handler again"));
    resend->setEnabled(false);
    page->addButton(resend);
    QObject::connect(page, &TablePage::selectionChanged, resend, &QWidget::setEnabled);
    QObject::connect(resend, &QPushButton::clicked, page, [page, &session] {
        page->withSelection(workbench::mostResent,
                            [page, &session](const QStringList& ids) { offerResend(page, session, ids); });
    });
}

} // namespace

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
    auto* page = new TablePage(session, {"events", Text::tr("Developers"), Text::tr("Events")}, spec);
    addWorkbench(page, session);
    return page;
}

} // namespace billhook::ui
