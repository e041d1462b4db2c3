#include "mirror/apps/apps.h"

#include "base/json.h"
#include "billing/apps_file.h"
#include "runtime/files/text_file.h"
#include "store/lookup_keys.h"
#include "store/settings.h"

#include <QJsonArray>

namespace billhook {

AppsEdit applyAppsFile(store::Database& db, const QString& path, OtherApps others)
{
    AppsEdit edit;
    try {
        const QByteArray text = TextFile(path).readAll(maxJsonBytes);
        if (text.trimmed().isEmpty())
            throw Error(Text::tr("this file is empty"));
        const Apps edited = readApps(parseJsonObject(text));
        db.write([&] {
            edit = editApps(store::loadApps(db), edited, others);
            store::saveApps(db, edit.apps);
        });
    } catch (const store::StorageError&) {
        throw;
    } catch (const JsonError& error) {
        throw Error(QString("%1:%2: %3").arg(path, QString::number(error.line()), error.message()));
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
    return edit;
}

AppsEdit saveApp(store::Database& db, const QJsonObject& edited, const QJsonObject& opened)
{
    const Apps one = readApps({{"apps", QJsonArray{edited}}});
    AppsEdit edit;
    db.write([&] {
        const Apps current = store::loadApps(db);
        const App* stored = findApp(current, one.first().id);
        if (stored && opened.isEmpty())
            throw Error(Text::tr("There is already an app with the id %1.").arg(stored->id));
        if (stored && stored->json != opened)
            throw Error(Text::tr(
                "Someone else has changed this app meanwhile. Revert, and make your changes again."));
        edit = editApps(current, one, OtherApps::Keep);
        store::saveApps(db, edit.apps);
    });
    return edit;
}

QStringList describeEdit(const AppsEdit& edit)
{
    QStringList sentences{
        edit.apps.isEmpty() ? Text::tr("The workspace now has no apps.")
                            : Text::tr("The workspace's apps are now: %1.").arg(idsOf(edit.apps).join(", "))};
    if (!edit.retiredPrices.isEmpty())
        sentences << Text::tr("No longer sold, but still giving their tier: %1.")
                         .arg(edit.retiredPrices.join(", "));
    if (!edit.droppedPrices.isEmpty())
        sentences << Text::tr("Now unknown, because no plan sells their tier: %1.")
                         .arg(edit.droppedPrices.join(", "));
    return sentences;
}

Apps currentApps(store::Database& db)
{
    return store::resolvedApps(db);
}

} // namespace billhook
