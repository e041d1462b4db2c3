#include "ui/tables/cell.h"

#include "base/display_zone.h"
#include "billing/words/words.h"

namespace billhook::ui {
namespace {

Cell timeCell(MaybeInstant at, QString (*words)(Instant))
{
    // The one form of a time that spreadsheets read as one in every locale.
    return at ? Cell{.text = words(*at),
                     .look = Cell::Look::Muted,
                     .exported = inDisplayZone(*at).toString(u"yyyy-MM-dd HH:mm:ss")}
              : Cell();
}

} // namespace

Cell textCell(const QString& text, Cell::Look look)
{
    return {text, look};
}

Cell badgeCell(const Badge& badge)
{
    return {badge.text, Cell::Look::Pill, badge.tone};
}

Cell moneyCell(const std::optional<Money>& money)
{
    return money ? Cell{.text = moneyText(*money),
                        .exported = plainAmount(*money),
                        .currency = money->currency.toUpper()}
                 : Cell();
}

Cell countCell(std::optional<qint64> count)
{
    return count ? Cell{.text = QLocale().toString(*count), .exported = QString::number(*count)} : Cell();
}

Cell dayCell(MaybeInstant at)
{
    return timeCell(at, dayText);
}

Cell secondCell(MaybeInstant at)
{
    return timeCell(at, secondText);
}

Column extra(Column column)
{
    column.shownAtFirst = false;
    return column;
}

Column spare(Column column)
{
    column.isSpare = true;
    return column;
}

} // namespace billhook::ui
