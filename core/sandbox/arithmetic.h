#pragma once

#include <QString>

#include <optional>

// Stripe's decimals and rounding, all in integers.
namespace billhook::sandbox {

/// A decimal of 12 places, times 10^12.
using Decimal = __int128;
constexpr qint64 decimalUnit = 1'000'000'000'000;

/// Empty unless the text is a decimal such as `0.5`.
std::optional<Decimal> parseDecimal(const QString& text);
/// Halves are rounded away from zero.
qint64 rounded(__int128 numerator, __int128 denominator);
/// `amount` × `part` ÷ `whole`, rounded. Zero if `whole` is.
qint64 shareOf(qint64 amount, qint64 part, qint64 whole);

} // namespace billhook::sandbox
