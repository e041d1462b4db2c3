#include "store/settings.h"

#include "base/json.h"
#include "billing/apps_file.h"
#include "store/customer_summaries.h"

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

MaybeInstant failedCreation(Database& db, const QString& digest)
{
    const std::optional<QString> at = setting(db, "failed_creation/" + digest);
    return at ? MaybeInstant(fromUnix(at->toLongLong())) : std::nullopt;
}

void noteFailedCreation(Database& db, const QString& digest, Instant triedAt)
{
    setSetting(db, "failed_creation/" + digest, QString::number(toUnix(triedAt)));
}

Apps loadApps(Database& db)
{
    // Every request asks, and reading them takes far longer than seeing that nothing has changed.
    thread_local struct {
        std::pair<qint64, qint64> changeMark;
        std::optional<QString> text;
        Apps apps;
    } last;
    if (const auto mark = db.changeMark(); mark != last.changeMark) {
        const std::optional<QString> text = setting(db, "apps");
        const auto read = [&] { return text ? readApps(parseJsonObject(text->toUtf8())) : Apps(); };
        last = {mark, text, text == last.text ? last.apps : read()};
    }
    return last.apps;
}

QStringList everyUserKey(Database& db)
{
    QStringList keys;
    for (const App& app : loadApps(db))
        keys << app.userKeys;
    return keys;
}

void saveApps(Database& db, const Apps& apps)
{
    const QString text = QJsonDocument(writeApps(apps)).toJson(QJsonDocument::Compact);
    if (setting(db, "apps") == text)
        return;
    setSetting(db, "apps", text);
    expireAllSummaries(db);
}

} // namespace billhook::store
