// The parts of the MainWindow that go to a page or an object, by a click, a search or a link.

#include "queries/browse.h"
#include "queries/links.h"
#include "ui/details/detail_pane.h"
#include "ui/shell/main_window.h"
#include "ui/shell/search_box.h"
#include "ui/shell/sidebar.h"

#include <QStackedWidget>

namespace billhook::ui {

void MainWindow::showPage(const QString& pageId)
{
    go({pageId, m_lastOpened.value(pageId)});
}

void MainWindow::open(const QString& id)
{
    go({m_history.current().pageId, id, m_history.current().subjectId});
}

void MainWindow::go(const Place& place)
{
    m_history.visit(place);
    arrive();
}

void MainWindow::step(qsizetype by)
{
    m_history.step(by);
    arrive();
}

void MainWindow::arrive()
{
    const Place place = m_history.current();
    Page* page = pageWithId(place.pageId);
    m_lastOpened[place.pageId] = place.openId;
    page->setSubject(place.subjectId);
    page->setSearch(m_search->text());
    page->markOpened(place.openId);
    m_pages->setCurrentWidget(page);
    m_sidebar->setCurrent(page->info().reachedFrom.isEmpty() ? place.pageId : page->info().reachedFrom);
    m_pane->open(place.openId);
    m_back->setEnabled(m_history.canStep(-1));
    m_forward->setEnabled(m_history.canStep(1));
}

void MainWindow::search(const QString& text)
{
    m_lookup.cancel();
    if (currentPage()->isSearchable())
        currentPage()->setSearch(text);
    else if (!text.isEmpty())
        showPage(firstSearchablePage()->info().id);
}

/// A whole id opens what it names. Any other text opens its first match, on the page that has one.
void MainWindow::acceptSearch()
{
    const QString text = m_search->text().trimmed();
    const store::Table current = named<store::Table>(currentPageId()).value_or(store::Table::Customers);
    const bool mayLeave = !text.isEmpty() && named<store::Table>(currentPageId());
    Engine& engine = m_session.engine();
    m_lookup.replaceWith(
        engine.reader().run([=, &directory = engine.directory()](store::Database& db) {
            const bool isId = isKnownId(db, text);
            return std::pair(isId,
                             mayLeave && !isId ? bestTableFor(db, directory, text, current) : std::nullopt);
        }),
        [this, text, current, mayLeave](const std::pair<bool, std::optional<store::Table>>& found) {
            if (found.first)
                return open(text);
            if (mayLeave && !found.second)
                emit m_session.noticeWanted({Tone::Neutral, tr("No other page has a match either")});
            if (found.second.value_or(current) != current)
                go({nameOf(*found.second)});
            currentPage()->openFirst();
        },
        [this](const QString& cause) {
            logFailure(consoleLog(), "Looking up an id", cause);
            currentPage()->openFirst();
        });
}

void MainWindow::openLink(const QString& link)
{
    m_linkLookup.replaceWith(
        m_session.engine().reader().run([link](store::Database& db) { return resolveLink(db, link); }),
        [this](const QString& id) { open(id); },
        [this](const QString& cause) {
            emit m_session.noticeWanted({Tone::Warning, tr("The link was not opened"), {cause}});
        });
}

} // namespace billhook::ui
