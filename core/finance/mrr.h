#pragma once

#include "billing/mrr.h"
#include "finance/report.h"

namespace billhook::finance {

/// Every subscription's worth through time, within a scope.
class Recurring {
public:
    Recurring(store::Database& db, const Scope& scope);

    const Catalog& catalog() const { return m_catalog; }
    const QList<MrrSpan>& spans() const { return m_spans; }
    /// Those that have had a subscription at any time.
    const QStringList& currencies() const { return m_currencies; }

    /// The rows behind these are gathered only when they are asked for.
    Figure mrrAt(Instant at, const QString& currency) const;
    Figure subscriptionsAt(Instant at, const QString& currency) const;

    Table trend(const QList<Month>& months) const;

    FigureSource sourceOf(const MrrSpan& span) const;
    Figure appOf(const MrrSpan& span) const;
    Figure planOf(const MrrSpan& span) const;
    /// What a reader must know of the figures from that time on.
    QStringList notesSince(Instant from) const;

private:
    std::function<FigureSources()> rowsAt(Instant at, const QString& currency) const;

    Scope m_scope;
    Catalog m_catalog;
    QList<MrrSpan> m_spans;
    QStringList m_currencies;
};

} // namespace billhook::finance
