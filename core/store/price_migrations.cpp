#include "store/price_migrations.h"

#include "base/json.h"
#include "store/settings.h"

namespace billhook::store {
namespace {

QString migrationSetting(const QString& fromPriceId)
{
    return "price_migration/" + fromPriceId;
}

BegunMigration readBegunMigration(Row& row)
{
    const QJsonObject json = parseJsonObject(row.text().toUtf8());
    return {PriceMigration{json[u"from"].toString(), json[u"to"].toString(), json[u"schedules"].toBool()},
            json[u"token"].toString()};
}

} // namespace

QList<BegunMigration> begunMigrations(Database& db)
{
    return db.all("SELECT value FROM settings WHERE name LIKE ? AND value <> '' ORDER BY name",
                  {migrationSetting("%")}, readBegunMigration);
}

void rememberMigration(Database& db, const BegunMigration& begun)
{
    const PriceMigration& migration = begun.migration;
    setSetting(db, migrationSetting(migration.from),
               compactText(QJsonObject{{"from", migration.from},
                                       {"to", migration.to},
                                       {"schedules", migration.schedules},
                                       {"token", begun.token}}));
}

/// No role may delete a setting.
void forgetMigration(Database& db, const QString& fromPriceId)
{
    db.run("UPDATE settings SET value = '' WHERE name = ?", {migrationSetting(fromPriceId)});
}

} // namespace billhook::store
