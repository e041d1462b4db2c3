#pragma once

#include "base/names.h"

#include <QList>

namespace billhook::store {

/// The tables that people list, search and export. table_info.cpp describes each.
enum class Table { Customers, Subscriptions, Payments, Disputes, Invoices, Events, Audit, Refusals };

const QList<Table>& allTables();

} // namespace billhook::store

namespace billhook {

/// The name that `list` and `export` take.
QString nameOf(store::Table table);
template <>
std::optional<store::Table> named<store::Table>(const QString& name);

} // namespace billhook
