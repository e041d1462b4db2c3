#include "ui/fixes/action_bar.h"

#include "ui/fixes/fix_dialog.h"
#include "ui/shell/shortcuts.h"
#include "ui/widgets/controls.h"

#include <QMenu>

namespace billhook::ui {
namespace {

constexpr int mostActionButtons = 3;
constexpr int actionSpacing = 6;

} // namespace

ActionBar::ActionBar(Session& session)
    : m_session(session), m_more(pushButton({}, "moreFixes")), m_menu(new QMenu(this))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(actionSpacing);
    // The buttons give way to the pane's width, and never widen it.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (int i = 0; i < mostActionButtons; ++i) {
        QPushButton* button = pushButton({}, QString("likelyFix%1").arg(i + 1), i == 0 ? "primary" : "");
        connect(button, &QPushButton::clicked, this,
                [this, i] { offerFixes(this, m_session, {m_offers.likely.at(i).request}); });
        row->addWidget(button);
        m_buttons << button;
    }
    row->addWidget(m_more);
    row->addStretch();

    QAction* likeliest = addShortcut(this, Shortcut::LikelyFix);
    QAction* more = addShortcut(this, Shortcut::AllFixes);
    m_buttons.first()->setToolTip(likeliest->toolTip());
    m_more->setText(tr("More"));
    m_more->setAccessibleName(more->text());
    m_more->setToolTip(more->toolTip());
    m_menu->setObjectName("fixMenu");
    m_menu->setToolTipsVisible(true);
    connect(likeliest, &QAction::triggered, m_buttons.first(), &QPushButton::click);
    connect(more, &QAction::triggered, this, &ActionBar::showMenu);
    connect(m_more, &QPushButton::clicked, this, &ActionBar::showMenu);
    offer({});
}

void ActionBar::offer(const Offers& offers)
{
    m_offers = offers;
    for (int i = 0; i < m_buttons.size(); ++i) {
        m_buttons[i]->setText(offers.likely.value(i).title + u'…');
        m_buttons[i]->setEnabled(i < offers.likely.size());
    }
    setVisible(!offers.all.isEmpty() || !offers.likely.isEmpty());
    m_more->setVisible(!offers.all.isEmpty());
    fitButtons();
}

void ActionBar::fitButtons()
{
    int room = width() - m_more->sizeHint().width();
    for (QPushButton* button : std::as_const(m_buttons)) {
        room -= button->sizeHint().width() + actionSpacing;
        button->setVisible(button->isEnabledTo(this) && (room >= 0 || button == m_buttons.first()));
    }
}

void ActionBar::showMenu()
{
    m_menu->clear();
    std::optional<FixGroup> group;
    for (const FixOffer& offer : std::as_const(m_offers.all)) {
        if (std::exchange(group, offer.group) != offer.group)
            m_menu->addSeparator();
        QAction* action = m_menu->addAction(offer.title + u'…', this, [this, request = offer.request] {
            offerFixes(this, m_session, {request});
        });
        action->setObjectName("fix-" + offer.request.action);
        action->setEnabled(offer.obstacle.isEmpty());
        action->setToolTip(plainTip(offer.obstacle.isEmpty() ? offer.request.id : offer.obstacle));
    }
    // Not setMenu(), which would run an event loop of its own.
    m_menu->popup(m_more->mapToGlobal(m_more->rect().bottomLeft()));
}

} // namespace billhook::ui
