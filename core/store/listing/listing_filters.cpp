// A Listing's filters, apart from app, status and search.

#include "base/money.h"
#include "store/deliveries/endpoint.h"
#include "store/journal.h"
#include "store/listing/listing.h"
#include "store/listing/table_info.h"
#include "store/money/cards.h"

namespace billhook::store {
namespace {

std::optional<qint64> secondsOf(MaybeInstant at)
{
    return at ? std::optional(toUnix(*at)) : std::nullopt;
}

/// SQL cannot compare sealed expiries, so it is given the print of each month in the range.
QStringList expiryPrints(const Database& db, const MonthRange& months)
{
    const QDate earliest(2000, 1, 1);
    const QDate latest(2099, 12, 1);
    const QDate last = months.last.isValid() ? std::min(months.last, latest) : latest;
    QStringList prints;
    for (QDate month = std::max(months.first, earliest); month <= last; month = month.addMonths(1))
        prints << cardExpiryPrint(db, month.year(), month.month());
    return prints;
}

} // namespace

void Listing::bound(const QString& condition, std::optional<qint64> limit)
{
    if (!limit)
        return;
    m_conditions += " AND " + condition;
    m_values << *limit;
}

void Listing::narrowDates(const DateFilter& filter)
{
    const auto within = [this](const QString& column, const Period& period) {
        bound(column + " >= ?", secondsOf(period.start));
        bound(column + " <= ?", secondsOf(period.end));
    };
    // The expression that sorts by date is the one with an index.
    within(tableInfo(m_query.table).sorts["created"].value(0, "created"), filter.created);
    within("period_end", filter.periodEnd);
    within("respond_by", filter.respondBy);
}

void Listing::narrowBilling(const BillingFilter& filter)
{
    if (filter.cardExpiry)
        require("card_expiry_print {{in}}", {expiryPrints(m_db, *filter.cardExpiry)});
    if (filter.isCancelling)
        require("ends_at IS NOT NULL AND state NOT IN ('ended', 'none')", {});
    // By customer, since no event ties a failed charge to its invoice in newer versions of the API.
    if (filter.isStillOwed)
        require(R"(
            EXISTS (SELECT 1 FROM invoices AS owed WHERE owed.customer_id = charges.customer_id
                AND owed.status = 'open' AND owed.deleted = 0 AND owed.created <= charges.created)
            AND NOT EXISTS (SELECT 1 FROM charges AS other WHERE other.customer_id = charges.customer_id
                AND other.payment_id = charges.payment_id AND other.id <> charges.id
                AND (other.status <> 'failed' OR (other.created, other.id) > (charges.created, charges.id))))",
                {});
}

void Listing::narrowEvents(const EventFilter& filter)
{
    if (!filter.types.isEmpty()) {
        QStringList types = eventTypes(m_db);
        types.removeIf([&](const QString& type) { return !matchesType(filter.types, type); });
        require("type {{in}}", {types});
    }
    bound("seq + 0 <= ?", filter.upToSeq);
}

void Listing::narrowInvoices(const InvoiceFilter& filter)
{
    static const QString thousandths =
        QString("total * CASE WHEN currency IN ('%1') THEN 1000 WHEN currency IN ('%2') THEN 1 ELSE 10 END")
            .arg(currenciesWithDecimals(0).join("', '"), currenciesWithDecimals(3).join("', '"));
    static const QString unchanged =
        "EXISTS (SELECT 1 FROM reviews WHERE invoice_id = invoices.id AND reviews.print = invoices.print";
    static const QHash<QString, QString> reviews{
        {"to_review", "NOT " + unchanged + ')'},
        {"reviewed", unchanged + " AND mark = 'reviewed')"},
        {"flagged", "id IN (SELECT invoice_id FROM reviews WHERE mark = 'flagged')"},
        {"exceptions", "id IN (SELECT object_id FROM exceptions)"}};
    bound(thousandths + " >= ?", filter.least);
    bound(thousandths + " <= ?", filter.most);
    if (!filter.currency.isEmpty())
        require("currency {{in}}", {{filter.currency}});
    if (reviews.contains(filter.review))
        require(reviews[filter.review], {});
}

QList<InvoiceTotals> Listing::totals(const QStringList& ids)
{
    const QString from = fromSql();
    const auto sum = [](const char* column) {
        return QString("SUM(CASE WHEN deleted = 0 AND COALESCE(status, '') NOT IN ('draft', 'void') THEN %1 "
                       "ELSE 0 END), ")
            .arg(column);
    };
    return m_db.all("SELECT currency, COUNT(*), " + sum("total") + sum("tax") + sum("amount_paid")
                        + "SUM(CASE WHEN status = 'open' THEN amount_remaining ELSE 0 END)" + from
                        + (ids.isEmpty() ? "" : " AND id {{in}}")
                        + " GROUP BY currency ORDER BY 2 DESC, 1 NULLS FIRST",
                    ids.isEmpty() ? m_values : m_values + Values{ids}, [](Row& row) {
                        return InvoiceTotals{row.text(),    row.integer(), row.integer(),
                                             row.integer(), row.integer(), row.integer()};
                    });
}

} // namespace billhook::store
