#include "ui/tables/table_page.h"

#include "ui/dialogs/file_dialogs.h"
#include "ui/shell/shortcuts.h"
#include "ui/tables/columns_menu.h"
#include "ui/tables/filter_menu.h"
#include "ui/tables/table_export.h"
#include "ui/tables/table_selection.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

#include <QHeaderView>
#include <QMenu>
#include <QVBoxLayout>

namespace billhook::ui {

TablePage::TablePage(Session& session, const Info& info, const TableSpec& spec)
    : Page(info),
      m_session(session),
      m_whenEmpty(spec.whenEmpty),
      m_adviceWhenEmpty(spec.adviceWhenEmpty),
      m_memory(session.preferences(), info.id),
      m_model(new TableModel(session.engine(), spec, this)),
      m_filters(new FilterArea(session, spec, *m_model, m_memory)),
      m_view(new TableView(*m_model)),
      m_placeholder(new Placeholder),
      m_stack(new QStackedWidget),
      m_count(plainLabel({}, "muted")),
      m_export(pushButton({}, "export"))
{
    m_view->setAccessibleName(info.title);
    m_stack->addWidget(m_placeholder);
    m_stack->addWidget(m_view);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addLayout(buildHeading());
    layout->addWidget(m_filters);
    layout->addWidget(m_stack, 1);
    addCopying();
    restoreColumns();
    m_model->setQuery(m_memory.sorted(query()));
    showStatus();

    connect(m_model, &TableModel::statusChanged, this, &TablePage::showStatus);
    connect(m_view, &TableView::chosen, this, &Page::opened);
    connect(m_view, &TableView::activated, this, [this](const QModelIndex& index) {
        if (const QString id = m_model->idAt(index.row()); !id.isEmpty())
            emit rowActivated(id);
    });
    const auto tellSelection = [this] { emit selectionChanged(m_view->selectionModel()->hasSelection()); };
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, tellSelection);
    connect(m_model, &TableModel::statusChanged, this, tellSelection);
    connect(&session, &Session::rowsWanted, this, [this](const QString& pageId, const FilterTerms& terms) {
        if (pageId != this->info().id)
            return;
        showOnly(terms);
        emit m_session.pageWanted(pageId);
    });
    connect(&m_session, &Session::appsChanged, this, &TablePage::restoreColumns);
    connect(m_view, &TableView::arranged, this, &TablePage::rememberColumns);
    connect(m_view->horizontalHeader(), &QHeaderView::sectionClicked, this, &TablePage::sortBy);
}

QLayout* TablePage::buildHeading()
{
    auto* columns = new ColumnsMenu(*m_model, *m_view);
    connect(columns, &ColumnsMenu::sortWanted, this, &TablePage::sortBy);
    connect(columns, &ColumnsMenu::resetWanted, this, [this] {
        m_view->arrange({}, m_isArrangedWithoutApps);
        rememberColumns();
    });

    QAction* exporting = addShortcut(this, Shortcut::Export);
    m_export->setText(exporting->text());
    connect(exporting, &QAction::triggered, m_export, &QPushButton::click);
    connect(m_export, &QPushButton::clicked, this, [this] {
        chooseExportFile(this, info().id, {"csv", "xlsx"}, [this](const QString& path) {
            exportTable(m_session, info().title, m_model->query(), m_view->shownColumns(), path);
        });
    });

    m_count->setObjectName("count");
    m_count->setContentsMargins(0, 5, 0, 0);
    m_heading = new WrappingRow;
    m_heading->setSpacing(6);
    m_heading->addWidget(plainLabel(info().title, "heading"));
    m_heading->addWidget(m_count, 1);
    m_heading->addWidget(new FilterMenu(m_session, filter()));
    m_heading->addWidget(columns);
    m_heading->addWidget(m_export);
    return m_heading;
}

void TablePage::addButton(QPushButton* button)
{
    m_heading->insertWidget(m_heading->count() - 3, button);
}

void TablePage::holdAt(std::optional<qint64> seq)
{
    store::Query query = m_model->query();
    query.events.upToSeq = seq;
    m_model->setQuery(query);
}

void TablePage::showEvent(QShowEvent*)
{
    m_filters->apply(); // "today" may be another day by now
    m_model->setActive(true);
}

QAction* TablePage::addRowAction(Shortcut shortcut)
{
    QAction* action = addShortcut(m_view, shortcut);
    action->setShortcutContext(Qt::WidgetShortcut);
    return action;
}

void TablePage::selectNext()
{
    if (const int row = m_view->currentIndex().row(); row >= 0 && row + 1 < m_model->rowCount())
        m_view->selectionModel()->setCurrentIndex(m_model->index(row + 1, std::max(m_view->columnAt(0), 0)),
                                                  QItemSelectionModel::ClearAndSelect
                                                      | QItemSelectionModel::Rows);
}

