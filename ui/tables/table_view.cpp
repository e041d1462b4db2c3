#include "ui/tables/table_view.h"

#include "ui/tables/cell_delegate.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace billhook::ui {

TableView::TableView(TableModel& model) : m_model(model)
{
    setObjectName("table");
    setModel(&model);
    setItemDelegate(new CellDelegate(model, this));
    setSelectionBehavior(SelectRows);
    setVerticalScrollMode(ScrollPerItem);
    setHorizontalScrollMode(ScrollPerPixel);
    setShowGrid(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(CellDelegate::rowHeight);

    QHeaderView* header = horizontalHeader();
    // With the table's own selection, the header would look at every row each time it is drawn.
    header->setSelectionModel(new QItemSelectionModel(&model, header));
    header->setSectionsMovable(true);
    header->setMinimumSectionSize(40);
    connect(header, &QHeaderView::sectionMoved, this, [this] {
        if (!m_isProgrammatic)
            emit arranged();
    });
    connect(header, &QHeaderView::sectionResized, this, [this](int column, int, int width) {
        if (m_isProgrammatic || width == 0)
            return;
        m_widths.setByHand(m_model.columns()[column], width);
        emit arranged();
    });

    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &TableView::reportRowsInView);
    connect(this, &QAbstractItemView::clicked, this, &TableView::announceCurrent);
    connect(&model, &TableModel::aboutToReplaceRows, this, [this] {
        m_isProgrammatic = true;
        m_topBefore = verticalScrollBar()->value();
    });
    connect(&model, &TableModel::rowsReplaced, this, &TableView::restorePlace);
    connect(&model, &QAbstractItemModel::modelReset, this, [this] {
        m_topBefore = 0;
        m_selectionPending = false;
    });
}

void TableView::mark(const QString& id)
{
    m_model.mark(id);
    selectMarked();
}

void TableView::selectMarked()
{
    const QScopedValueRollback own(m_isProgrammatic, true);
    const int row = m_model.markedRow();
    if (row == currentIndex().row())
        return;
    // Following the row with the view would lose the reader's place.
    setAutoScroll(false);
    if (row < 0)
        selectionModel()->clear();
    else
        selectionModel()->setCurrentIndex(m_model.index(row, 0),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setAutoScroll(true);
}

void TableView::restorePlace(int shift)
{
    updateGeometries();
    verticalScrollBar()->setValue(m_topBefore + shift);
    m_isProgrammatic = false;
    measureColumns();
    reportRowsInView();
    m_selectionPending ? announceCurrent() : selectMarked();
}

void TableView::reportRowsInView()
{
    if (!m_isProgrammatic)
        m_model.setRowsInView(verticalScrollBar()->value(),
                              viewport()->height() / CellDelegate::rowHeight + 1);
}

void TableView::announceCurrent()
{
    const QString id = m_model.idAt(currentIndex().row());
    m_selectionPending = currentIndex().isValid() && id.isEmpty();
    if (!id.isEmpty())
        emit chosen(id);
}

void TableView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    if (m_isProgrammatic)
        return;
    QTableView::currentChanged(current, previous);
    if (current.row() != previous.row())
        announceCurrent();
}

/// Qt would make the first row current, which would open it.
void TableView::focusInEvent(QFocusEvent* event)
{
    const QScopedValueRollback own(m_isProgrammatic, true);
    const bool hadCurrent = currentIndex().isValid();
    QTableView::focusInEvent(event);
    if (!hadCurrent)
        selectionModel()->clearCurrentIndex();
}

void TableView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End)
        setCurrentIndex(m_model.index(event->key() == Qt::Key_Home ? 0 : m_model.rowCount() - 1,
                                      std::max(columnAt(0), 0)));
    else
        QTableView::keyPressEvent(event);
}

void TableView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
    reportRowsInView();
}

void TableView::measureColumns()
{
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    const int top = verticalScrollBar()->value();
    const int end = std::min(m_model.rowCount(), top + viewport()->height() / CellDelegate::rowHeight + 1);
    bool hasGrown = false;
    for (int i = 0; i < m_model.columnCount(); ++i) {
        const Column& column = m_model.columns()[i];
        if (isColumnHidden(i) || column.kind == Column::Kind::Flexible)
            continue;
        int needed = horizontalHeader()->sectionSizeHint(i);
        for (int row = top; row < end; ++row)
            needed = std::max(needed, itemDelegate()->sizeHint(option, m_model.index(row, i)).width());
        hasGrown = m_widths.makeRoom(column, needed) || hasGrown;
    }
    if (hasGrown)
        fitColumns();
}

void TableView::fitColumns()
{
    const QScopedValueRollback own(m_isProgrammatic, true);
    const QHash<QString, int> widths = m_widths.share(viewport()->width(), shownColumns());
    m_crowdedOut.clear();
    for (int i = 0; i < m_model.columnCount(); ++i) {
        const auto width = widths.find(m_model.columns()[i].key);
        if (width == widths.end())
            continue;
        setColumnHidden(i, *width == 0);
        *width == 0 ? void(m_crowdedOut << i) : setColumnWidth(i, *width);
    }
}

QList<Column> TableView::shownColumns() const
{
    QList<Column> shown;
    for (int place = 0; place < m_model.columnCount(); ++place) {
        if (const int column = horizontalHeader()->logicalIndex(place); isColumnShown(column))
            shown << m_model.columns()[column];
    }
    return shown;
}

void TableView::setColumnShown(int column, bool shown)
{
    {
        const QScopedValueRollback own(m_isProgrammatic, true);
        m_crowdedOut.remove(column);
        setColumnHidden(column, !shown);
    }
    measureColumns();
    fitColumns();
    emit arranged();
}

QVariantMap TableView::arrangement() const
{
    QVariantMap arrangement;
    for (int i = 0; i < m_model.columnCount(); ++i) {
        const QString& key = m_model.columns()[i].key;
        arrangement[key] = QVariantMap{{"shown", isColumnShown(i)},
                                       {"place", horizontalHeader()->visualIndex(i)},
                                       {"width", m_widths.byHand(m_model.columns()[i])}};
    }
    return arrangement;
}

void TableView::arrange(const QVariantMap& arrangement, bool hasNoApps)
{
    const QScopedValueRollback own(m_isProgrammatic, true);
    m_crowdedOut.clear();
    QList<std::pair<int, int>> order;
    for (int i = 0; i < m_model.columnCount(); ++i) {
        const Column& column = m_model.columns()[i];
        const QVariantMap stored = arrangement.value(column.key).toMap();
        const bool isUsual =
            hasNoApps ? column.shownWithoutApps.value_or(column.shownAtFirst) : column.shownAtFirst;
        setColumnHidden(i, !stored.value("shown", isUsual).toBool());
        m_widths.setByHand(column, std::max(stored.value("width").toInt(), 0));
        order.emplace_back(stored.value("place", i).toInt(), i);
    }
    std::ranges::sort(order);
    for (int place = 0; place < order.size(); ++place)
        horizontalHeader()->moveSection(horizontalHeader()->visualIndex(order[place].second), place);
    fitColumns();
}

} // namespace billhook::ui
