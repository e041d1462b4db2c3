#pragma once

#include "ui/fixes/fix_menus.h"

namespace billhook::ui {

/// The likeliest fixes as buttons, above the menus of all.
class ActionBar : public QWidget {
    Q_OBJECT
public:
    explicit ActionBar(Session& session);

    void offer(const Offers& offers);
    FixMenus& menus() { return *m_menus; }

protected:
    void resizeEvent(QResizeEvent*) override { fitButtons(); }

private:
    void fitButtons();

    Session& m_session;
    QList<FixOffer> m_likely;
    QList<QPushButton*> m_buttons;
    FixMenus* m_menus;
};

} // namespace billhook::ui
