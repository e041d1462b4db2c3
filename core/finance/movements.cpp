#include "finance/mrr.h"

namespace billhook::finance {
namespace {

constexpr size_t movementKinds = Names<Movement>::all.size();

QString movementText(Movement kind)
{
    const std::array words{Text::tr("New"), Text::tr("Expansion"), Text::tr("Contraction"), Text::tr("Churn"),
                           Text::tr("Reactivation")};
    return words.at(static_cast<size_t>(kind));
}

/// Follows one currency's moves from the very first, a month at a time.
class MonthByMonth {
public:
    MonthByMonth(const MrrHistory& recurring, QList<Move> moves, QString currency)
        : m_recurring(recurring), m_moves(std::move(moves)), m_currency(std::move(currency))
    {
        m_moves.removeIf([&](const Move& move) { return move.amount.currency != m_currency; });
    }

    void addRows(const Month& month, Instant end, Table& movements, Table& churn)
    {
        const Instant before = month.start() - std::chrono::seconds(1);
        takeUntil(before);
        const QHash<QString, Move> atFirst = m_paying;

        std::array<FigureSources, movementKinds> byKind;
        FigureSources lost;
        for (const Move& move : takeUntil(end)) {
            const FigureSource row{move.subscriptionId, move.customerId, move.at, move.amount,
                                   movementText(move.kind)};
            byKind.at(static_cast<size_t>(move.kind)) << row;
            // Someone who leaves twice in a month is lost once, and someone who comes back is not lost.
            if (move.kind == Movement::Churn && atFirst.contains(move.customerId)
                && !m_paying.contains(move.customerId) && m_lastLeft[move.customerId] == move.at)
                lost << row;
        }
        const auto of = [&](Movement kind) { return byKind.at(static_cast<size_t>(kind)); };
        const QList<Figure> labels{currencyLabel(m_currency), monthLabel(month)};
        const Figure opening = m_recurring.mrrAt(before, m_currency);

        QList<Figure> row = labels + QList{opening};
        for (const FigureSources& rows : byKind)
            row << sumOf(rows, m_currency);
        movements.rows << (row << m_recurring.mrrAt(end, m_currency));

        const auto rate = [&](const FigureSources& rows) {
            return shareOf(-amountIn(sumOf(rows, m_currency)), amountIn(opening), rows);
        };
        const FigureSources losses = of(Movement::Churn) + of(Movement::Contraction);
        churn.rows << labels
                          + QList{customersIn(atFirst), countOf(lost),
                                  shareOf(lost.size(), atFirst.size(), lost), rate(losses),
                                  rate(losses + of(Movement::Expansion))};
    }

private:
    QList<Move> takeUntil(Instant end)
    {
        const qsizetype first = m_next;
        for (; m_next < m_moves.size() && m_moves.at(m_next).at <= end; ++m_next) {
            const Move& move = m_moves.at(m_next);
            if (move.kind == Movement::Churn) {
                m_paying.remove(move.customerId);
                m_lastLeft[move.customerId] = move.at;
            } else if (const auto known = m_paying.find(move.customerId); known != m_paying.end()) {
                known->amount.minor += move.amount.minor;
            } else {
                m_paying[move.customerId] = move;
            }
        }
        return m_moves.mid(first, m_next - first);
    }

    static Figure customersIn(const QHash<QString, Move>& paying)
    {
        const auto rows = [paying] {
            FigureSources all;
            for (const Move& move : paying)
                all << FigureSource{move.customerId, move.customerId, move.at, move.amount,
                                    Text::tr("Paying since")};
            std::ranges::sort(all, {}, [](const FigureSource& row) { return std::tie(row.at, row.id); });
            return all;
        };
        return {qint64(paying.size()), rows};
    }

    const MrrHistory& m_recurring;
    QList<Move> m_moves;
    QString m_currency;
    qsizetype m_next = 0;
    QHash<QString, Move> m_paying; ///< By customer: when they began, and what they are worth now.
    QHash<QString, Instant> m_lastLeft;
};

} // namespace

Report movementsReport(store::Database& db, const Scope& scope)
{
    Table movements{"months",
                    Text::tr("MRR movements"),
                    {currencyField(), monthField(), Field{"opening", Text::tr("Opening")}}};
    QStringList kinds;
    for (size_t i = 0; i < movementKinds; ++i) {
        kinds << nameOf(static_cast<Movement>(i));
        movements.fields << Field{kinds.last(), movementText(static_cast<Movement>(i))};
    }
    movements.fields << Field{"closing", Text::tr("Closing")};
    Table churn{
        "churn",
        Text::tr("Churn"),
        {currencyField(), monthField(), Field{"customers", Text::tr("Customers at start")},
         Field{"customers_lost", Text::tr("Lost")}, Field{"customer_churn", Text::tr("Customer churn")},
         Field{"gross_churn", Text::tr("Gross MRR churn")}, Field{"net_churn", Text::tr("Net MRR churn")}}};

    const MrrHistory recurring(db, scope);
    const QList<Month> months = monthsOf(db, scope);
    const QList<Move> moves = movesIn(recurring.spans());
    for (const QString& currency : recurring.currencies()) {
        MonthByMonth walk(recurring, moves, currency);
        for (const Month& month : months)
            walk.addRows(month, scope.endOf(month), movements, churn);
    }
    return {{movements, churn},
            {chartOf(movements, Chart::Kind::Stacked, "month", kinds)},
            recurring.notesSince(months.first().start() - std::chrono::seconds(1))};
}

} // namespace billhook::finance
