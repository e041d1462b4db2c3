#include "store/metadata_prints.h"

#include "billing/ownership.h"
#include "store/settings.h"

namespace billhook::store {
namespace {

const QString clientReferenceKey = "client_reference_id";

QString printOf(const Database& db, const QString& key, const QString& value)
{
    return db.sealer().fingerprint((key + '\n' + value).toUtf8()).left(16).toHex();
}

} // namespace

QString mainUserIdOf(const Object& object)
{
    const auto* checkout = std::get_if<Checkout>(&object);
    return checkout && checkout->userId.isEmpty() ? checkout->clientReference : recordOf(object).userId;
}

void putMetadataPrints(Database& db, const Object& object)
{
    const Record& record = recordOf(object);
    const QString mainId = mainUserIdOf(object);
    const auto put = [&](const QString& key, const QString& value) {
        if (value.isEmpty() || value == mainId || !mayNameUser(key))
            return;
        const QString print = printOf(db, key, value);
        db.insert("INSERT INTO metadata_prints VALUES (?, ?) ON CONFLICT DO NOTHING", {print, record.id},
                  print + record.id);
    };
    for (auto field = record.metadata.begin(); field != record.metadata.end(); ++field)
        put(field.key(), *field);
    if (const auto* checkout = std::get_if<Checkout>(&object))
        put(clientReferenceKey, checkout->clientReference);
}

void removeMetadataPrints(Database& db, const QStringList& objectIds)
{
    db.run("DELETE FROM metadata_prints WHERE object_id {{in}}", {objectIds});
}

std::pair<QString, Values> objectsNaming(Database& db, const User& user)
{
    const Apps apps = loadApps(db);
    // What belongs to no app is read by the usual keys.
    QStringList keys =
        userKeysOf(findApp(apps, user.appId)) + usualUserKeys() + QStringList{clientReferenceKey};
    keys.removeDuplicates();
    QStringList prints;
    for (const QString& key : std::as_const(keys))
        prints << printOf(db, key, user.id);
    return {"id IN (SELECT id FROM objects WHERE user_id = ? "
            "UNION ALL SELECT object_id FROM metadata_prints WHERE print {{in}})",
            Values{user.id, prints}};
}

} // namespace billhook::store
