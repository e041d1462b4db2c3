#include "ui/tables/filter_menu.h"

#include "queries/periods.h"
#include "queries/saved_filters.h"
#include "ui/dialogs/confirm.h"
#include "ui/tables/filter_dialogs.h"

#include <QMenu>

namespace billhook::ui {
namespace {

void addChoice(QMenu& menu, QString text, bool isOn, const std::function<void()>& choose)
{
    QAction* action = menu.addAction(text.replace('&', "&&"), &menu, choose);
    action->setCheckable(true);
    action->setChecked(isOn);
}

} // namespace

FilterMenu::FilterMenu(Session& session, TableFilter& filter)
    : QPushButton(Text::tr("Filter")), m_session(session), m_filter(filter), m_menu(new QMenu(this))
{
    setObjectName("filters");
    setFocusPolicy(Qt::TabFocus);
    // Not setMenu(), which would run an event loop of its own.
    connect(this, &QPushButton::clicked, m_menu, [this] { m_menu->popup(mapToGlobal(rect().bottomLeft())); });
    connect(m_menu, &QMenu::aboutToShow, this, &FilterMenu::fill);
    connect(&session.engine(), &Engine::changed, this, &FilterMenu::loadSaved);
}

void FilterMenu::loadSaved()
{
    if (!isVisible())
        return;
    const auto load = [table = m_filter.filter().table](store::Database& db) {
        return store::savedFilters(db, table);
    };
    m_loading.replaceWith(
        m_session.engine().reader().run(load),
        [this](const QList<store::SavedFilter>& saved) { m_saved = saved; },
        logAs(consoleLog(), "Listing the saved filters"));
}

void FilterMenu::fill()
{
    qDeleteAll(m_menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    m_menu->clear();
    for (const FilterTerm& term : filterTerms()) {
        if (!term.tables.contains(m_filter.filter().table))
            continue;
        if (!term.periods.isEmpty())
            addPeriods(term);
        if (const bool isOn = m_filter.terms().contains(term.name); term.isFlag())
            addChoice(*m_menu, term.title, isOn, [this, isOn, name = term.name] {
                m_filter.replaceTerm(name, isOn ? QString() : termIsOn);
            });
    }
    addSaved();
}

void FilterMenu::addPeriods(const FilterTerm& term)
{
    QMenu* menu = m_menu->addMenu(term.title);
    const QString chosen = m_filter.terms().value(term.name);
    const auto choose = [this, name = term.name](const QString& period) {
        m_filter.replaceTerm(name, period);
    };
    addChoice(*menu, Text::tr("Any time"), chosen.isEmpty(), [choose] { choose({}); });
    for (const QString& period : term.periods)
        addChoice(*menu, periodText(period), period == chosen, [choose, period] { choose(period); });
    addChoice(*menu, Text::tr("Between…"), !chosen.isEmpty() && !term.periods.contains(chosen),
              [this, choose, chosen, title = term.title] {
                  askForDays(this, m_session.engine().now(), m_session.filterZone(m_filter.filter().table),
                             title, chosen, choose);
              });
}

void FilterMenu::addSaved()
{
    m_menu->addSeparator();
    for (const store::SavedFilter& saved : std::as_const(m_saved)) {
        const bool isOn = saved.terms == m_filter.terms();
        addChoice(*m_menu, saved.name, isOn,
                  [this, terms = isOn ? FilterTerms() : saved.terms] { m_filter.replace(terms); });
    }
    m_menu->addSeparator();
    QAction* saving = m_menu->addAction(Text::tr("Save this filter…"), this, [this] {
        askToSaveFilter(this, m_session, m_filter.filter(), [this] { loadSaved(); });
    });
    saving->setEnabled(!m_session.isReadOnly() && !m_filter.terms().isEmpty());
    if (m_saved.isEmpty() || m_session.isReadOnly())
        return;
    QMenu* removing = m_menu->addMenu(Text::tr("Remove a saved filter"));
    for (const store::SavedFilter& saved : std::as_const(m_saved))
        removing->addAction(QString(saved.name).replace('&', "&&"), this,
                            [this, name = saved.name] { remove(name); });
}

void FilterMenu::remove(const QString& name)
{
    const auto work = [name, table = m_filter.filter().table](store::Database& db) {
        removeFilter(db, table, name);
        return Notice{Tone::Good, Text::tr("Removed the filter “%1”.").arg(name)};
    };
    const auto tell = [this](const Notice& notice) {
        loadSaved();
        emit m_session.noticeWanted(notice);
    };
    confirm(this, Text::tr("The filter “%1” is removed for everyone in this workspace.").arg(name),
            Text::tr("Remove filter"), [this, work, tell] {
                whenDone(m_session.engine().writer().run(work), this, tell, [tell](const QString& cause) {
                    tell({Tone::Bad, cause});
                });
            });
}

} // namespace billhook::ui
