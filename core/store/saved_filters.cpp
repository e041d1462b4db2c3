#include "store/saved_filters.h"

#include "base/json.h"

namespace billhook::store {

QList<SavedFilter> savedFilters(Database& db, Table table)
{
    QList<SavedFilter> filters = db.all(
        "SELECT name, terms FROM saved_filters WHERE table_name = ?", {nameOf(table)}, [table](Row& row) {
            return SavedFilter{table, row.text(), textsIn(parseJsonObject(row.bytes()))};
        });
    std::ranges::sort(filters, {}, [](const SavedFilter& filter) { return filter.name.toCaseFolded(); });
    return filters;
}

void addSavedFilter(Database& db, const SavedFilter& filter)
{
    db.run("INSERT INTO saved_filters VALUES (?, ?, ?)",
           {nameOf(filter.table), filter.name, compactText(textsJson(filter.terms))});
}

void deleteSavedFilter(Database& db, Table table, const QString& name)
{
    db.run("DELETE FROM saved_filters WHERE table_name = ? AND name = ?", {nameOf(table), name});
}

} // namespace billhook::store
