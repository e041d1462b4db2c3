#include "sandbox/arithmetic.h"

#include <QRegularExpression>

namespace billhook::sandbox {

std::optional<Decimal> parseDecimal(const QString& text)
{
    static const QRegularExpression decimal(R"(\A(\d{1,11})(?:\.(\d{1,12}))?\z)");
    const QRegularExpressionMatch match = decimal.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return static_cast<Decimal>(match.captured(1).toLongLong()) * decimalUnit
           + match.captured(2).leftJustified(12, '0').toLongLong();
}

qint64 rounded(__int128 numerator, __int128 denominator)
{
    // Far above any real bill, and low enough that sums of many cannot overflow.
    constexpr qint64 largestAmount = 1'000'000'000'000'000;
    const __int128 half = numerator < 0 ? -denominator : denominator;
    return static_cast<qint64>(
        std::clamp<__int128>((2 * numerator + half) / (2 * denominator), -largestAmount, largestAmount));
}

qint64 shareOf(qint64 amount, qint64 part, qint64 whole)
{
    const int sign = whole < 0 ? -1 : 1;
    return whole == 0
               ? 0
               : rounded(static_cast<__int128>(amount) * part * sign, static_cast<__int128>(whole) * sign);
}

} // namespace billhook::sandbox
