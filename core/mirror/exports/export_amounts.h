#pragma once

#include <QString>

#include <optional>

// Amounts as Stripe exports them, in whole units, and as spreadsheets save them again.
namespace billhook {

/// The point or comma that this amount shows to be its file's decimal mark. Empty for `60` and for `1,234`.
std::optional<QChar> decimalMarkIn(const QString& cell);

/// The amount as Stripe's decimal text in minor units, such as `6000`, or `0.5` for half a cent. Empty if
/// the cell is no amount, or is one like `1,234` that only `decimalMark` could settle.
std::optional<QString> minorUnitsInCell(const QString& cell, const QString& currency,
                                        std::optional<QChar> decimalMark);

} // namespace billhook
