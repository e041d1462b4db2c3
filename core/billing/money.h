#pragma once

#include <QLocale>
#include <QString>

#include <optional>

namespace billhook {

/// An amount in the currency's minor unit, as Stripe sends it. The code is lower case.
struct Money {
    qint64 minor = 0;
    QString currency{};

    bool operator==(const Money&) const = default;
};

/// How many decimals Stripe gives a currency, which is not always what ISO 4217 says.
int decimalsOf(const QString& currency);

/// For people: `$1,234.50`, `¥3,500`, `KWD 1.250`.
QString moneyText(const Money& money, const QLocale& locale = {});

/// For programs and spreadsheets: `-1234.50`.
QString plainAmount(const Money& money);

/// Empty where the result does not fit in 64 bits.
std::optional<qint64> checkedProduct(qint64 a, qint64 b);
std::optional<qint64> checkedSum(qint64 a, qint64 b);

} // namespace billhook
