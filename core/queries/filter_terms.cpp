#include "billing/words/words.h"
#include "queries/filter.h"
#include "queries/periods.h"

namespace billhook {
namespace {

QList<FilterTerm> describeTerms()
{
    using enum store::Table;
    const QList<store::Table>& all = store::allTables();
    const QList<store::Table> plans{Customers, Subscriptions};
    return {
        {"app", "ID", Text::tr("App"), Text::tr("Only this app's"), all},
        {"status", "LIST", Text::tr("Status"),
         Text::tr("Only these states, statuses, outcomes, results or kinds of finding, separated by commas"),
         all},
        {"created",
         "PERIOD",
         Text::tr("Created"),
         Text::tr("Only rows from this period, such as last-7-days, this-month or 2026-03-01..2026-03-15"),
         all,
         {"today", "last-7-days", "last-30-days", "this-month", "last-month"}},
        {"since", "TIME", Text::tr("From"), Text::tr("Only rows from this time on"), all},
        {"until", "TIME", Text::tr("Until"), Text::tr("Only rows up to this time"), all},
        {"month", "YYYY-MM", Text::tr("Month"), Text::tr("Only rows of this month"), all},
        {"period-end",
         "PERIOD",
         Text::tr("Period ends"),
         Text::tr("Only those whose billing period or trial ends then, such as next-7-days"),
         plans,
         {"today", "next-7-days", "next-30-days", "this-month", "next-month"}},
        {"respond-by",
         "PERIOD",
         Text::tr("Respond by"),
         Text::tr("Only disputes to be answered then"),
         {Disputes},
         {"today", "next-3-days", "next-7-days", "past"}},
        {"card-expires",
         "PERIOD",
         Text::tr("Card expires"),
         Text::tr("Only those whose card expires then, such as by-next-month"),
         plans,
         {"past", "this-month", "next-month", "by-next-month"}},
        {"cancelling",
         {},
         Text::tr("Cancelling"),
         Text::tr("Only those that are set to end, and have not yet"),
         plans},
        {"still-owed",
         {},
         Text::tr("Still owed"),
         Text::tr("Only the last try of each payment, by a customer with an earlier invoice still open"),
         {Payments}},
        {"type",
         "LIST",
         Text::tr("Type"),
         Text::tr("Only events of these types, such as invoice.*"),
         {Events}},
        {"currency", "CODE", Text::tr("Currency"), Text::tr("Only invoices in this currency"), {Invoices}},
        {"min",
         "AMOUNT",
         Text::tr("At least"),
         Text::tr("Only invoices of at least this total, such as 19.99"),
         {Invoices}},
        {"max", "AMOUNT", Text::tr("At most"), Text::tr("Only invoices of at most this total"), {Invoices}},
        {"review", "STATE", Text::tr("Review"), Text::tr("Only these invoices"), {Invoices}}};
}

} // namespace

const QList<FilterTerm>& filterTerms()
{
    return inThisLanguage(describeTerms);
}

QString termText(const QString& name, const QString& value)
{
    const auto term = std::ranges::find(filterTerms(), name, &FilterTerm::name);
    if (term == filterTerms().end())
        return name;
    QStringList values = value.split(',');
    std::ranges::transform(values, values.begin(), name == u"status" ? statusText : periodText);
    return term->isFlag() ? term->title : term->title + ": " + values.join(", ");
}

QString optionsText(const FilterTerms& terms)
{
    QStringList words;
    for (const FilterTerm& term : filterTerms()) {
        if (terms.contains(term.name))
            words << "--" + term.name + (term.isFlag() ? QString() : ' ' + terms[term.name]);
    }
    return words.join(' ');
}

} // namespace billhook
