#pragma once

#include <QLabel>
#include <QPushButton>

namespace billhook::ui {

/// Stands where content would be, says why there is none, and offers the next step.
class Placeholder : public QWidget {
public:
    struct Content {
        QString headline{};
        QString advice{};
        QString action{}; ///< The button's text. Empty for no button.
        std::function<void()> act{};
        bool isFailure = false;
    };

    Placeholder();
    void present(const Content& content);

private:
    QLabel* m_headline;
    QLabel* m_advice;
    QPushButton* m_button;
    std::function<void()> m_act;
};

} // namespace billhook::ui
