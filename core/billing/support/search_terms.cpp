#include "billing/support/search_terms.h"

#include "base/money.h"

#include <QRegularExpression>

namespace billhook {
namespace {

constexpr size_t shortestWordWithTypo = 4;
constexpr size_t shortestPrefixWithTypo = 6;

/// Removes the first match from `text`.
QRegularExpressionMatch takeMatch(QString& text, const QRegularExpression& pattern)
{
    QRegularExpressionMatch match = pattern.match(text);
    if (match.hasMatch())
        text.replace(match.capturedStart(), match.capturedLength(), ' ');
    return match;
}

/// 0 unless it begins a month's name, in English or in the user's language.
int monthNamed(const QString& name)
{
    for (const QLocale& locale : {QLocale::c(), textLocale()}) {
        for (int month = 1; month <= 12; ++month) {
            if (locale.monthName(month).startsWith(name, Qt::CaseInsensitive))
                return month;
        }
    }
    return 0;
}

QList<QDate> takeWordedDay(QString& text, QDate latest)
{
    static const std::array patterns{
        QRegularExpression(
            R"((?<!\S)(?<day>\d\d?)(?:\.|st|nd|rd|th)? (?<month>\p{L}{3,})\.?,?(?: (?<year>20\d\d))?(?!\S))"),
        QRegularExpression(
            R"((?<!\S)(?<month>\p{L}{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,?(?: (?<year>20\d\d))?(?!\S))")};
    for (const QRegularExpression& pattern : patterns) {
        QString rest = text;
        const QRegularExpressionMatch match = takeMatch(rest, pattern);
        const int year = match.captured(u"year").toInt();
        QDate day(year > 0 ? year : latest.year(), monthNamed(match.captured(u"month")),
                  match.captured(u"day").toInt());
        if (day.isValid()) {
            text = rest;
            return {year == 0 && day > latest ? day.addYears(-1) : day};
        }
    }
    return {};
}

QList<QDate> takeDays(QString& text, QDate latest)
{
    static const QRegularExpression iso(R"((?<!\S)(\d{4})[-/](\d\d?)[-/](\d\d?)(?!\S))");
    static const QRegularExpression numeric(R"((?<!\S)(\d\d?)([./])(\d\d?)\2(\d{4})(?!\S))");
    QList<QDate> days;
    if (const auto match = takeMatch(text, iso); match.hasMatch()) {
        days << QDate(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt());
    } else if (const auto other = takeMatch(text, numeric); other.hasMatch()) {
        const int year = other.captured(4).toInt();
        days << QDate(year, other.captured(3).toInt(), other.captured(1).toInt());
        if (other.captured(2) == u"/")
            days << QDate(year, other.captured(1).toInt(), other.captured(3).toInt());
    } else {
        days = takeWordedDay(text, latest);
    }
    days.removeIf([](QDate day) { return !day.isValid(); });
    return days;
}

/// With a point or a comma for the decimals, and the other for thousands.
QList<qint64> amountsMeantBy(const QString& digits)
{
    QList<qint64> amounts;
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale(QLocale::German)}) {
        if (const std::optional<qint64> amount = parseThousandths(digits, locale);
            amount && !amounts.contains(*amount))
            amounts << *amount;
    }
    return amounts;
}

/// The words that people put around a card's digits or an amount.
bool isFiller(const QString& word)
{
    static const QRegularExpression filler(
        R"(\A(visa|mastercard|amex|discover|card|ending|in|on|for|receipt|usd|eur|gbp|jpy|cad|aud|chf|[\p{Sc}*•·#,]+|x{2,})\z)",
        QRegularExpression::CaseInsensitiveOption);
    return word.contains(filler);
}

