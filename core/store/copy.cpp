#include "store/copy.h"

#include "store/migrations.h"

namespace billhook::store {
namespace {

// Few trips to a server, and no more than a few payloads of the largest size at once.
constexpr qsizetype rowsAtOnce = 100;
constexpr qsizetype bytesAtOnce = 4 << 20;

void copyTable(Database& from, Database& to, const QString& table)
{
    const QStringList columns = from.dialect().columnsOf(table);
    const QString oneRow = '(' + QStringList(columns.size(), "?").join(',') + ')';
    Values values;
    qsizetype bytes = 0;
    const auto flush = [&] {
        if (const qsizetype rows = values.size() / columns.size(); rows > 0)
            to.run("INSERT INTO " + table + " (" + columns.join(',') + ") VALUES "
                       + QStringList(rows, oneRow).join(','),
                   std::exchange(values, {}));
        bytes = 0;
    };
    from.dialect().stream("SELECT " + columns.join(',') + " FROM " + table, [&](Row& row) {
        for (qsizetype i = 0; i < columns.size(); ++i) {
            const QVariant& value = values.emplace_back(row.asItIs()).variant();
            bytes += value.typeId() == QMetaType::QByteArray ? value.toByteArray().size() : 0;
        }
        if (values.size() == rowsAtOnce * columns.size() || bytes > bytesAtOnce)
            flush();
    });
    flush();

    const QString counting = "SELECT COUNT(*) FROM " + table;
    if (from.integer(counting) != to.integer(counting))
        throw StorageError(Text::tr("the copy of %1 is not whole").arg(table));
}

} // namespace

void copyToFile(Database& from, const QString& path)
{
    if (!from.isShared())
        return from.run("VACUUM INTO ?", {path});
    Database to({path}, from.mode(), crypto::plainSealer());
    migrate(to, schemaOf(from));
    copyRows(from, to);
}

void copyRows(Database& from, Database& to)
{
    from.read([&] {
        to.write([&] {
            const QStringList tables = to.dialect().tables();
            to.dialect().refill(tables, [&] {
                for (const QString& table : tables)
                    copyTable(from, to, table);
            });
        });
    });
}

} // namespace billhook::store
