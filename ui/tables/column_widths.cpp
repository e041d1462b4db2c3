#include "ui/tables/column_widths.h"

namespace billhook::ui {

bool ColumnWidths::makeRoom(const Column& column, int needed)
{
    needed = std::min(needed, 2 * column.width);
    if (needed <= m_needed.value(column.key, column.width))
        return false;
    m_needed[column.key] = needed;
    return true;
}

QHash<QString, int> ColumnWidths::share(int room, const QList<Column>& columns) const
{
    constexpr int narrowestReadable = 80;
    QHash<QString, int> widths;
    QList<Column> flexible;
    int wanted = 0;
    for (const Column& column : columns) {
        if (column.kind == Column::Kind::Flexible && byHand(column) == 0) {
            flexible << column;
            wanted += column.width;
        } else {
            widths[column.key] =
                byHand(column) > 0 ? byHand(column) : m_needed.value(column.key, column.width);
            room -= widths[column.key];
        }
    }
    const auto give = [&](const Column& column, int width) {
        widths[column.key] = width;
        room -= width;
        wanted -= column.width;
    };
    if (flexible.isEmpty())
        return widths;

    // The first says which row it is, so it gives up the least, and takes what the others cannot use.
    const Column first = flexible.takeFirst();
    give(first, std::max(first.width * room / wanted, first.width * 85 / 100));
    for (const Column& column : std::as_const(flexible)) {
        const int width = column.width * room / wanted;
        give(column, width < narrowestReadable ? 0 : width);
    }
    widths[first.key] = std::max(widths[first.key] + room, narrowestReadable * 3 / 2);
    return widths;
}

} // namespace billhook::ui
