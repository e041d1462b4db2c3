#include "store/listing/rows.h"

#include "store/listing/table_info.h"

namespace billhook::store {

QString CustomerLabel::text() const
{
    if (!name.trimmed().isEmpty())
        return name;
    return email.isEmpty() ? id : email;
}

const QString& idOf(const AnyRow& row)
{
    return std::visit([](const auto& typed) -> const QString& { return typed.id; }, row);
}

QList<AnyRow> rowsOf(Database& db, Table table, const QStringList& ids)
{
    const TableInfo& info = tableInfo(table);
    const QString sql = QString("SELECT t.id, %1, c.name, c.email, t.created, %2 FROM %3 AS t "
                                "LEFT JOIN customers AS c ON c.id = %1 WHERE t.id {{in}}")
                            .arg(info.customerSql("t."), info.columns, info.sqlTable);
    QHash<QString, AnyRow> found;
    db.each(sql, {ids}, [&](Row& row) {
        const AnyRow read = info.readRow(db, row);
        found.insert(idOf(read), read);
    });
    QList<AnyRow> rows;
    for (const QString& id : ids) {
        if (const auto row = found.constFind(id); row != found.cend())
            rows << *row;
    }
    return rows;
}

} // namespace billhook::store
