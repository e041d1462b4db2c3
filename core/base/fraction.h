#pragma once

#include <QString>

#include <optional>

namespace billhook {

/// An exact amount of minor units, so that a sum of twelfths is rounded once and not at each step. What
/// overflows or divides by zero is unknown, as is all that is worked out from it.
class Fraction {
public:
    Fraction(qint64 whole = 0) : m_top(whole) {}
    static Fraction unknown() { return {0, 0}; }
    /// As Stripe writes them: `1999` or `0.5`, with up to 12 places.
    static Fraction fromDecimal(const QString& text);

    bool isKnown() const { return m_bottom != 0; }
    bool isPositive() const { return isKnown() && m_top > 0; }
    /// Halves go up.
    std::optional<qint64> rounded() const;

    Fraction operator+(const Fraction& other) const;
    Fraction operator-(const Fraction& other) const { return *this + other * -1; }
    Fraction operator*(const Fraction& other) const;
    Fraction operator/(const Fraction& other) const;

private:
    Fraction(__int128 top, __int128 bottom);

    __int128 m_top;
    __int128 m_bottom = 1;
};

} // namespace billhook
