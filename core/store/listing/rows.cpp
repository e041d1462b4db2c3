#include "store/listing/rows.h"

#include "store/audit.h"
#include "store/delivery_attempts.h"
#include "store/finance_summary.h"
#include "store/payloads.h"

namespace billhook::store {
namespace {

CustomerLabel readLabel(const Database& db, Row& row)
{
    return {row.text(), openText(db, row.bytes()), openText(db, row.bytes())};
}

std::optional<Money> readPlanPrice(Row& row)
{
    const std::optional<qint64> amount = row.number();
    const QString currency = row.text();
    return amount ? std::optional(Money{*amount, currency}) : std::nullopt;
}

AccessColumns readSummary(Row& row)
{
    return {row.text(),         row.text(), row.text(), row.name<State>(), row.flag(),
            readPlanPrice(row), row.time(), row.text(), row.integer()};
}

AnyRow readCustomerRow(Database& db, Row& row)
{
    return CustomerRow{row.text(),       readLabel(db, row), row.time(),
                       readSummary(row), row.flag(),         row.integer()};
}

AnyRow readSubscriptionRow(Database& db, Row& row)
{
    return SubscriptionRow{row.text(), readLabel(db, row), row.time(),   readSummary(row),
                           row.text(), row.text(),         row.number(), row.time()};
}

AnyRow readInvoiceRow(Database& db, Row& row)
{
    InvoiceRow invoice{row.text(),    readLabel(db, row), row.time(), row.text(),    row.text(),
                       row.text(),    row.flag(),         row.text(), row.integer(), row.integer(),
                       row.integer(), row.time(),         row.time(), row.integer(), row.integer()};
    invoice.review = Review{row.name<ReviewMark>(), row.flag()};
    invoice.anomalies = anomaliesOf(db, invoice.id);
    return invoice;
}

AnyRow readEventRow(Database& db, Row& row)
{
    return EventRow{row.text(), readLabel(db, row), row.time(),
                    row.text(), row.text(),         row.name<Outcome>().value_or(Outcome::Failed),
                    row.text(), row.integer(),      row.time()};
}

AnyRow readAuditRow(Database& db, Row& row)
{
    return AuditRow{row.text(), readLabel(db, row), row.time(), findAuditEntry(db, row.text()).value()};
}

AnyRow readRefusalRow(Database& db, Row& row)
{
    return RefusalRow{row.text(), readLabel(db, row), row.time(), findRefusal(db, row.text()).value()};
}

struct RowSource {
    QString table;
    QString customer;
    QString columns;
    AnyRow (*read)(Database&, Row&);
};

const RowSource& sourceOf(Table table)
{
    static const QString summary =
        "t.app_id, t.user_id, t.tier, t.state, t.is_founder, t.amount, t.currency, t.period_end, "
        "t.interval_unit, t.interval_count, ";
    static const std::array<RowSource, 6> sources{{
        {"customers", "t.id",
         summary + "t.deleted, (SELECT COUNT(DISTINCT app_id) FROM memberships WHERE customer_id = t.id)",
         readCustomerRow},
        {"subscriptions", "t.customer_id", summary + "status, price_id, quantity, ends_at",
         readSubscriptionRow},
        {"invoices", "t.customer_id",
         "subscription_id, number, status, t.deleted, t.currency, total, amount_due, amount_remaining, "
         "due_date, finalized_at, tax, amount_paid, (SELECT mark FROM reviews WHERE invoice_id = t.id), "
         "(SELECT print IS DISTINCT FROM t.print FROM reviews WHERE invoice_id = t.id)",
         readInvoiceRow},
        {"journal", "t.customer_id",
         "type, object_id, outcome, note, (SELECT COUNT(*) FROM deliveries WHERE journal_seq = t.seq), "
         "(SELECT MIN(at) FROM deliveries WHERE journal_seq = t.seq)",
         readEventRow},
        {"audit", "t.customer_id", "t.id", readAuditRow},
        {"refusals", "''", "t.id", readRefusalRow},
    }};
    return sources.at(static_cast<size_t>(table));
}

} // namespace

QString CustomerLabel::text() const
{
    if (!name.trimmed().isEmpty())
        return name;
    return email.isEmpty() ? id : email;
}

const QString& idOf(const AnyRow& row)
{
    return std::visit([](const auto& typed) -> const QString& { return typed.id; }, row);
}

QList<AnyRow> rowsOf(Database& db, Table table, const QStringList& ids)
{
    const RowSource& source = sourceOf(table);
    const QString sql = QString("SELECT t.id, %1, c.name, c.email, t.created, %2 FROM %3 AS t "
                                "LEFT JOIN customers AS c ON c.id = %1 WHERE t.id {{in}}")
                            .arg(source.customer, source.columns, source.table);
    QHash<QString, AnyRow> found;
    db.each(sql, {ids}, [&](Row& row) {
        const AnyRow read = source.read(db, row);
        found.insert(idOf(read), read);
    });
    QList<AnyRow> rows;
    for (const QString& id : ids) {
        if (const auto row = found.constFind(id); row != found.cend())
            rows << *row;
    }
    return rows;
}

} // namespace billhook::store
