#include "finance/report.h"
#include "store/takings.h"

namespace billhook::finance {

Report agingReport(store::Database& db, const Scope& scope)
{
    const QList<Field> buckets{{"buckets.current", Text::tr("Current")},
                               {"buckets.1-30", Text::tr("1–30 days")},
                               {"buckets.31-60", Text::tr("31–60 days")},
                               {"buckets.61-90", Text::tr("61–90 days")},
                               {"buckets.90+", Text::tr("Over 90 days")}};
    QHash<QString, std::array<Backings, 5>> owed;
    QHash<QString, qsizetype> counts;
    for (const store::Debt& debt : store::debtsAt(db, scope.appId, scope.at)) {
        if (!scope.takes(debt.amount.currency) || debt.amount.minor <= 0)
            continue;
        const qint64 days = std::max<qint64>((scope.at - debt.due) / std::chrono::days(1), 0);
        owed[debt.amount.currency].at(static_cast<size_t>(std::min<qint64>((days + 29) / 30, 4)))
            << Backing{debt.invoiceId, debt.customerId, debt.due, debt.amount, debt.number};
        ++counts[debt.amount.currency];
    }

    Table table{"currencies", Text::tr("Open invoices by days past due"), QList{currencyField()} + buckets};
    table.fields << Field{"total", Text::tr("Total")} << Field{"invoices", Text::tr("Invoices")};
    for (const QString& currency : currenciesBy(counts)) {
        QList<Figure> row{currencyLabel(currency)};
        Backings all;
        for (const Backings& rows : owed[currency]) {
            row << sumOf(rows, currency);
            all += rows;
        }
        table.rows << (row << sumOf(all, currency) << countOf(all));
    }
    QStringList keys;
    for (const Field& bucket : buckets)
        keys << bucket.key;
    return {{table}, {chartOf(table, Chart::Kind::Bars, {}, keys)}};
}

} // namespace billhook::finance
