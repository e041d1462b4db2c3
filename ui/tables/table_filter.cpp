#include "ui/tables/table_filter.h"

#include <QScopedValueRollback>

namespace billhook::ui {
namespace {

FilterTerms withChanges(FilterTerms terms, const FilterTerms& changes)
{
    terms.insert(changes);
    terms.removeIf([](FilterTerms::iterator term) { return term->isEmpty(); });
    return terms;
}

} // namespace

void TableFilter::edit(const FilterTerms& changes)
{
    // A control that is being set to the new terms tells of each step on its way there.
    if (m_isReplacing)
        return;
    m_filter.terms = withChanges(m_filter.terms, changes);
    emit changed();
}

void TableFilter::replace(const FilterTerms& terms)
{
    m_filter.terms = withChanges({}, terms);
    {
        const QScopedValueRollback replacing(m_isReplacing, true);
        emit replaced();
    }
    emit changed();
}

void TableFilter::replaceTerm(const QString& name, const QString& value)
{
    replace(withChanges(terms(), {{name, value}}));
}

void TableFilter::lift()
{
    if (!m_lifted)
        m_lifted = terms();
    replace({});
}

void TableFilter::putBack()
{
    if (const std::optional<FilterTerms> lifted = std::exchange(m_lifted, {}))
        replace(*lifted);
}

FilterTerms TableFilter::termsWithNoControl() const
{
    FilterTerms rest = terms();
    for (const auto& shownTerms : m_controls)
        rest.removeIf(
            [shown = shownTerms()](FilterTerms::iterator term) { return shown.value(term.key()) == *term; });
    return rest;
}

} // namespace billhook::ui
