#include "ui/tables/table_selection.h"

namespace billhook::ui {

QFuture<QStringList> selectedIds(Engine& engine, const TableModel& model, const QItemSelection& selection,
                                 qsizetype most)
{
    // The ids that the model holds are those on screen, even if more rows have come since.
    QMap<int, QString> ids;
    for (const QItemSelectionRange& range : selection) {
        for (int row = range.top(); row <= range.bottom() && ids.size() <= most; ++row)
            ids[row] = model.idAt(row);
    }
    const auto complete = [ids, query = model.query(),
                           &directory = engine.directory()](store::Database& db) mutable {
        store::Listing listing(db, directory, query);
        const QStringList span = ids.values().contains(QString())
                                     ? listing.ids(ids.firstKey(), ids.lastKey() - ids.firstKey() + 1)
                                     : QStringList();
        for (auto id = ids.begin(); id != ids.end() && !span.isEmpty(); ++id)
            *id = span.value(id.key() - ids.firstKey());
        return QStringList(ids.values());
    };
    return engine.lister().run(complete);
}

} // namespace billhook::ui
