#pragma once

#include "queries/filter.h"

#include <QObject>

namespace billhook::ui {

/// The filter of one table page, which its chips, fields and menu all edit.
class TableFilter : public QObject {
    Q_OBJECT
public:
    explicit TableFilter(store::Table table) : m_filter{table} {}

    const Filter& filter() const { return m_filter; }
    const FilterTerms& terms() const { return m_filter.terms; }

    /// For a control that already shows the change. An empty value removes its term.
    void edit(const FilterTerms& changes);
    void replace(const FilterTerms& terms);
    void replaceTerm(const QString& name, const QString& value);

    /// lift() takes all terms off, and putBack() returns to those that the first lift() found.
    void lift();
    void putBack();
    bool isLifted() const { return m_lifted.has_value(); }

    /// Tells which terms a control shows as they are, so that they need no pill.
    void addControl(const std::function<FilterTerms()>& shownTerms) { m_controls << shownTerms; }
    FilterTerms termsWithNoControl() const;

signals:
    /// Comes before changed(), for the controls to show the new terms.
    void replaced();
    void changed();

private:
    Filter m_filter;
    std::optional<FilterTerms> m_lifted;
    QList<std::function<FilterTerms()>> m_controls;
    bool m_isReplacing = false;
};

} // namespace billhook::ui
