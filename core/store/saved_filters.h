#pragma once

#include "store/database.h"
#include "store/listing/table.h"

namespace billhook::store {

struct SavedFilter {
    Table table = Table::Customers;
    QString name{};
    QMap<QString, QString> terms{};
};

/// By name.
QList<SavedFilter> savedFilters(Database& db, Table table);
void addSavedFilter(Database& db, const SavedFilter& filter);
void deleteSavedFilter(Database& db, Table table, const QString& name);

} // namespace billhook::store
