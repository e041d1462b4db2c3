#pragma once

#include "ui/tables/table_model.h"

#include <QItemSelection>

namespace billhook::ui {

/// The ids of the selected rows, loaded or not: at most `most` + 1, so that the caller can detect too many.
QFuture<QStringList> selectedIds(Engine& engine, const TableModel& model, const QItemSelection& selection,
                                 qsizetype most);

} // namespace billhook::ui
