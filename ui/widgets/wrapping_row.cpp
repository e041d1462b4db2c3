#include "ui/widgets/wrapping_row.h"

namespace billhook::ui {

int WrappingRow::heightForWidth(int width) const
{
    int height = sizeHint().height();
    if (!fitsIn(width)) {
        for (const QRect& place : placesIn(width))
            height = std::max(height, place.bottom() + 1);
    }
    return height;
}

QSize WrappingRow::minimumSize() const
{
    QSize widest;
    for (int i = 0; i < count(); ++i)
        widest = widest.expandedTo(itemAt(i)->minimumSize());
    return widest;
}

void WrappingRow::setGeometry(const QRect& area)
{
    QHBoxLayout::setGeometry(area);
    if (fitsIn(area.width()))
        return;
    const QList<QRect> places = placesIn(area.width());
    for (int i = 0; i < count(); ++i)
        itemAt(i)->setGeometry(places[i].translated(area.topLeft()));
}

QList<QRect> WrappingRow::placesIn(int width) const
{
    const int lineHeight = sizeHint().height();
    QList<QRect> places;
    QPoint next;
    for (int i = 0; i < count(); ++i) {
        const int wanted = itemAt(i)->isEmpty() ? 0 : std::min(itemAt(i)->sizeHint().width(), width);
        if (wanted > 0 && next.x() + wanted > width)
            next = {0, next.y() + lineHeight + spacing()};
        places << QRect(next, QSize(wanted, lineHeight));
        next.rx() += wanted > 0 ? wanted + spacing() : 0;
    }
    return places;
}

QLayout* rowOf(const QList<QWidget*>& widgets)
{
    auto* row = new WrappingRow;
    row->setContentsMargins({});
    row->setSpacing(8);
    for (QWidget* widget : widgets)
        row->addWidget(widget);
    row->addStretch();
    return row;
}

} // namespace billhook::ui
