// The two reports that go by the months in which money was billed or moved.

#include "store/money/revenue.h"
#include "finance/report.h"

namespace billhook::finance {
namespace {

/// Sorts rows by currency, month and kind.
template <size_t kinds>
class MonthBuckets {
public:
    using Kinds = std::array<FigureSources, kinds>;

    MonthBuckets(store::Database& db, const Scope& scope) : m_scope(scope), m_months(monthsOf(db, scope))
    {
        for (const Month& month : std::as_const(m_months))
            m_starts << month.start();
    }

    Instant from() const { return m_starts.first(); }

    void add(size_t kind, const FigureSource& row)
    {
        const QString& currency = row.amount->currency;
        if (!m_scope.takes(currency))
            return;
        const qsizetype month =
            std::ranges::upper_bound(std::as_const(m_starts), *row.at) - m_starts.cbegin() - 1;
        QList<Kinds>& months = m_holes[currency];
        months.resize(m_months.size());
        months[month].at(kind) << row;
        ++m_counts[currency];
    }

    void fill(Table& table, const std::function<QList<Figure>(const Kinds&, const QString&)>& figuresOf)
    {
        for (const QString& currency : currenciesBy(m_counts)) {
            for (qsizetype i = 0; i < m_months.size(); ++i) {
                for (FigureSources& rows : m_holes[currency][i])
                    std::ranges::sort(rows, {},
                                      [](const FigureSource& row) { return std::tie(row.at, row.id); });
                table.rows << QList{currencyLabel(currency), monthLabel(m_months[i])}
                                  + figuresOf(m_holes[currency][i], currency);
            }
        }
    }

private:
    const Scope& m_scope;
    QList<Month> m_months;
    QList<Instant> m_starts;
    QHash<QString, QList<Kinds>> m_holes;
    QHash<QString, qsizetype> m_counts;
};

} // namespace

Report revenueReport(store::Database& db, const Scope& scope)
{
    constexpr size_t kinds = Names<store::RevenueKind>::all.size();
    const std::array<QString, kinds> titles{Text::tr("Invoiced"),  Text::tr("Tax"),
                                            Text::tr("Collected"), Text::tr("Refunded"),
                                            Text::tr("Credited"),  Text::tr("Written off")};
    MonthBuckets<kinds> buckets(db, scope);
    int undated = 0;
    for (const store::RevenueItem& item : store::revenueItems(db, scope.appId, buckets.from(), scope.at)) {
        const auto kind = static_cast<size_t>(item.kind);
        undated += item.isDateGuessed ? 1 : 0;
        buckets.add(kind, {item.objectId, item.customerId, item.at, item.amount, titles.at(kind)});
    }

    Table table{"months", Text::tr("Revenue by month"), {currencyField(), monthField()}};
    for (size_t i = 0; i < kinds; ++i)
        table.fields << Field{nameOf(static_cast<store::RevenueKind>(i)), titles.at(i)};
    buckets.fill(table, [](const auto& byKind, const QString& currency) {
        QList<Figure> sums;
        for (const FigureSources& rows : byKind)
            sums << sumOf(rows, currency);
        return sums;
    });
    QStringList notes{
        Text::tr("Invoiced includes tax, and both are before credit notes. What is voided comes off in the "
                 "month it was voided."),
        Text::tr("Collected is what invoices and Checkout took, before fees and disputes. Refunded is every "
                 "refund, and Credited leaves refunds out.")};
    if (undated > 0)
        notes << Text::tr(
            "The refunds of %Ln charge(s) have no date, and are put at the charge's last event. "
            "A full sync reads their dates.",
            nullptr, undated);
    return {{table}, {chartOf(table, Chart::Kind::Bars, "month", {"invoiced", "collected"})}, notes};
}

Report recoveryReport(store::Database& db, const Scope& scope)
{
    MonthBuckets<3> buckets(db, scope);
    for (const store::FailedPayment& failure :
         store::failedPayments(db, scope.appId, buckets.from(), scope.at))
        buckets.add(static_cast<size_t>(failure.status),
                    {failure.invoiceId, failure.customerId, failure.issued, failure.amount, failure.number});

    Table table{"months",
                Text::tr("Failed payments by month of issue"),
                {currencyField(), monthField(), Field{"failed", Text::tr("Failed")},
                 Field{"recovered", Text::tr("Recovered")},
                 Field{"recovery_rate", Text::tr("Rate", "the share that recovered")},
                 Field{"failed_amount", Text::tr("At risk")},
                 Field{"recovered_amount", Text::tr("Collected")},
                 Field{"open_amount", Text::tr("Still open")}, Field{"lost_amount", Text::tr("Given up")}}};
    buckets.fill(table, [](const auto& byFate, const QString& currency) {
        const auto& [recovered, open, lost] = byFate;
        const FigureSources all = recovered + open + lost;
        return QList{countOf(all),
                     countOf(recovered),
                     shareOf(recovered.size(), all.size(), recovered),
                     sumOf(all, currency),
                     sumOf(recovered, currency),
                     sumOf(open, currency),
                     sumOf(lost, currency)};
    });
    return {
        {table},
        {chartOf(table, Chart::Kind::Stacked, "month", {"recovered_amount", "open_amount", "lost_amount"})}};
}

} // namespace billhook::finance
