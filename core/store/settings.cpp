#include "store/settings.h"

#include "billing/apps_file.h"
#include "billing/json.h"
#include "store/standings.h"

#include <QJsonDocument>

namespace billhook::store {
std::optional<QString> setting(Database& db, const QString& name)
{
    return db.first("SELECT value FROM settings WHERE name = ?", {name}, &Row::text);
}

void setSetting(Database& db, const QString& name, const QString& value)
{
    db.run("INSERT INTO settings VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
           {name, value});
}

void pinMode(Database& db)
{
    const auto pinned = setting(db, "mode");
    if (!pinned)
        db.write([&] { setSetting(db, "mode", nameOf(db.mode())); });
    else if (*pinned != nameOf(db.mode()))
        throw Error(Text::tr("This database holds %1 mode data, but the workspace's settings say %2.")
                        .arg(*pinned, nameOf(db.mode())));
}

Apps loadApps(Database& db)
{
    const auto text = setting(db, "apps");
    return text ? readApps(parseJsonObject(text->toUtf8())) : Apps();
}

void saveApps(Database& db, const Apps& apps)
{
    const QString text = QJsonDocument(writeApps(apps)).toJson(QJsonDocument::Compact);
    if (setting(db, "apps") == text)
        return;
    setSetting(db, "apps", text);
    expireAllStandings(db);
}

} // namespace billhook::store
