#include "finance/report.h"
#include "store/money/revenue.h"

namespace billhook::finance {

Report agingReport(store::Database& db, const Scope& scope)
{
    const QList<Field> buckets{{"buckets.current", Text::tr("Current")},
                               {"buckets.1-30", Text::tr("1–30 days")},
                               {"buckets.31-60", Text::tr("31–60 days")},
                               {"buckets.61-90", Text::tr("61–90 days")},
                               {"buckets.90+", Text::tr("Over 90 days")}};
    QHash<QString, std::array<FigureSources, 5>> owed;
    QHash<QString, qsizetype> counts;
    for (const store::Receivable& receivable : store::receivablesAt(db, scope.appId, scope.at)) {
        if (!scope.takes(receivable.amount.currency) || receivable.amount.minor <= 0)
            continue;
        const qint64 days = receivable.isClearing
                                ? 0
                                : std::max<qint64>((scope.at - receivable.due) / std::chrono::days(1), 0);
        owed[receivable.amount.currency].at(static_cast<size_t>(std::min<qint64>((days + 29) / 30, 4)))
            << FigureSource{receivable.invoiceId, receivable.customerId, receivable.due, receivable.amount,
                            receivable.number};
        ++counts[receivable.amount.currency];
    }

    Table table{"currencies", Text::tr("Open invoices by days past due"), QList{currencyField()} + buckets};
    table.fields << Field{"total", Text::tr("Total")} << Field{"invoices", Text::tr("Invoices")};
    for (const QString& currency : currenciesBy(counts)) {
        QList<Figure> row{currencyLabel(currency)};
        FigureSources all;
        for (const FigureSources& rows : owed[currency]) {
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
