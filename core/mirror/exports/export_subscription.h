#pragma once

#include "mirror/exports/export_items.h"

namespace billhook {

/// The subscription that a row tells of, without its items and metadata.
QJsonObject subscriptionInRow(const ExportRows& rows, const CsvRow& row, const ExportedItem& item);

} // namespace billhook
