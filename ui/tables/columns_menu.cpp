#include "ui/tables/columns_menu.h"

#include <QMenu>

namespace billhook::ui {

ColumnsMenu::ColumnsMenu(const TableModel& model, TableView& view)
    : QPushButton(tr("Columns")), m_model(model), m_view(view), m_menu(new QMenu(this))
{
    setObjectName("columns");
    setFocusPolicy(Qt::TabFocus);
    // Not setMenu(), which would run an event loop of its own.
    connect(this, &QPushButton::clicked, m_menu, [this] { m_menu->popup(mapToGlobal(rect().bottomLeft())); });
    connect(m_menu, &QMenu::aboutToShow, this, &ColumnsMenu::fill);
}

void ColumnsMenu::fill()
{
    qDeleteAll(m_menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    m_menu->clear();
    QMenu* sorting = m_menu->addMenu(tr("Sort by"));
    m_menu->addSeparator();
    for (int i = 0; i < m_model.columnCount(); ++i) {
        const Column& column = m_model.columns()[i];
        if (store::canSortBy(m_model.query().table, column.key))
            sorting->addAction(m_model.headerData(i, Qt::Horizontal, Qt::DisplayRole).toString(), this,
                               [this, i] { emit sortWanted(i); });
        QAction* action =
            m_menu->addAction(column.title, this, [this, i](bool shown) { m_view.setColumnShown(i, shown); });
        action->setCheckable(true);
        action->setChecked(m_view.isColumnShown(i));
        action->setEnabled(!action->isChecked() || m_view.shownColumns().size() > 1);
    }
    m_menu->addSeparator();
    m_menu->addAction(tr("Reset columns"), this, &ColumnsMenu::resetWanted);
}

} // namespace billhook::ui
