#pragma once

#include "ui/tables/cell.h"

namespace billhook::ui {

/// Shares a table's width among its columns.
class ColumnWidths {
public:
    /// The width that the user set, or 0 if there is none.
    int byHand(const Column& column) const { return m_byHand.value(column.key); }
    void setByHand(const Column& column, int width) { m_byHand[column.key] = width; }

    /// The declared widths suit English. Another language's words and dates, or a large amount, need more. A
    /// column only grows, so that it stays steady during scrolling. Returns whether it grew.
    bool makeRoom(const Column& column, int needed);

    /// Returns widths by column key. A column for which there is no room gets 0.
    QHash<QString, int> share(int room, const QList<Column>& columns) const;

private:
    int naturalWidth(const Column& column) const;
    int naturalWidth(const QList<Column>& columns) const;
    QList<Column> withoutCrowdedSpares(int room, QList<Column> columns) const;
    QHash<QString, int> spread(int room, const QList<Column>& columns) const;
    QHash<QString, int> squeeze(int room, const QList<Column>& columns) const;

    QHash<QString, int> m_byHand;
    QHash<QString, int> m_needed;
};

} // namespace billhook::ui
