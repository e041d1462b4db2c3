#include "ui/finance/figure_table.h"

#include "ui/tables/cell_delegate.h"
#include "ui/theme/colors.h"
#include "ui/widgets/controls.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>

namespace billhook::ui {

class FigureTable::Model : public QAbstractTableModel {
public:
    Model(const finance::Table& shown, const QTimeZone& zone, QObject* parent)
        : QAbstractTableModel(parent), table(shown), zone(zone)
    {
        for (qsizetype column = 0; column < shown.fields.size(); ++column)
            m_sides << ((shown.isNumberColumn(column) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(table.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(table.fields.size());
    }

    const finance::Figure& at(const QModelIndex& index) const
    {
        return table.rows[index.row()][index.column()];
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid())
            return {};
        const finance::Figure& figure = at(index);
        if (role == Qt::DisplayRole)
            return figure.text(zone).isEmpty() ? QString(u'–') : figure.text(zone).left(300).simplified();
        if (role == Qt::ToolTipRole && !figure.isNumber())
            return plainTip(figure.text(zone));
        if (role == Qt::ForegroundRole)
            return color(figure.isNumber() && !figure.behind && table.objectIds.isEmpty() ? Token::Muted
                                                                                          : Token::Text);
        return role == Qt::TextAlignmentRole ? QVariant::fromValue(m_sides[index.column()]) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || section < 0 || section >= table.fields.size())
            return {};
        if (role == Qt::TextAlignmentRole)
            return QVariant::fromValue(m_sides[section]);
        return role == Qt::DisplayRole ? table.fields[section].title : QVariant();
    }

    const finance::Table table;
    const QTimeZone zone;

private:
    QList<Qt::Alignment> m_sides;
};

FigureTable::FigureTable(const finance::Table& table, const QTimeZone& zone, int mostRows)
    : m_model(new Model(table, zone, this))
{
    setObjectName("figures-" + table.key);
    setProperty("role", "figures");
    setAccessibleName(table.title);
    setModel(m_model);
    setShowGrid(false);
    setWordWrap(false);
    setMouseTracking(true);
    setTabKeyNavigation(false);
    setSelectionMode(SingleSelection);
    setSelectionBehavior(table.objectIds.isEmpty() ? SelectItems : SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(CellDelegate::rowHeight);
    QHeaderView* header = horizontalHeader();
    header->setSectionsClickable(false);
    header->setResizeContentsPrecision(200);
    header->setMaximumSectionSize(280);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    if (mostRows > 0) {
        const int rows = std::min(m_model->rowCount({}), mostRows);
        setFixedHeight((rows + 1) * CellDelegate::rowHeight + horizontalScrollBar()->sizeHint().height() + 2);
    }

    connect(this, &QTableView::clicked, this, &FigureTable::open);
    connect(this, &QTableView::entered, this, [this](const QModelIndex& index) {
        viewport()->setCursor(leadsOn(index) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    });
}

bool FigureTable::leadsOn(const QModelIndex& index) const
{
    return index.isValid() && (m_model->at(index).behind || !m_model->table.objectIds.isEmpty());
}

void FigureTable::open(const QModelIndex& index)
{
    const finance::Table& table = m_model->table;
    if (!leadsOn(index))
        return;
    if (!m_model->at(index).behind)
        return emit objectChosen(table.objectIds.value(index.row()));
    QStringList title{table.fields[index.column()].title};
    for (const finance::Figure& figure : table.rows[index.row()]) {
        if (std::holds_alternative<finance::Label>(figure.value))
            title << figure.text(m_model->zone);
    }
    emit figureChosen(title.join(", "), m_model->at(index));
}

void FigureTable::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        open(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

} // namespace billhook::ui