/// Returns false if the word is neither a receipt's number, a card's last digits, nor an amount.
bool readTerm(PaymentTerms& terms, const QString& word)
{
    static const QRegularExpression receipt(R"(\A#?(\d{4}-\d{4}(?:-\d{4})?),?\z)");
    static const QRegularExpression last4(R"(\A[*•.xX…]*(\d{4}),?\z)");
    static const QRegularExpression amount(R"(\A(?:[A-Z]{0,2}\p{Sc})?(\d(?:[\d.,]{0,14}\d)?)\p{Sc}?,?\z)");
    if (const auto match = receipt.match(word); match.hasMatch() && terms.receipt.isEmpty()) {
        terms.receipt = match.captured(1);
        return true;
    }
    if (const auto match = last4.match(word); match.hasMatch() && terms.last4.isEmpty()) {
        terms.last4 = match.captured(1);
        return true;
    }
    if (const auto match = amount.match(word); match.hasMatch() && terms.thousandths.isEmpty()) {
        terms.thousandths = amountsMeantBy(match.captured(1));
        return !terms.thousandths.isEmpty();
    }
    return false;
}

bool isWordCharacter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c & 0x80) != 0;
}

bool isDigitAt(std::string_view text, size_t index)
{
    return index < text.size() && text[index] >= '0' && text[index] <= '9';
}

bool beginsWithOneTypo(std::string_view text, std::string_view word)
{
    const auto same = static_cast<size_t>(std::ranges::mismatch(word, text).in1 - word.begin());
    // A number that is one off is someone else's, as in `user12@example.com`.
    if (isDigitAt(word, same) || isDigitAt(text, same))
        return false;
    const auto agreesAfter = [&](size_t inText, size_t inWord) {
        const std::string_view rest = word.substr(std::min(same + inWord, word.size()));
        const size_t end = same + inText + rest.size();
        return end <= text.size() && text.substr(same + inText).starts_with(rest)
               && (word.size() >= shortestPrefixWithTypo || end == text.size()
                   || !isWordCharacter(text[end]));
    };
    const bool isSwapped = same + 1 < std::min(word.size(), text.size()) && word[same] == text[same + 1]
                           && word[same + 1] == text[same];
    return agreesAfter(1, 1) || agreesAfter(1, 0) || agreesAfter(0, 1) || (isSwapped && agreesAfter(2, 2));
}

} // namespace

std::optional<Sender> senderIn(const QString& text)
{
    static const QRegularExpression header(
        R"(\A(?:\p{L}+: +)?([^<>]*)<(?:mailto:)?([^<>\s]+@[^<>\s]+)>[,;]?\z)");
    static const QRegularExpression link(R"(\A()mailto:([^<>\s?]+@[^<>\s?]+)\z)");
    for (const QRegularExpression& pattern : {header, link}) {
        if (const QRegularExpressionMatch match = pattern.match(text); match.hasMatch())
            return Sender{match.captured(1).remove(',').remove('"').trimmed(), match.captured(2)};
    }
    return std::nullopt;
}

PaymentTerms paymentTermsIn(const QString& text, QDate latest)
{
    QString left = text.simplified();
    PaymentTerms terms{.days = takeDays(left, latest)};
    QStringList rest;
    for (const QString& word : left.split(' ', Qt::SkipEmptyParts)) {
        if (!isFiller(word) && !readTerm(terms, word))
            rest << word;
    }
    terms.rest = rest.join(' ');
    terms.isBareNumber = !terms.last4.isEmpty() && terms.last4 == text.trimmed();
    if (terms.isBareNumber)
        terms.thousandths = amountsMeantBy(terms.last4);
    return terms;
}

bool hasWithOneTypo(std::string_view text, std::string_view word)
{
    // One typo leaves one of the halves whole, and most texts have neither.
    const size_t middle = word.size() / 2;
    if (word.size() < shortestWordWithTypo
        || (text.find(word.substr(0, middle)) == std::string_view::npos
            && text.find(word.substr(middle + 1)) == std::string_view::npos))
        return false;
    for (size_t start = 0; start < text.size(); ++start) {
        if ((start == 0 || !isWordCharacter(text[start - 1])) && isWordCharacter(text[start])
            && beginsWithOneTypo(text.substr(start), word))
            return true;
    }
    return false;
}

} // namespace billhook