void TablePage::withSelection(qsizetype most, const std::function<void(const QStringList&)>& use)
{
    whenDone(selectedIds(m_session.engine(), *m_model, m_view->selectionModel()->selection(), most), this,
             use, [this](const QString& cause) {
                 emit m_session.noticeWanted({Tone::Bad, cause});
             });
}

void TablePage::addCopying()
{
    const QAction* copying = addRowAction(Shortcut::CopyRows);
    // Not ActionsContextMenu, which would run an event loop of its own.
    m_view->setContextMenuPolicy(Qt::CustomContextMenu);
    auto* menu = new QMenu(m_view);
    connect(m_view, &QWidget::customContextMenuRequested, menu, [this, menu](QPoint point) {
        menu->addActions(m_view->actions());
        menu->popup(m_view->viewport()->mapToGlobal(point));
    });
    connect(copying, &QAction::triggered, this, [this] {
        if (m_view->selectionModel()->hasSelection())
            copyRows(m_session, m_model->query(), m_view->shownColumns(),
                     m_view->selectionModel()->selection());
    });
}

void TablePage::restoreColumns()
{
    m_isArrangedWithoutApps = m_session.hasNoApps();
    m_view->arrange(m_memory.arrangement(m_isArrangedWithoutApps), m_isArrangedWithoutApps);
}

void TablePage::rememberColumns()
{
    m_memory.keepArrangement(m_isArrangedWithoutApps, m_view->arrangement());
}

void TablePage::setSearch(const QString& text)
{
    m_opensFirst = false;
    m_isSearchNew |= text.trimmed() != query().search;
    m_filters->setSearch(text);
}

void TablePage::sortBy(int column)
{
    const Column& chosen = m_model->columns()[column];
    store::Query query = m_model->query();
    if (!store::canSortBy(query.table, chosen.key))
        return;
    // Dates and numbers begin with the largest, and words with A.
    query.descending = query.sortBy == chosen.key ? !query.descending : chosen.kind >= Column::Kind::Date;
    query.sortBy = chosen.key;
    m_model->setQuery(query);
    m_memory.keepOrder(query);
}

void TablePage::openFirst()
{
    m_opensFirst = !m_model->isCurrent();
    if (m_opensFirst || m_model->rowCount() == 0)
        return;
    m_view->setFocus();
    m_view->selectRow(0);
}

void TablePage::showStatus()
{
    const bool hasRows = m_model->status() == TableModel::Status::Ready && m_model->rowCount() > 0;
    const bool isCounted = m_model->status() == TableModel::Status::Ready && m_model->isCounted();
    m_count->setText(isCounted ? QLocale().toString(m_model->rowCount()) : QString());
    m_export->setEnabled(hasRows);
    m_export->setToolTip(hasRows ? tr("Save these rows and columns as CSV or XLSX")
                                 : tr("There are no rows to export"));
    if (!hasRows)
        m_placeholder->present(placeholderContent());
    m_stack->setCurrentIndex(hasRows ? 1 : 0);
    if (m_model->status() == TableModel::Status::Ready && m_model->isCurrent()
        && std::exchange(m_isSearchNew, false) && !hasRows && !m_model->query().search.isEmpty())
        emit searchFoundNothing();
    if (m_opensFirst)
        openFirst();
}

Placeholder::Content TablePage::placeholderContent()
{
    if (m_model->status() == TableModel::Status::Loading)
        return {.advice = tr("Loading…")};
    if (m_model->status() == TableModel::Status::Failed)
        return {tr("This table cannot be shown"), m_model->failure(), tr("Try again"),
                [this] { m_model->refresh(); }, true};
    if (!m_model->query().isFiltered() && !m_adviceWhenEmpty.isEmpty())
        return {m_whenEmpty, m_adviceWhenEmpty};
    if (!m_model->query().isFiltered()) {
        return {m_whenEmpty, tr("Send webhooks to the listener, or drop files of events on this window."),
                tr("Open files…"), [this] { chooseFilesToImport(this, m_session); }};
    }
    return {tr("Nothing here matches"),
            m_model->query().hasFilter() ? tr("A filter above is on, and may be hiding it.")
                                         : tr("Press Enter to look on the other pages."),
            tr("Clear search and filters"), [this] { showOnly({}); }};
}

void TablePage::showOnly(const FilterTerms& terms)
{
    emit searchCleared();
    setSearch({});
    filter().replace(terms);
    emit filtersCleared();
}

} // namespace billhook::ui
