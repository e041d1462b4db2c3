#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
#include "ui/shell/session.h"
#include "ui/tables/table_page.h"

namespace billhook::ui {

Page* customersPage(Session& session)
{
    const TableSpec spec{.table = store::Table::Customers,
                         .columns = {nameColumn(Text::tr("Name")), emailColumn(), appColumn(),
                                     extra(userColumn()), tierColumn(), productColumn(), accessColumn(),
                                     planPriceColumn(), extra(intervalColumn()), periodEndColumn(),
                                     extra(createdColumn(Text::tr("Since"))), extra(idColumn())},
                         .chips = {{Text::tr("Paying"), {"active"}},
                                   {Text::tr("Trialing"), {"trialing"}},
                                   {Text::tr("Past due"), {"grace", "lapsed"}},
                                   {Text::tr("Founders"), {"founder"}, true}},
                         .whenEmpty = Text::tr("No customers yet")};
    auto* page = new TablePage(session, {"customers", Text::tr("Support"), Text::tr("Customers")}, spec);
    QObject::connect(page, &TablePage::rowActivated, &session, &Session::customerWanted);
    return page;
}

} // namespace billhook::ui
