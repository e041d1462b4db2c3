#include "store/identity.h"

#include "store/migrations.h"
#include "store/settings.h"

namespace billhook::store {
namespace {

constexpr auto keyCheckText = "Billhook";

} // namespace

bool Identity::opensWith(const crypto::Sealer& sealer) const
{
    if (!isEncrypted() || !sealer.encrypts())
        return isEncrypted() == sealer.encrypts();
    return sealer.open(keyCheck) == keyCheckText;
}

std::optional<Identity> identityOf(Database& db)
{
    if (schemaOf(db) == 0)
        return std::nullopt;
    const auto text = [&](const char* name) { return setting(db, name).value_or(QString()); };
    return Identity{text("workspace_id"), named<Mode>(text("mode")).value_or(db.mode()),
                    QByteArray::fromBase64(text("key_check").toLatin1())};
}

void beginWorkspace(Database& db, const QString& id)
{
    db.dialect().prepareNewDatabase();
    db.write([&] {
        if (!db.dialect().tables().isEmpty())
            throw Error(Text::tr("There are already tables there, and Billhook needs a place of its own."));
        migrate(db);
        keepWorkspaceId(db, id);
        setSetting(db, "mode", nameOf(db.mode()));
        if (db.sealer().encrypts())
            setSetting(db, "key_check", db.sealer().seal(keyCheckText).toBase64());
    });
}

void keepWorkspaceId(Database& db, const QString& id)
{
    setSetting(db, "workspace_id", id);
}

} // namespace billhook::store
