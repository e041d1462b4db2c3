#pragma once

#include <QString>

#include <optional>

namespace billhook {

/// An exact amount of minor units, so that a sum of twelfths is rounded once and not at each step. Overflow
/// or division by zero gives an unknown value, as does any arithmetic on an unknown value.
class Fraction {
public:
    Fraction(qint64 whole = 0) : m_top(whole) {}
    static Fraction unknown() { return {0, 0}; }
    /// Parses a decimal as Stripe writes it: `1999` or `0.5`, with up to 12 places.
    static Fraction fromDecimal(const QString& text);

    bool isKnown() const { return m_bottom != 0; }
    bool isPositive() const { return isKnown() && m_top > 0; }
    /// Rounds halves up.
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
