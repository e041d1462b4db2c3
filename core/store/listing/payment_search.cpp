#include "store/listing/payment_search.h"

#include "base/display_zone.h"
#include "base/money.h"
#include "billing/support/search_terms.h"
#include "store/money/cards.h"

namespace billhook::store {
namespace {

constexpr qint64 mostRelated = 200;
/// More customers than this are not what someone meant by a name beside an amount.
constexpr qsizetype mostNamed = 2000;

/// Conditions, of which all or any must hold.
class Conditions {
public:
    void add(const QString& sql, const Values& values)
    {
        m_parts << '(' + sql + ')';
        m_values << values;
    }
    void addAnyOf(const Conditions& others)
    {
        if (!others.m_parts.isEmpty())
            add(others.m_parts.join(" OR "), others.m_values);
    }
    QString all() const { return m_parts.isEmpty() ? "1 = 0" : m_parts.join(" AND "); }
    const Values& values() const { return m_values; }

private:
    QStringList m_parts;
    Values m_values;
};

Conditions amountConditions(const QList<qint64>& amounts)
{
    const QStringList whole = currenciesWithDecimals(0);
    const QStringList thousandths = currenciesWithDecimals(3);
    Conditions conditions;
    for (const qint64 amount : amounts) {
        conditions.add("amount = ? AND currency {{in}}", {amount, thousandths});
        if (amount % 10 == 0)
            conditions.add("amount = ? AND NOT currency {{in}}", {amount / 10, whole + thousandths});
        if (amount % 1000 == 0)
            conditions.add("amount = ? AND currency {{in}}", {amount / 1000, whole});
    }
    return conditions;
}

Conditions dayConditions(const QList<QDate>& days)
{
    Conditions conditions;
    for (const QDate day : days)
        conditions.add("COALESCE(created, 0) BETWEEN ? AND ?",
                       {day.startOfDay(displayZone()).toSecsSinceEpoch(),
                        day.endOfDay(displayZone()).toSecsSinceEpoch()});
    return conditions;
}

Conditions conditionsFor(Database& db, const PaymentTerms& terms)
{
    Conditions all;
    Conditions amounts = amountConditions(terms.thousandths);
    if (!terms.last4.isEmpty())
        (terms.isBareNumber ? amounts : all).add("last4_print = ?", {last4Print(db, terms.last4)});
    if (!terms.receipt.isEmpty())
        all.add("receipt_print = ?", {receiptPrint(db, terms.receipt)});
    all.addAnyOf(amounts);
    all.addAnyOf(dayConditions(terms.days));
    return all;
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
    Conditions conditions = conditionsFor(db, terms);
    if (!terms.rest.isEmpty()) {
        const QStringList named = nameIndex.matching(terms.rest).ids();
        if (named.isEmpty() || named.size() > mostNamed)
            return {};
        conditions.add("customer_id {{in}}", {named});
    }

    PaymentMatches matches{conditions.all(), conditions.values()};
    QStringList intents;
    db.each("SELECT id, customer_id, invoice_id, payment_id FROM charges WHERE " + matches.condition
                + " ORDER BY COALESCE(created, 0) DESC LIMIT ?",
            matches.values + Values{mostRelated}, [&](Row& row) {
                matches.related << row.text() << row.text() << row.text();
                intents << row.text();
            });
    matches.related << db.all(
        "SELECT invoice_id FROM payments WHERE payment_id {{in}} "
        "UNION SELECT id FROM invoices WHERE payment_id {{in}} "
        "UNION SELECT id FROM payments WHERE payment_id {{in}} AND kind || '' = 'dispute'",
        {intents, intents, intents}, &Row::text);
    matches.related.removeAll(QString());
    return matches;
}

} // namespace billhook::store
