// The two reports that go by the months in which money was billed or moved.

#include "finance/report.h"
#include "store/takings.h"

namespace billhook::finance {
namespace {

/// Sorts rows by currency, month and kind.
template <size_t kinds>
class Pigeonholes {
public:
    using Kinds = std::array<Backings, kinds>;

    Pigeonholes(store::Database& db, const Scope& scope) : m_scope(scope), m_months(monthsOf(db, scope))
    {
        for (const Month& month : std::as_const(m_months))
            m_starts << month.start();
    }

    Instant from() const { return m_starts.first(); }

    void add(size_t kind, const Backing& row)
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
                for (Backings& rows : m_holes[currency][i])
                    std::ranges::sort(rows, {}, [](const Backing& row) { return std::tie(row.at, row.id); });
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
    constexpr size_t kinds = Names<store::Taking>::all.size();
    const std::array<QString, kinds> titles{Text::tr("Invoiced"),  Text::tr("Tax"),
                                            Text::tr("Collected"), Text::tr("Refunded"),
                                            Text::tr("Credited"),  Text::tr("Written off")};
    Pigeonholes<kinds> holes(db, scope);
    int undated = 0;
    for (const store::Entry& entry : store::takings(db, scope.appId, holes.from(), scope.at)) {
        const auto kind = static_cast<size_t>(entry.kind);
        undated += entry.isDateGuessed ? 1 : 0;
        holes.add(kind, {entry.objectId, entry.customerId, entry.at, entry.amount, titles.at(kind)});
    }

    Table table{"months", Text::tr("Revenue by month"), {currencyField(), monthField()}};
    for (size_t i = 0; i < kinds; ++i)
        table.fields << Field{nameOf(static_cast<store::Taking>(i)), titles.at(i)};
    holes.fill(table, [](const auto& byKind, const QString& currency) {
        QList<Figure> sums;
        for (const Backings& rows : byKind)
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
    Pigeonholes<3> holes(db, scope);
    for (const store::Failure& failure : store::failedPayments(db, scope.appId, holes.from(), scope.at))
        holes.add(static_cast<size_t>(failure.fate),
                  {failure.invoiceId, failure.customerId, failure.issued, failure.amount, failure.number});

    Table table{"months",
                Text::tr("Failed payments by month of issue"),
                {currencyField(), monthField(), Field{"failed", Text::tr("Failed")},
                 Field{"recovered", Text::tr("Recovered")},
                 Field{"recovery_rate", Text::tr("Rate", "the share that recovered")},
                 Field{"failed_amount", Text::tr("At risk")},
                 Field{"recovered_amount", Text::tr("Collected")},
                 Field{"open_amount", Text::tr("Still open")}, Field{"lost_amount", Text::tr("Given up")}}};
    holes.fill(table, [](const auto& byFate, const QString& currency) {
        const auto& [recovered, open, lost] = byFate;
        const Backings all = recovered + open + lost;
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
