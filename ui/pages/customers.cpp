#include "ui/pages/pages.h"
#include "ui/pages/shared_columns.h"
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
    return new TablePage(session, {"customers", Text::tr("Support"), Text::tr("Customers")}, spec);
}

} // namespace billhook::ui
