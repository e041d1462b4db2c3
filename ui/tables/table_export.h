#pragma once

#include "ui/shell/session.h"
#include "ui/tables/cell.h"

#include <QItemSelection>

// exportTable() and copyRows() write the columns as they are on screen, and run in the background.
namespace billhook::ui {

void exportTable(Session& session, const QString& title, const store::Query& query,
                 const QList<Column>& columns, const QString& path);
/// Copies the rows to the clipboard, with tabs between the cells.
void copyRows(Session& session, const store::Query& query, const QList<Column>& columns,
              const QItemSelection& rows);

} // namespace billhook::ui
