#pragma once

#include <QScrollArea>
#include <QVBoxLayout>

namespace billhook::ui {

/// A heading over a column of cards, for pages that are forms.
class CardColumn : public QScrollArea {
public:
    /// Fills `page`.
    CardColumn(QWidget* page, const QString& heading, int mostWidth = 720);

    /// Returns the card's layout, for the rest of its content.
    QVBoxLayout* addCard(const QString& title, const QString& explanation);

    /// For content that has frames of its own.
    void addSection(const QString& title, QLayout* content);
    /// Affects only the cards added so far.
    void setCardsEnabled(bool enabled);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QVBoxLayout* m_cards;
};

} // namespace billhook::ui
