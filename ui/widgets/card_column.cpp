#include "ui/widgets/card_column.h"

#include "ui/widgets/controls.h"

namespace billhook::ui {

CardColumn::CardColumn(QWidget* page, const QString& heading, int mostWidth) : m_cards(new QVBoxLayout)
{
    auto* column = new QWidget;
    column->setMaximumWidth(mostWidth);
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 2, 0, 16);
    layout->setSpacing(12);
    if (!heading.isEmpty())
        layout->addWidget(plainLabel(heading, "heading"));
    layout->addLayout(m_cards);
    layout->addStretch();
    setFocusPolicy(Qt::NoFocus);
    setWidget(column);

    auto* filling = new QVBoxLayout(page);
    filling->setContentsMargins({});
    filling->addWidget(this);
}

QVBoxLayout* CardColumn::addCard(const QString& title, const QString& explanation)
{
    auto* card = new QFrame;
    card->setObjectName("card");
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(18, 14, 18, 16);
    layout->setSpacing(8);
    layout->addWidget(plainLabel(title, "strong"));
    if (!explanation.isEmpty())
        layout->addWidget(paragraph(explanation));
    m_cards->addWidget(card);
    return layout;
}

void CardColumn::addSection(const QString& title, QLayout* content)
{
    auto* section = new QWidget;
    auto* layout = new QVBoxLayout(section);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(8);
    layout->addWidget(plainLabel(title, "strong"));
    layout->addLayout(content);
    m_cards->addWidget(section);
}

void CardColumn::setCardsEnabled(bool enabled)
{
    for (int i = 0; i < m_cards->count(); ++i)
        m_cards->itemAt(i)->widget()->setEnabled(enabled);
}

/// Not sooner, or the window would lay out every page's text before it first shows.
void CardColumn::showEvent(QShowEvent* event)
{
    setWidgetResizable(true);
    QScrollArea::showEvent(event);
}

} // namespace billhook::ui
