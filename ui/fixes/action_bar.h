#pragma once

#include "fixes/offers.h"
#include "ui/shell/session.h"

#include <QWidget>

class QMenu;
class QPushButton;

namespace billhook::ui {

/// The likeliest fixes as buttons, and all of them in a menu.
class ActionBar : public QWidget {
    Q_OBJECT
public:
    explicit ActionBar(Session& session);

    void offer(const Offers& offers);

protected:
    void resizeEvent(QResizeEvent*) override { fitButtons(); }

private:
    void fitButtons();
    void showMenu();

    Session& m_session;
    Offers m_offers;
    QList<QPushButton*> m_buttons;
    QPushButton* m_more;
    QMenu* m_menu;
};

} // namespace billhook::ui
