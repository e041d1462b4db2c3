#include "base/money.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace billhook {
namespace {

/// How many decimals Stripe gives a currency, which is not always what ISO 4217 says.
int decimalsOf(const QString& currency)
{
    if (currenciesWithDecimals(0).contains(currency))
        return 0;
    return currenciesWithDecimals(3).contains(currency) ? 3 : 2;
}

/// The amount without its sign, built from integers so that no digit is ever rounded.
QString unsignedDigits(const Money& money, const QLocale& locale)
{
    const int decimals = decimalsOf(money.currency);
    quint64 unit = 1;
    for (int i = 0; i < decimals; ++i)
        unit *= 10;
    const auto bits = static_cast<quint64>(money.minor);
    const quint64 size = money.minor < 0 ? 0 - bits : bits;
    QString digits = locale.toString(size / unit);
    if (decimals > 0)
        digits += locale.decimalPoint()
                  + locale.toString(size % unit).rightJustified(decimals, locale.zeroDigit().at(0));
    return digits;
}

/// `1,000` or `1,00,000.5` in English, `1.000` in German. Empty if the text has no such groups.
std::optional<QString> withoutGrouping(QString text, const QLocale& locale)
{
    // Nobody types the no-break space that French groups with.
    const QString separator = locale.groupSeparator().front().isSpace() ? " " : locale.groupSeparator();
    const QRegularExpression grouped(
        QString(R"(\A[1-9][0-9]{0,2}(%1[0-9]{2,3})*%1[0-9]{3}(%2[0-9]+)?\z)")
            .arg(QRegularExpression::escape(separator), QRegularExpression::escape(locale.decimalPoint())));
    text = text.simplified();
    return text.contains(grouped) ? std::optional(text.remove(separator)) : std::nullopt;
}

} // namespace

const QStringList& currenciesWithDecimals(int decimals)
{
    // ISK and UGX have no coins, but Stripe still sends them times 100.
    static const QStringList none{"bif", "clp", "djf", "gnf", "jpy", "kmf", "krw", "mga",
                                  "pyg", "rwf", "vnd", "vuv", "xaf", "xof", "xpf"};
    static const QStringList three{"bhd", "jod", "kwd", "omr", "tnd"};
    return decimals == 0 ? none : three;
}

QString moneyText(const Money& money, const QLocale& locale)
{
    static const QHash<QString, QString> symbols{{"usd", "$"}, {"eur", "€"}, {"gbp", "£"}, {"jpy", "¥"}};
    const QString digits = unsignedDigits(money, locale);
    const QString sign = money.minor < 0 ? locale.negativeSign() : QString();
    const QString symbol = symbols.value(money.currency);
    const QString mark = symbol.isEmpty() ? money.currency.toUpper() : symbol;
    const QChar gap(QChar::Nbsp);

    if (locale.language() != QLocale::C && locale.toCurrencyString(1, "¤").endsWith("¤"))
        return sign + digits + gap + mark;
    return sign + mark + (symbol.isEmpty() ? QString(gap) : QString()) + digits;
}

QString plainAmount(const Money& money)
{
    return (money.minor < 0 ? "-" : "") + unsignedDigits(money, QLocale::c());
}

std::optional<qint64> parseAmount(const QString& text, const QString& currency, const QLocale& locale)
{
    static const QRegularExpression amount(R"(\A([0-9]{1,15})(?:\.([0-9]+))?\z)");
    const QRegularExpressionMatch match = amount.match(text.trimmed().replace(locale.decimalPoint(), "."));
    if (!match.hasMatch() || match.capturedLength(2) > decimalsOf(currency) || withoutGrouping(text, locale))
        return std::nullopt;
    return (match.captured(1) + match.captured(2).leftJustified(decimalsOf(currency), '0')).toLongLong();
}

std::optional<qint64> parseThousandths(const QString& text, const QLocale& locale)
{
    const bool isNegative = text.trimmed().startsWith('-');
    QString digits = text.trimmed().mid(isNegative ? 1 : 0);
    if (!locale.numberOptions().testFlag(QLocale::OmitGroupSeparator))
        digits = withoutGrouping(digits, locale).value_or(digits);
    const std::optional<qint64> size = parseAmount(digits, currenciesWithDecimals(3).first(), locale);
    return size && isNegative ? -*size : size;
}

std::optional<qint64> checkedProduct(qint64 a, qint64 b)
{
    qint64 result = 0;
    return qMulOverflow(a, b, &result) ? std::nullopt : std::optional(result);
}

std::optional<qint64> checkedDifference(qint64 a, qint64 b)
{
    qint64 result = 0;
    return qSubOverflow(a, b, &result) ? std::nullopt : std::optional(result);
}

std::optional<qint64> checkedSum(qint64 a, qint64 b)
{
    qint64 result = 0;
    return qAddOverflow(a, b, &result) ? std::nullopt : std::optional(result);
}

} // namespace billhook
