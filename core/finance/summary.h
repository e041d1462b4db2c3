#pragma once

#include "finance/report.h"

namespace billhook::finance {

/// The business at a glance. Each list has an amount for each currency, the commonest first.
struct Summary {
    QList<Money> mrr{};
    Money gain{}; ///< MRR gained since the month began, in the first currency.
    qint64 subscribers = 0;
    qint64 subscriptions = 0;
    /// Customer churn in the last whole month, in the first currency.
    QString churnMonth{};
    Figure churn{};
    QList<Money> overdue{};
    Chart trend{};
};

Summary summarize(store::Database& db, const Scope& scope);

} // namespace billhook::finance
