// The parts of a Listing that only events or only invoices have.

#include "base/money.h"
#include "store/deliveries/endpoint.h"
#include "store/journal.h"
#include "store/listing/listing.h"

namespace billhook::store {
namespace {

std::optional<qint64> secondsOf(MaybeInstant at)
{
    return at ? std::optional(toUnix(*at)) : std::nullopt;
}

} // namespace

void Listing::bound(const QString& condition, std::optional<qint64> limit)
{
    if (!limit)
        return;
    m_conditions += " AND " + condition;
    m_values << *limit;
}

void Listing::narrowEvents(const EventFilter& filter)
{
    if (!filter.types.isEmpty()) {
        QStringList types = eventTypes(m_db);
        types.removeIf([&](const QString& type) { return !matchesType(filter.types, type); });
        require("type {{in}}", {types});
    }
    bound("COALESCE(created, 0) >= ?", secondsOf(filter.since));
    bound("COALESCE(created, 0) <= ?", secondsOf(filter.until));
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
    bound("COALESCE(finalized_at, created, 0) >= ?", secondsOf(filter.since));
    bound("COALESCE(finalized_at, created, 0) <= ?", secondsOf(filter.until));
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
