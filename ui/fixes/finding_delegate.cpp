#include "ui/fixes/finding_delegate.h"

#include "ui/theme/colors.h"
#include "ui/theme/icons.h"

#include <QPainter>

namespace billhook::ui {
namespace {

int depthOf(const QModelIndex& index)
{
    if (!index.parent().isValid())
        return 0;
    return index.parent().parent().isValid() ? 2 : 1;
}

Token inkOf(const QModelIndex& index)
{
    if (index.column() == FindingDelegate::Remedy)
        return Token::Accent;
    const bool isLabel = depthOf(index) == (index.column() == FindingDelegate::Who ? 2 : 0);
    return isLabel || !index.flags().testFlag(Qt::ItemIsSelectable) ? Token::Muted : Token::Text;
}

} // namespace

void FindingDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const
{
    const int depth = depthOf(index);
    const bool isWho = index.column() == Who;
    const QRect whole = option.rect;
    if (option.state & QStyle::State_Selected)
        painter->fillRect(whole, color(option.widget->hasFocus() ? Token::AccentSoft : Token::Selection));
    else if (depth == 0)
        painter->fillRect(whole, color(Token::Panel));
    painter->fillRect(QRect(whole.left(), whole.bottom(), whole.width(), 1), color(Token::Line));
    if (isWho && depth == 1 && index.model()->hasChildren(index))
        themedIcon(option.state & QStyle::State_Open ? "down" : "forward")
            .paint(painter, QRect(whole.left() + 8, whole.center().y() - 6, 12, 12));

    QFont font = option.font;
    font.setWeight(depth == 0 && isWho ? QFont::DemiBold : QFont::Normal);
    const int indent = isWho && depth > 0 ? arrowWidth + (depth - 1) * 12 : 8;
    const QRect area = whole.adjusted(indent, 0, -8, -1);
    painter->setFont(font);
    painter->setPen(color(inkOf(index)));
    const Qt::Alignment side = index.column() == Remedy ? Qt::AlignRight : Qt::AlignLeft;
    painter->drawText(area, static_cast<int>(side | Qt::AlignVCenter),
                      painter->fontMetrics().elidedText(index.data().toString().left(300).simplified(),
                                                        Qt::ElideRight, area.width()));
}

} // namespace billhook::ui
