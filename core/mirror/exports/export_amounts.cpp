#include "mirror/exports/export_amounts.h"

#include "base/money.h"

#include <QRegularExpression>

namespace billhook {
namespace {

/// Without a currency's sign or code around it, and without the spaces or apostrophes that group digits.
QString digitsAndMarksIn(const QString& cell)
{
    static const QRegularExpression amount(
        R"(\A\+?(?:[A-Za-z]{0,3}\p{Sc}|[A-Za-z]{3})? ?([0-9.,][0-9.,'’ ]{0,40}?) ?(?:\p{Sc}|[A-Za-z]{3})?\z)");
    return amount.match(cell.simplified()).captured(1).removeIf([](QChar c) {
        return !c.isDigit() && c != u'.' && c != u',';
    });
}

QChar otherMark(QChar mark)
{
    return mark == u'.' ? u',' : u'.';
}

/// For one mark before three digits, in a file that shows its decimal mark nowhere.
std::optional<QChar> decimalMarkByCurrency(const QString& number, const QString& currency)
{
    const QChar mark = number.at(number.size() - 4);
    if (currenciesWithDecimals(3).contains(currency))
        return mark;
    // Neither Stripe nor a spreadsheet writes a third decimal that is zero.
    if (currenciesWithDecimals(0).contains(currency) || number.endsWith('0'))
        return otherMark(mark);
    return std::nullopt;
}

} // namespace

std::optional<QChar> decimalMarkIn(const QString& cell)
{
    static const QRegularExpression unclear(R"(\A[1-9][0-9]{0,2}[.,][0-9]{3}\z)");
    const QString number = digitsAndMarksIn(cell);
    const qsizetype last = std::max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 0 || number.contains(unclear))
        return std::nullopt;
    return number.count(number[last]) > 1 ? otherMark(number[last]) : number[last];
}

std::optional<QString> minorUnitsInCell(const QString& cell, const QString& currency,
                                        std::optional<QChar> decimalMark)
{
    static const QRegularExpression wellFormed(
        R"(\A(?=.*[0-9])([0-9]{0,13}|[0-9]{1,3}(?:_[0-9]{2,3}){0,2}_[0-9]{3})(?:\.([0-9]{1,14}))?\z)");
    QString number = digitsAndMarksIn(cell);
    if (number.contains('.') || number.contains(',')) {
        std::optional<QChar> mark = decimalMarkIn(cell);
        if (!mark)
            mark = decimalMark ? decimalMark : decimalMarkByCurrency(number, currency);
        if (!mark)
            return std::nullopt;
        number.replace(otherMark(*mark), '_').replace(*mark, '.');
    }
    const QRegularExpressionMatch match = wellFormed.match(number);
    if (!match.hasMatch())
        return std::nullopt;

    const qsizetype decimals = plainAmount({0, currency}).section('.', 1).size();
    const QString fraction = match.captured(2).leftJustified(decimals, '0');
    const QString minor =
        QString::number((match.captured(1).remove('_') + fraction.left(decimals)).toLongLong());
    QString rest = fraction.mid(decimals);
    while (rest.endsWith('0'))
        rest.chop(1);
    return rest.isEmpty() ? minor : minor + '.' + rest;
}

} // namespace billhook
