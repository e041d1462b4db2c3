#pragma once

#include "base/text.h"
#include <QString>

#include <optional>

namespace billhook {

/// An amount in the currency's minor unit, as Stripe sends it. The code is lower case.
struct Money {
    qint64 minor = 0;
    QString currency{};

    bool operator==(const Money&) const = default;
};

/// The codes of the currencies with 0 or with 3 decimals. All other currencies have 2.
const QStringList& currenciesWithDecimals(int decimals);

/// For people: `$1,234.50`, `¥3,500`, `KWD 1.250`.
QString moneyText(const Money& money, const QLocale& locale = textLocale());

/// For programs and spreadsheets: `-1234.50`.
QString plainAmount(const Money& money);

/// Parses an amount typed in major units, such as `19.99`. Empty if it is invalid or ambiguous. Thousands
/// separators are rejected, because `1,000` could also mean 1.
std::optional<qint64> parseAmount(const QString& text, const QString& currency,
                                  const QLocale& locale = textLocale());

/// Parses into thousandths of a major unit, to compare with amounts of any currency. May be negative, and may
/// have the thousands separators that the locale itself writes, which the C locale does not.
std::optional<qint64> parseThousandths(const QString& text, const QLocale& locale = textLocale());

/// Empty where the result does not fit in 64 bits.
std::optional<qint64> checkedProduct(qint64 a, qint64 b);
std::optional<qint64> checkedSum(qint64 a, qint64 b);
std::optional<qint64> checkedDifference(qint64 a, qint64 b);

} // namespace billhook
