#pragma once

#include "mirror/exports/export_items.h"

namespace billhook {

constexpr qsizetype largestExport = qsizetype(128) << 20;

/// A bare object in the shape of Stripe's API, or else a row that cannot be read.
struct ExportRecord {
    qint64 line = 0;
    QJsonObject object{};
    QString problem{};
    bool isMention = false; ///< A customer or product that a subscription's row only names.
};

struct DashboardExport {
    QList<ExportRecord> records{}; ///< In the order of their lines.
    QList<ExportNote> warnings{};
};

/// Reads the export of customers or of subscriptions. For any other table, and for one that cannot be read at
/// all, it throws an Error that says what to do.
DashboardExport readDashboardExport(const QByteArray& bytes, const FindPrice& findPrice);

} // namespace billhook
