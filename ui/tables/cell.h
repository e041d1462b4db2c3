#pragma once

#include "billing/apps.h"
#include "store/listing/rows.h"
#include "ui/theme/tones.h"

namespace billhook::ui {

struct Cell {
    enum class Look { Plain, Muted, Code, Pill, Link };

    QString text{};
    Look look = Look::Plain;
    Tone tone = Tone::Neutral;
    /// The value to export to a spreadsheet, if it differs from `text`.
    QString exported{};
    QString currency{};

    bool operator==(const Cell&) const = default;
};

Cell textCell(const QString& text, Cell::Look look = Cell::Look::Plain);
Cell badgeCell(const Badge& badge);
Cell moneyCell(const std::optional<Money>& money);
Cell countCell(std::optional<qint64> count);
Cell dayCell(MaybeInstant at);
Cell secondCell(MaybeInstant at);

struct Column {
    enum class Kind {
        Fixed,
        Flexible, ///< Shares the room that the others leave.
        Date,
        Count,
        Money,
    };

    QString key{}; ///< Names its sort order, if it has one, and its stored preferences.
    QString title{};
    Kind kind = Kind::Fixed;
    int width = 100;
    /// Runs on a background thread.
    std::function<Cell(const store::AnyRow&, const Apps&)> cell{};
    bool shownAtFirst = true;
    std::optional<bool> shownWithoutApps{}; ///< Where that differs in a workspace with no apps.
    bool isSpare = false;                   ///< Shown only while the other columns leave room for it.

    Qt::Alignment alignment() const
    {
        return (kind >= Kind::Date ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter;
    }
};

/// A column of rows of one type. `cell` takes the row, and the apps too if it wants them.
template <class Row, class MakeCell>
Column columnOf(const QString& key, const QString& title, Column::Kind kind, int width, MakeCell cell)
{
    return {key, title, kind, width, [cell](const store::AnyRow& row, [[maybe_unused]] const Apps& apps) {
                if constexpr (std::is_invocable_v<MakeCell, const Row&>)
                    return cell(std::get<Row>(row));
                else
                    return cell(std::get<Row>(row), apps);
            }};
}

/// Returns the column as an optional one, hidden until the user chooses it.
Column extra(Column column);
/// Returns the column as one that fills a wide table, and steps aside in a narrow one.
Column spare(Column column);

struct Chip {
    QString title{};
    QStringList statuses{};
    bool needsApps = false;
};

/// All that a table declares.
struct TableSpec {
    store::Table table = store::Table::Customers;
    QList<Column> columns{};
    QList<Chip> chips{}; ///< Filter chips, besides "All".
    QString whenEmpty{};
    QString adviceWhenEmpty{}; ///< For a table that events do not fill.
};

} // namespace billhook::ui
