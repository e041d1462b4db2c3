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

int ColumnWidths::naturalWidth(const Column& column) const
{
    return byHand(column) > 0 ? byHand(column) : m_needed.value(column.key, column.width);
}

int ColumnWidths::naturalWidth(const QList<Column>& columns) const
{
    int sum = 0;
    for (const Column& column : columns)
        sum += naturalWidth(column);
    return sum;
}

QHash<QString, int> ColumnWidths::share(int room, const QList<Column>& columns) const
{
    const QList<Column> kept = withoutCrowdedSpares(room, columns);
    QHash<QString, int> widths = naturalWidth(kept) <= room ? spread(room, kept) : squeeze(room, kept);
    for (const Column& column : columns)
        widths.insert(column.key, widths.value(column.key));
    return widths;
}

/// The widest steps aside first.
QList<Column> ColumnWidths::withoutCrowdedSpares(int room, QList<Column> columns) const
{
    const auto saving = [this](const Column& column) {
        return column.isSpare && byHand(column) == 0 ? column.width : 0;
    };
    while (!columns.isEmpty() && naturalWidth(columns) > room) {
        const auto widest = std::ranges::max_element(std::as_const(columns), {}, saving);
        if (saving(*widest) == 0)
            break;
        columns.erase(widest);
    }
    return columns;
}

/// Every column gets a part of the slack, and one of free text a double part.
QHash<QString, int> ColumnWidths::spread(int room, const QList<Column>& columns) const
{
    const auto claim = [this](const Column& column) {
        const int parts = column.kind == Column::Kind::Flexible ? 2 : 1;
        return byHand(column) > 0 ? 0 : parts * column.width;
    };
    int slack = room - naturalWidth(columns);
    int claims = 0;
    for (const Column& column : columns)
        claims += claim(column);
    QHash<QString, int> widths;
    for (const Column& column : columns) {
        const int part = claims > 0 ? slack * claim(column) / claims : 0;
        widths[column.key] = naturalWidth(column) + part;
        slack -= part;
        claims -= claim(column);
    }
    return widths;
}

/// Only the flexible columns give way.
QHash<QString, int> ColumnWidths::squeeze(int room, const QList<Column>& columns) const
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
            widths[column.key] = naturalWidth(column);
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
