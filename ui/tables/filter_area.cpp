#include "ui/tables/filter_area.h"

#include "store/listing/table_info.h"
#include "ui/tables/filter_pills.h"

#include <QVBoxLayout>

namespace billhook::ui {

FilterArea::FilterArea(Session& session, const TableSpec& spec, TableModel& model, TableMemory memory)
    : m_session(session),
      m_model(model),
      m_memory(std::move(memory)),
      m_filter(spec.table),
      m_chips(new FilterBar(session, spec.chips))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addWidget(m_chips);
    column->addWidget(new FilterPills(m_filter));
    if (store::tableInfo(spec.table).ofApps.isEmpty())
        m_chips->hideApps();

    connectChips();
    connect(&m_filter, &TableFilter::changed, this, &FilterArea::apply);
    connect(&m_filter, &TableFilter::changed, this, &FilterArea::remember);
    connect(&m_session, &Session::appsChanged, this, &FilterArea::apply);
    connect(&m_session, &Session::timeZoneChanged, this, &FilterArea::apply);
    connect(&m_session, &Session::displayZoneChanged, this, &FilterArea::apply);
    m_filter.replace(m_memory.terms());
}

void FilterArea::addFields(QWidget* fields)
{
    auto* column = static_cast<QBoxLayout*>(layout());
    column->insertWidget(column->count() - 1, fields);
}

void FilterArea::connectChips()
{
    m_filter.addControl([this] {
        return FilterTerms{{"status", m_chips->statuses().join(',')}, {"app", m_filter.terms().value("app")}};
    });
    connect(m_chips, &FilterBar::statusesChosen, this, [this] {
        m_filter.edit({{"status", m_chips->statuses().join(',')}});
    });
    connect(m_chips, &FilterBar::appChosen, this, [this] { m_filter.edit({{"app", m_chips->appId()}}); });
    connect(&m_filter, &TableFilter::replaced, this, [this] {
        const FilterTerms& terms = m_filter.terms();
        m_chips->choose(terms.value("status").split(',', Qt::SkipEmptyParts), terms.value("app"));
    });
}

/// A page's own fields, such as an invoice's amount, start empty each time.
void FilterArea::remember()
{
    FilterTerms terms = m_filter.termsWithNoControl();
    for (const char* name : {"status", "app"})
        terms[name] = m_filter.terms().value(name);
    if (!m_filter.isLifted())
        m_memory.keepTerms(terms);
}

void FilterArea::apply()
{
    try {
        const store::Query& shown = m_model.query();
        store::Query query = queryOf(m_filter.filter(), m_session.engine().now(),
                                     m_session.filterZone(m_filter.filter().table));
        query.appId = m_chips->appId();
        query.search = shown.search;
        query.sortBy = shown.sortBy;
        query.descending = shown.descending;
        query.events.upToSeq = shown.events.upToSeq;
        m_model.setQuery(query);
    } catch (const InvalidInput& error) {
        m_filter.replace({});
        emit m_session.noticeWanted({Tone::Bad, Text::tr("The filter was taken off"), {error.message()}});
    }
}

void FilterArea::setSearch(const QString& text)
{
    store::Query query = m_model.query();
    const QString before = std::exchange(query.search, text.trimmed());
    m_model.setQuery(query);
    // A filter that was chosen during a search stays while that search is typed on or shortened.
    const bool goesOn =
        !before.isEmpty() && (query.search.startsWith(before) || before.startsWith(query.search));
    if (query.search.isEmpty())
        m_filter.putBack();
    else if (!goesOn)
        m_filter.lift();
}

} // namespace billhook::ui
