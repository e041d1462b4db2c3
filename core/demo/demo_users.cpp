#include "demo/demo_users.h"

#include "queries/browse.h"
#include "store/app_rows.h"
#include "store/app_table/app_table.h"
#include "store/settings.h"

namespace billhook {
namespace {

QList<UserRow> exampleRows(store::Database& db, const App& app)
{
    QList<UserRow> rows;
    bool hasLostUpgrade = false;
    bool hasLostCancellation = app.plans.size() < 3;
    store::Directory directory;
    Browser browser(db, directory, {.appId = app.id});
    browser.each(0, browser.count(), [&](const store::AnyRow& any) {
        const auto& customer = std::get<store::CustomerRow>(any);
        QString tier = customer.summary.tier;
        if (customer.summary.state == State::Active && !std::exchange(hasLostUpgrade, true))
            tier = app.freeTier().id;
        if (customer.summary.state == State::Ended && !std::exchange(hasLostCancellation, true))
            tier = app.tiers.last().id;
        rows << UserRow{{UserField::Id, customer.summary.userId},
                        {UserField::Email, customer.customer.email},
                        {UserField::Tier, tier},
                        {UserField::Customer, customer.id}};
        return true;
    });
    return rows;
}

} // namespace

void makeDemoUsersTables(store::Database& db, const QString& path)
{
    for (const App& app : store::loadApps(db)) {
        UsersTable table{
            .appId = app.id, .source = path, .table = app.id + "_users", .writing = Writing::Current};
        QList<UserRow> rows;
        db.read([&] { rows = exampleRows(db, app); });
        store::writeExampleTable(table, rows);
        table.columns = store::AppTable(table, {}).columns();
        db.write([&] { store::saveUsersTable(db, table); });
    }
}

} // namespace billhook
