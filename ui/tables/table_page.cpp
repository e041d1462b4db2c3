#include "ui/tables/table_page.h"

#include "store/listing/table_info.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/shell/shortcuts.h"
#include "ui/tables/table_export.h"
#include "ui/widgets/controls.h"

#include <QHeaderView>
#include <QMenu>
#include <QVBoxLayout>

namespace billhook::ui {

TablePage::TablePage(Session& session, const Info& info, const TableSpec& spec)
    : Page(info),
      m_session(session),
      m_whenEmpty(spec.whenEmpty),
      m_adviceWhenEmpty(spec.adviceWhenEmpty),
      m_model(new TableModel(session.engine(), spec, this)),
      m_filters(new FilterBar(session, spec.chips)),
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
    if (store::tableInfo(spec.table).ofApps.isEmpty())
        m_filters->hideApps();
    addCopying();
    restore();
    showStatus();

    connect(m_filters, &FilterBar::changed, this, &TablePage::applyFilters);
    connect(m_model, &TableModel::statusChanged, this, &TablePage::showStatus);
    connect(m_view, &TableView::chosen, this, &Page::opened);
    const auto tellSelection = [this] { emit selectionChanged(m_view->selectionModel()->hasSelection()); };
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, tellSelection);
    connect(m_model, &TableModel::statusChanged, this, tellSelection);
    connect(&session, &Session::rowsWanted, this, [this](const QString& pageId, const QStringList& statuses) {
        if (pageId != this->info().id)
            return;
        clearFilters(statuses);
        emit m_session.pageWanted(pageId);
    });
    connect(&m_session, &Session::appsChanged, this, &TablePage::restoreColumns);
    connect(m_view, &TableView::arranged, this, &TablePage::remember);
    connect(m_view->horizontalHeader(), &QHeaderView::sectionClicked, this, &TablePage::sortBy);
}

QLayout* TablePage::buildHeading()
{
    QPushButton* columns = pushButton(tr("Columns"), "columns");
    auto* menu = new QMenu(columns);
    // Not setMenu(), which would run an event loop of its own.
    connect(columns, &QPushButton::clicked, menu,
            [=] { menu->popup(columns->mapToGlobal(columns->rect().bottomLeft())); });
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillColumnsMenu(menu); });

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
    m_heading = new QHBoxLayout;
    m_heading->setSpacing(6);
    m_heading->addWidget(plainLabel(info().title, "heading"));
    m_heading->addWidget(m_count, 1);
    m_heading->addWidget(columns);
    m_heading->addWidget(m_export);
    return m_heading;
}

void TablePage::addButton(QPushButton* button)
{
    m_heading->insertWidget(m_heading->count() - 2, button);
}

void TablePage::addFilters(QWidget* filters)
{
    auto* column = static_cast<QBoxLayout*>(layout());
    column->insertWidget(column->indexOf(m_stack), filters);
}

void TablePage::setEventFilter(const store::EventFilter& filter)
{
    store::Query query = m_model->query();
    query.events = filter;
    m_model->setQuery(query);
}

void TablePage::setInvoiceFilter(const store::InvoiceFilter& filter)
{
    store::Query query = m_model->query();
    query.invoices = filter;
    m_model->setQuery(query);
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
    // The ids that the model holds are those on screen, even if more rows have come since.
    QMap<int, QString> ids;
    for (const QItemSelectionRange& range : m_view->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom() && ids.size() <= most; ++row)
            ids[row] = m_model->idAt(row);
    }
    const auto complete = [ids, query = m_model->query(),
                           &directory = m_session.engine().directory()](store::Database& db) mutable {
        store::Listing listing(db, directory, query);
        const QStringList span = ids.values().contains(QString())
                                     ? listing.ids(ids.firstKey(), ids.lastKey() - ids.firstKey() + 1)
                                     : QStringList();
        for (auto id = ids.begin(); id != ids.end() && !span.isEmpty(); ++id)
            *id = span.value(id.key() - ids.firstKey());
        return QStringList(ids.values());
    };
    whenDone(m_session.engine().lister().run(complete), this, use, [this](const QString& cause) {
        emit m_session.noticeWanted({Tone::Bad, cause});
    });
}

