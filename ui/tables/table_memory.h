#pragma once

#include "queries/filter.h"
#include "ui/shell/session.h"

namespace billhook::ui {

/// How one table was left, in this user's preferences.
class TableMemory {
public:
    TableMemory(Preferences& preferences, const QString& pageId)
        : m_preferences(preferences), m_key("tables/" + pageId)
    {
    }

    /// Other columns matter in a workspace with no apps, so it has an arrangement of its own.
    QVariantMap arrangement(bool hasNoApps) const;
    void keepArrangement(bool hasNoApps, const QVariantMap& arrangement);

    FilterTerms terms() const;
    void keepTerms(FilterTerms terms);

    /// Returns `query` in the remembered order.
    store::Query sorted(store::Query query) const;
    void keepOrder(const store::Query& query);

private:
    QVariantMap stored() const { return m_preferences.value(m_key).toMap(); }
    void keep(const QVariantMap& values);

    Preferences& m_preferences;
    QString m_key;
};

} // namespace billhook::ui
