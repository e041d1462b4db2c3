#include "ui/tables/cell_table.h"

#include "ui/tables/cell_delegate.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace billhook::ui {

class CellTable::Model : public QAbstractTableModel {
public:
    Model(QList<Column> columns, QObject* parent) : QAbstractTableModel(parent), columns(std::move(columns))
    {
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : int(rows.size()); }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : int(columns.size());
    }
    const Cell& cellAt(const QModelIndex& index) const
    {
        return rows.at(index.row()).cells.at(index.column());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        return role == Qt::DisplayRole ? cellAt(index).text : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal)
            return {};
        if (role == Qt::TextAlignmentRole)
            return columns.at(section).alignment().toInt();
        return role == Qt::DisplayRole ? columns.at(section).title : QVariant();
    }

    void setRows(const QList<Row>& others)
    {
        beginResetModel();
        rows = others;
        endResetModel();
    }

    const QList<Column> columns;
    QList<Row> rows;
};

class CellTable::Delegate : public QAbstractItemDelegate {
public:
    explicit Delegate(Model& model) : QAbstractItemDelegate(&model), m_model(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        paintCell(*painter, option, &m_model.cellAt(index), m_model.columns.at(index.column()));
    }

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override
    {
        return {0, CellDelegate::rowHeight};
    }

private:
    const Model& m_model;
};

CellTable::CellTable(const QString& name, const QList<Column>& columns) : m_model(new Model(columns, this))
{
    setObjectName(name);
    setProperty("role", "figures");
    setModel(m_model);
    setItemDelegate(new Delegate(*m_model));
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(CellDelegate::rowHeight);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setStretchLastSection(true);
    for (int i = 0; i < columns.size(); ++i)
        setColumnWidth(i, columns[i].width);
    horizontalHeader()->setFixedHeight(CellDelegate::rowHeight + 2);

    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        const Row& row = m_model->rows.at(index.row());
        emit idActivated(row.links.value(index.column(), row.id));
    });
}

void CellTable::setRows(const QList<Row>& rows)
{
    setFixedHeight(horizontalHeader()->height() + int(rows.size()) * CellDelegate::rowHeight + 2);
    if (rows == m_model->rows)
        return;
    const QString currentId = m_model->rows.value(currentIndex().row()).id;
    m_model->setRows(rows);
    if (const auto current = std::ranges::find(rows, currentId, &Row::id); current != rows.end())
        selectRow(int(current - rows.begin()));
}

void CellTable::keyPressEvent(QKeyEvent* event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid())
        emit idActivated(m_model->rows.at(currentIndex().row()).id);
    else
        QTableView::keyPressEvent(event);
}

} // namespace billhook::ui
