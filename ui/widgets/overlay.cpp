#include "ui/widgets/overlay.h"

#include <QEvent>
#include <QVBoxLayout>

namespace billhook::ui {

Overlay::Overlay(QWidget* covered) : QWidget(covered)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(6);
    column->setSizeConstraint(QLayout::SetNoConstraint);
    covered->installEventFilter(this);
}

void Overlay::add(QWidget* widget)
{
    layout()->addWidget(widget);
}

bool Overlay::event(QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest)
        place();
    return QWidget::event(event);
}

bool Overlay::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

void Overlay::place()
{
    constexpr int widest = 440;
    // Clear of a scroll bar at the side, and of a row of buttons at the foot.
    const QRect room = parentWidget()->rect().marginsRemoved({18, 0, 34, 56});
    QRect area(0, 0, std::min(widest, room.width()), std::min(layout()->sizeHint().height(), room.height()));
    area.moveBottomRight(room.bottomRight());
    setGeometry(area);
    raise();
}

} // namespace billhook::ui
