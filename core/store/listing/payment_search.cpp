#include "store/listing/payment_search.h"

#include "base/display_zone.h"
#include "base/money.h"
#include "billing/support/search_terms.h"
#include "store/money/cards.h"

namespace billhook::store {
namespace {

constexpr qint64 mostRelated = 200;
/// More customers than this are not what someone meant by a name beside an amount.
constexpr double mostNamed = 2000;

struct Condition {
    QString sql{};
    Values values{};
};

/// Each of `conditions` together with each of `choices`. No choices leave them as they are.
QList<Condition> combined(const QList<Condition>& conditions, const QList<Condition>& choices)
{
    if (conditions.isEmpty() || choices.isEmpty())
        return conditions + choices;
    QList<Condition> all;
    for (const Condition& one : conditions) {
        for (const Condition& choice : choices)
            all << Condition{one.sql + " AND " + choice.sql, one.values + choice.values};
    }
    return all;
}

QList<Condition> amountConditions(const QList<qint64>& amounts)
{
    const QStringList& whole = currenciesWithDecimals(0);
    const QStringList& thousandths = currenciesWithDecimals(3);
    QList<Condition> conditions;
    for (const qint64 amount : amounts) {
        conditions << Condition{"amount = ? AND currency || '' {{in}}", Values{amount, thousandths}};
        if (amount % 10 == 0)
            conditions << Condition{"amount = ? AND NOT currency {{in}}",
                                    Values{amount / 10, whole + thousandths}};
        if (amount % 1000 == 0)
            conditions << Condition{"amount = ? AND currency || '' {{in}}", Values{amount / 1000, whole}};
    }
    return conditions;
}

QList<Condition> dayConditions(const QList<QDate>& days)
{
    QList<Condition> conditions;
    for (const QDate day : days)
        conditions << Condition{"COALESCE(created, 0) BETWEEN ? AND ?",
                                Values{day.startOfDay(displayZone()).toSecsSinceEpoch(),
                                       day.endOfDay(displayZone()).toSecsSinceEpoch()}};
    return conditions;
}

/// The ways in which a payment can match. They are kept apart, since an index gives each one's newest at
/// once.
QList<Condition> waysToMatch(Database& db, const PaymentTerms& terms)
{
    QList<Condition> ways = amountConditions(terms.thousandths);
    if (!terms.last4.isEmpty()) {
        const QList<Condition> byCard{Condition{"last4_print = ?", Values{last4Print(db, terms.last4)}}};
        ways = terms.isBareNumber ? ways + byCard : combined(ways, byCard);
    }
    if (!terms.receipt.isEmpty())
        ways = combined(ways, {Condition{"receipt_print = ?", Values{receiptPrint(db, terms.receipt)}}});
    return combined(ways, dayConditions(terms.days));
}

} // namespace

PaymentMatches searchPayments(Database& db, const NameIndex& nameIndex, const QString& text)
{
    if (std::ranges::none_of(text, [](QChar c) { return c.isDigit(); }))
        return {};
    const Instant latest = fromUnix(db.integer("SELECT MAX(COALESCE(created, 0)) FROM charges"));
    const PaymentTerms terms = paymentTermsIn(text, toUtc(latest).toTimeZone(displayZone()).date());
    if (terms.isEmpty())
        return {};
    QList<Condition> ways = waysToMatch(db, terms);
    if (!terms.rest.isEmpty()) {
        const NameIndex::Subset named = nameIndex.matching(terms.rest);
        if (named.isEmpty() || named.share() * static_cast<double>(nameIndex.size()) > mostNamed)
            return {};
        ways = combined(ways, {Condition{"customer_id {{in}}", Values{named.ids()}}});
    }

    PaymentMatches matches;
    QStringList intents;
    for (const Condition& way : std::as_const(ways)) {
        const qsizetype before = intents.size();
        db.each("SELECT id, customer_id, invoice_id, payment_id FROM charges WHERE " + way.sql
                    + " ORDER BY COALESCE(created, 0) DESC LIMIT ?",
                way.values + Values{mostRelated}, [&](Row& row) {
                    matches.related << row.text() << row.text() << row.text();
                    intents << row.text();
                });
        if (intents.size() - before == mostRelated) {
            matches.others += " OR (" + way.sql + ')';
            matches.values << way.values;
        }
    }
    matches.related << db.all(
        "SELECT invoice_id FROM payments WHERE payment_id {{in}} "
        "UNION SELECT id FROM invoices WHERE payment_id {{in}} "
        "UNION SELECT id FROM payments WHERE payment_id {{in}} AND kind || '' = 'dispute'",
        {intents, intents, intents}, &Row::text);
    matches.related.removeAll(QString());
    return matches;
}

} // namespace billhook::store
