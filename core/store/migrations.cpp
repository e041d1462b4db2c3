#include "store/migrations.h"

#include "store/mirror.h"

#include <QDir>
#include <QRegularExpression>

namespace billhook::store {
namespace {

constexpr qint64 lastToAddMirrorColumns = 5;

qint64 checkedVersion(Database& db, qint64 newestKnown)
{
    const qint64 version =
        dialect::hasTable(db, "migrations") ? db.integer("SELECT MAX(number) FROM migrations") : 0;
    if (version > newestKnown) {
        throw Error(Text::tr("This workspace was written by a newer Billhook (schema %1; this one knows %2). "
                             "Upgrade Billhook to open it.")
                        .arg(version)
                        .arg(newestKnown));
    }
    return version;
}

void runScript(Database& db, const QString& path)
{
    static const QRegularExpression comment("--[^\n]*");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw StorageError(path + ": " + file.errorString());
    for (const QString& statement : QString::fromUtf8(file.readAll()).remove(comment).split(';')) {
        if (!statement.trimmed().isEmpty())
            db.run(statement.trimmed());
    }
}

} // namespace

void migrate(Database& db)
{
    const QFileInfoList scripts = QDir(":/migrations").entryInfoList(QDir::Files, QDir::Name);
    const qint64 found = checkedVersion(db, scripts.size());
    if (found == scripts.size())
        return;
    if (db.isReadOnly())
        throw Error(Text::tr("This workspace is from an older Billhook. Open it once without --read-only."));
    if (found == 0)
        dialect::prepareNewDatabase(db);
    db.write([&] {
        db.run("CREATE TABLE IF NOT EXISTS migrations (number INTEGER PRIMARY KEY)");
        // Asked again, because another process may have been first.
        const qint64 before = checkedVersion(db, scripts.size());
        for (qint64 done = before; done < scripts.size(); ++done) {
            runScript(db, scripts[done].filePath());
            db.run("INSERT INTO migrations VALUES (?)", {done + 1});
        }
        // Last, since today's code writes today's schema.
        if (before > 0 && before < lastToAddMirrorColumns)
            refillRows(db);
    });
}

} // namespace billhook::store
