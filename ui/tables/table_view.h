#pragma once

#include "ui/tables/column_widths.h"
#include "ui/tables/table_model.h"

#include <QTableView>

namespace billhook::ui {

/// Shows a TableModel, and keeps the scroll position while rows come and go.
class TableView : public QTableView {
    Q_OBJECT
public:
    explicit TableView(TableModel& model);

    /// Selects the row with this id once it is found, and no row if there is none.
    void mark(const QString& id);

    /// Which columns are shown, their order, and the widths that were set by hand.
    QVariantMap arrangement() const;
    void arrange(const QVariantMap& arrangement, bool hasNoApps);
    bool isColumnShown(int column) const { return !isColumnHidden(column) || m_crowdedOut.contains(column); }
    void setColumnShown(int column, bool shown);
    /// From left to right.
    QList<Column> shownColumns() const;

    /// Disabled: Qt's version would go through rows that are not loaded. The search box does this job.
    void keyboardSearch(const QString&) override {}

signals:
    /// The user moved to this row.
    void chosen(const QString& id);
    void arranged();

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void reportRowsInView();
    void announceCurrent();
    void restorePlace(int shift);
    void selectMarked();
    void measureColumns();
    void fitColumns();

    TableModel& m_model;
    ColumnWidths m_widths;
    QSet<int> m_crowdedOut; ///< Chosen, but hidden until there is room.
    int m_topBefore = 0;
    bool m_isProgrammatic = false;   ///< The view is making the current change, not the user.
    bool m_selectionPending = false; ///< The user moved to a row that was not loaded yet.
};

} // namespace billhook::ui
