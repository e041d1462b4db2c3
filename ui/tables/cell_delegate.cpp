#include "ui/tables/cell_delegate.h"

#include "ui/tables/table_model.h"
#include "ui/theme/colors.h"
#include "ui/theme/theme.h"
#include "ui/widgets/pill.h"

#include <QPainter>

namespace billhook::ui {
namespace {

constexpr int cellPadding = 8;

QString shownText(const Cell& cell)
{
    constexpr qsizetype longestInACell = 300;
    return cell.text.isEmpty() ? QString(u'–') : cell.text.left(longestInACell).simplified();
}

Token textColorOf(const Cell& cell)
{
    if (cell.look == Cell::Look::Link && !cell.text.isEmpty())
        return Token::Accent;
    return cell.look == Cell::Look::Plain && !cell.text.isEmpty() ? Token::Text : Token::Muted;
}

void paintText(QPainter& painter, const QRect& area, const Cell& cell, const Column& column,
               const QFont& font)
{
    const QString text = shownText(cell);
    const bool isCode = cell.look == Cell::Look::Code;
    painter.setFont(isCode ? codeFont() : font);
    painter.setPen(color(textColorOf(cell)));
    painter.drawText(
        area, static_cast<int>(column.alignment()),
        painter.fontMetrics().elidedText(text, isCode ? Qt::ElideMiddle : Qt::ElideRight, area.width()));
}

} // namespace

void paintCell(QPainter& painter, const QStyleOptionViewItem& option, const Cell* cell, const Column& column)
{
    const QRect whole = option.rect;
    if (option.state & QStyle::State_Selected)
        painter.fillRect(whole, color(option.widget->hasFocus() ? Token::AccentSoft : Token::Selection));
    painter.fillRect(QRect(whole.left(), whole.bottom(), whole.width(), 1), color(Token::Line));

    const QRect area = whole.adjusted(cellPadding, 0, -cellPadding, -1);
    if (!cell)
        painter.fillRect(area.adjusted(0, 12, 0, -12), color(Token::Panel));
    else if (cell->look == Cell::Look::Pill && !cell->text.isEmpty())
        paintPill(painter, area, {cell->text, cell->tone});
    else
        paintText(painter, area, *cell, column, option.font);
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const
{
    paintCell(*painter, option, m_model.cellAt(index), m_model.columns().at(index.column()));
}

QSize CellDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Cell* cell = m_model.cellAt(index);
    if (!cell)
        return {0, rowHeight};
    const QFontMetrics metrics(cell->look == Cell::Look::Code ? codeFont() : option.font);
    const int content = cell->look == Cell::Look::Pill ? pillWidth({cell->text})
                                                       : metrics.horizontalAdvance(shownText(*cell)) + 1;
    return {content + 2 * cellPadding, rowHeight};
}

} // namespace billhook::ui
