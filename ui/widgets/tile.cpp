#include "ui/widgets/tile.h"

#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QStyle>

namespace billhook::ui {

Tile::Tile(const QString& name, const QString& title)
    : m_figure(plainLabel("–", "figure")), m_remark(new ElidedLabel("muted"))
{
    setObjectName(name);
    setProperty("role", "tile");
    setAccessibleName(title);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    setFixedHeight(104);
    m_figure->setObjectName(name + "Figure");
    m_remark->setObjectName(name + "Remark");

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 12, 16, 12);
    column->setSpacing(2);
    for (QLabel* label : std::initializer_list<QLabel*>{plainLabel(title, "muted"), m_figure, m_remark})
        column->addWidget(label);
}

void Tile::setFigure(const QString& figure, const QString& remark, bool isAlarming)
{
    m_figure->setText(figure);
    m_remark->setLine(remark);
    m_figure->setProperty("failed", isAlarming);
    style()->polish(m_figure);
    setAccessibleDescription(figure + ". " + remark);
}

} // namespace billhook::ui
