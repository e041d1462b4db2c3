#include "store/migrations.h"

#include "store/mirror.h"

#include <QDir>
#include <QRegularExpression>

namespace billhook::store {
namespace {

constexpr qint64 lastToAddMirrorColumns = 5;

const QFileInfoList& migrationFiles()
{
    static const QFileInfoList files = QDir(":/migrations").entryInfoList(QDir::Files, QDir::Name);
    return files;
}

} // namespace

QString scriptAt(const QString& path)
{
    static const QRegularExpression comment(" *--[^\n]*");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw StorageError(path + ": " + file.errorString());
    return QString::fromUtf8(file.readAll()).remove(comment);
}

qint64 newestSchema()
{
    return migrationFiles().size();
}

qint64 schemaOf(Database& db)
{
    const qint64 number =
        db.dialect().tables().contains("migrations") ? db.integer("SELECT MAX(number) FROM migrations") : 0;
    if (number > newestSchema()) {
        throw Error(Text::tr("This workspace was written by a newer Billhook (schema %1; this one knows %2). "
                             "Upgrade Billhook to open it.")
                        .arg(number)
                        .arg(newestSchema()));
    }
    return number;
}

void migrate(Database& db, qint64 upTo)
{
    Dialect& dialect = db.dialect();
    db.write([&] {
        // Asked only now, because another process may have been first.
        const qint64 before = schemaOf(db);
        if (before == 0)
            dialect.define("CREATE TABLE migrations (number INTEGER PRIMARY KEY)");
        for (qint64 done = before; done < upTo; ++done) {
            dialect.define(scriptAt(migrationFiles().at(done).filePath()));
            db.run("INSERT INTO migrations VALUES (?)", {done + 1});
        }
        // Last, since today's code writes today's schema.
        if (upTo == newestSchema())
            dialect.guard();
        if (before > 0 && before < lastToAddMirrorColumns)
            refillRows(db);
    });
}

} // namespace billhook::store
