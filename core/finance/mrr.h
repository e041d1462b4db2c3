#pragma once

#include "billing/revenue/mrr.h"
#include "finance/report.h"

namespace billhook::finance {

/// Every subscription's MRR over time, within a scope.
class MrrHistory {
public:
    MrrHistory(store::Database& db, const Scope& scope);

    const Catalog& catalog() const { return m_catalog; }
    const QList<MrrSpan>& spans() const { return m_spans; }
    /// The currencies that have had a subscription at any time.
    const QStringList& currencies() const { return m_currencies; }

    /// mrrAt() and subscriptionsAt() gather a figure's source rows only on demand.
    Figure mrrAt(Instant at, const QString& currency) const;
    Figure subscriptionsAt(Instant at, const QString& currency) const;

    Table trend(const QList<Month>& months) const;

    FigureSource sourceOf(const MrrSpan& span) const;
    Figure appOf(const MrrSpan& span) const;
    Figure planOf(const MrrSpan& span) const;
    /// Caveats about the figures since `from`, such as MRR that had to be estimated.
    QStringList notesSince(Instant from) const;

private:
    std::function<FigureSources()> rowsAt(Instant at, const QString& currency) const;

    Scope m_scope;
    Catalog m_catalog;
    QList<MrrSpan> m_spans;
    QStringList m_currencies;
};

} // namespace billhook::finance
