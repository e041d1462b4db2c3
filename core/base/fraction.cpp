#include "base/fraction.h"

#include <QRegularExpression>

#include <limits>
#include <utility>

namespace billhook {

Fraction::Fraction(__int128 top, __int128 bottom) : m_top(top), m_bottom(bottom)
{
    while (bottom != 0)
        top = std::exchange(bottom, top % bottom);
    if (m_bottom == 0)
        return;
    const __int128 divisor = (top < 0) == (m_bottom < 0) ? top : -top;
    m_top /= divisor;
    m_bottom /= divisor;
}

Fraction Fraction::fromDecimal(const QString& text)
{
    static const QRegularExpression form(R"(\A([0-9]{1,18})(?:\.([0-9]{1,12}))?\z)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return unknown();
    const qint64 places = match.captured(2).leftJustified(12, '0').toLongLong();
    return Fraction(match.captured(1).toLongLong()) + Fraction(places, 1'000'000'000'000);
}

std::optional<qint64> Fraction::rounded() const
{
    const Fraction raised = *this + Fraction(1, 2);
    if (!raised.isKnown())
        return std::nullopt;
    const __int128 whole = raised.m_top / raised.m_bottom - (raised.m_top % raised.m_bottom < 0 ? 1 : 0);
    // Far below the limit, so that sums of these cannot overflow either.
    constexpr qint64 most = std::numeric_limits<qint64>::max() >> 24;
    return whole > most || whole < -most ? std::nullopt : std::optional(static_cast<qint64>(whole));
}

Fraction Fraction::operator+(const Fraction& other) const
{
    __int128 left = 0;
    __int128 right = 0;
    __int128 bottom = 0;
    const bool overflows = __builtin_mul_overflow(m_top, other.m_bottom, &left)
                           || __builtin_mul_overflow(other.m_top, m_bottom, &right)
                           || __builtin_mul_overflow(m_bottom, other.m_bottom, &bottom)
                           || __builtin_add_overflow(left, right, &left);
    return overflows ? unknown() : Fraction(left, bottom);
}

Fraction Fraction::operator*(const Fraction& other) const
{
    __int128 top = 0;
    __int128 bottom = 0;
    const bool overflows = __builtin_mul_overflow(m_top, other.m_top, &top)
                           || __builtin_mul_overflow(m_bottom, other.m_bottom, &bottom);
    return overflows ? unknown() : Fraction(top, bottom);
}

Fraction Fraction::operator/(const Fraction& other) const
{
    return other.isKnown() ? *this * Fraction(other.m_bottom, other.m_top) : unknown();
}

} // namespace billhook