void TablePage::addCopying()
{
    const QAction* copying = addRowAction(Shortcut::CopyRows);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(copying, &QAction::triggered, this, [this] {
        if (m_view->selectionModel()->hasSelection())
            copyRows(m_session, m_model->query(), m_view->shownColumns(),
                     m_view->selectionModel()->selection());
    });
}

/// Sorting is here too, since a table's header cannot be reached by keyboard.
void TablePage::fillColumnsMenu(QMenu* menu)
{
    qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu->clear();
    QMenu* sorting = menu->addMenu(tr("Sort by"));
    menu->addSeparator();
    for (int i = 0; i < m_model->columnCount(); ++i) {
        const Column& column = m_model->columns()[i];
        if (store::canSortBy(m_model->query().table, column.key))
            sorting->addAction(m_model->headerData(i, Qt::Horizontal, Qt::DisplayRole).toString(), this,
                               [this, i] { sortBy(i); });
        QAction* action =
            menu->addAction(column.title, this, [this, i](bool shown) { m_view->setColumnShown(i, shown); });
        action->setCheckable(true);
        action->setChecked(m_view->isColumnShown(i));
        action->setEnabled(!action->isChecked() || m_view->shownColumns().size() > 1);
    }
    menu->addSeparator();
    menu->addAction(tr("Reset columns"), this, [this] {
        m_view->arrange({}, m_isArrangedWithoutApps);
        remember();
    });
}

/// Other columns matter in a workspace with no apps, so it has an arrangement of its own.
QString TablePage::arrangementKey() const
{
    return m_isArrangedWithoutApps ? "columnsWithoutApps" : "columns";
}

void TablePage::restoreColumns()
{
    const QVariantMap stored = m_session.preferences().value("tables/" + info().id).toMap();
    m_isArrangedWithoutApps = m_session.hasNoApps();
    m_view->arrange(stored.value(arrangementKey()).toMap(), m_isArrangedWithoutApps);
}

void TablePage::restore()
{
    const QVariantMap stored = m_session.preferences().value("tables/" + info().id).toMap();
    restoreColumns();
    m_filters->choose(stored.value("statuses").toStringList(), stored.value("app").toString());
    store::Query query{m_model->query().table, m_filters->appId(), m_filters->statuses()};
    query.sortBy = stored.value("sortBy", store::tableInfo(query.table).firstSort).toString();
    query.descending = stored.value("descending", true).toBool();
    m_model->setQuery(query);
}

void TablePage::remember()
{
    const store::Query& query = m_model->query();
    QVariantMap stored = m_session.preferences().value("tables/" + info().id).toMap();
    stored.insert({{arrangementKey(), m_view->arrangement()},
                   {"statuses", query.statuses},
                   {"app", query.appId},
                   {"sortBy", query.sortBy},
                   {"descending", query.descending}});
    m_session.preferences().setValue("tables/" + info().id, stored);
}

void TablePage::setSearch(const QString& text)
{
    store::Query query = m_model->query();
    query.search = text.trimmed();
    m_opensFirst = false;
    m_model->setQuery(query);
}

void TablePage::applyFilters()
{
    store::Query query = m_model->query();
    query.statuses = m_filters->statuses();
    query.appId = m_filters->appId();
    m_model->setQuery(query);
    remember();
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
    remember();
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
                                         : tr("Try another page, or press Enter to open a whole id."),
            tr("Clear search and filters"), [this] { clearFilters({}); }};
}

void TablePage::clearFilters(const QStringList& butStatuses)
{
    m_filters->choose(butStatuses, {});
    emit filtersCleared();
    emit searchCleared();
}

} // namespace billhook::ui
