#include "store/migrations.h"

#include "store/mirror.h"
#include "store/mirrored_kinds.h"
#include "store/payloads.h"

#include <QDir>
#include <QRegularExpression>

namespace billhook::store {
namespace {

constexpr qint64 lastToAddMirrorColumns = 5;
constexpr qint64 firstToIndexMetadata = 10;
constexpr qint64 firstToListCharges = 11;

const QFileInfoList& migrationFiles()
{
    static const QFileInfoList files = QDir(":/migrations").entryInfoList(QDir::Files, QDir::Name);
    return files;
}

qint64 knownSchemaOf(Database& db)
{
    const qint64 number = db.integer("SELECT MAX(number) FROM migrations");
    if (number > newestSchema())
        throw OutdatedProgram(
            Text::tr("This workspace was written by a newer Billhook (schema %1; this one knows %2). "
                     "Upgrade Billhook to open it.")
                .arg(number)
                .arg(newestSchema()));
    return number;
}

/// Runs one migration, with the step in code that it needs, if any.
void applyMigration(Database& db, qint64 number)
{
    const auto unsealed =
        number != firstToSealRowFindings
            ? QList<Values>()
            : db.all("SELECT differences, app_id, user_id FROM row_findings", {}, [&](Row& row) {
                  return Values{sealText(db, row.text()), row.text(), row.text()};
              });
    db.dialect().define(scriptAt(migrationFiles().at(number - 1).filePath()));
    for (const Values& row : unsealed)
        db.run("UPDATE row_findings SET differences = ? WHERE app_id = ? AND user_id = ?", row);
    db.run("INSERT INTO migrations VALUES (?)", {number});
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
    return db.dialect().tables().contains("migrations") ? knownSchemaOf(db) : 0;
}

void requireCurrentProgram(Database& db)
{
    knownSchemaOf(db);
    requireKnownKinds(db);
}

void migrate(Database& db, qint64 upTo)
{
    Dialect& dialect = db.dialect();
    db.write([&] {
        // Asked only now, because another process may have been first.
        const qint64 before = schemaOf(db);
        if (before == 0)
            dialect.define("CREATE TABLE migrations (number INTEGER PRIMARY KEY)");
        for (qint64 number = before + 1; number <= upTo; ++number)
            applyMigration(db, number);
        // Last, since today's code writes today's schema.
        if (upTo == newestSchema())
            dialect.guard();
        if (before == 0 || upTo != newestSchema())
            return;
        if (before < lastToAddMirrorColumns)
            refillRows(db, "1 = 1");
        else if (before < firstToIndexMetadata)
            refillRows(db, "kind IN ('price', 'customer', 'subscription', 'checkout.session') "
                           "OR id IN (SELECT id FROM payments WHERE kind = 'charge' AND refunded > 0)");
        if (before >= lastToAddMirrorColumns && before < firstToListCharges)
            refillRows(db, "kind IN ('charge', 'dispute')");
    });
}

} // namespace billhook::store
