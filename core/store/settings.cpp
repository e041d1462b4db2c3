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

qint64 secretsRevision(Database& db)
{
    return setting(db, "secrets_revision").value_or("0").toLongLong();
}

void noteSecretsChanged(Database& db)
{
    setSetting(db, "secrets_revision", QString::number(secretsRevision(db) + 1));
}

Apps loadApps(Database& db)
{
    // Every request asks, and reading them takes far longer than comparing their text.
    thread_local std::pair<std::optional<QString>, Apps> last;
    if (const auto text = setting(db, "apps"); text != last.first)
        last = {text, text ? readApps(parseJsonObject(text->toUtf8())) : Apps()};
    return last.second;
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
