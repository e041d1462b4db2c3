#include "ui/fixes/action_bar.h"

#include "ui/fixes/fix_dialog.h"
#include "ui/shell/shortcuts.h"
#include "ui/widgets/controls.h"

#include <QAction>
#include <QBoxLayout>

namespace billhook::ui {
namespace {

constexpr int mostActionButtons = 3;
constexpr int actionSpacing = 6;

} // namespace

ActionBar::ActionBar(Session& session) : m_session(session), m_menus(new FixMenus(session))
{
    auto* row = new QHBoxLayout;
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(actionSpacing);
    column->addLayout(row);
    // The buttons give way to the pane's width, and never widen it.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (int i = 0; i < mostActionButtons; ++i) {
        QPushButton* button = pushButton({}, QString("likelyFix%1").arg(i + 1), i == 0 ? "primary" : "");
        connect(button, &QPushButton::clicked, this,
                [this, i] { offerFixes(this, m_session, {m_likely.at(i).request}); });
        row->addWidget(button);
        m_buttons << button;
    }
    row->addStretch();
    column->addWidget(m_menus, 0, Qt::AlignLeft);

    QAction* likeliest = addShortcut(this, Shortcut::LikelyFix);
    m_buttons.first()->setToolTip(likeliest->toolTip());
    connect(likeliest, &QAction::triggered, m_buttons.first(), &QPushButton::click);
    connect(addShortcut(this, Shortcut::AllFixes), &QAction::triggered, m_menus, &FixMenus::openFirst);
    offer({});
}

void ActionBar::offer(const Offers& offers)
{
    m_likely = offers.likely;
    for (int i = 0; i < m_buttons.size(); ++i) {
        m_buttons[i]->setText(m_likely.value(i).title + u'…');
        m_buttons[i]->setEnabled(i < m_likely.size());
    }
    m_menus->offer(offers);
    setVisible(!offers.all.isEmpty() || !offers.likely.isEmpty());
    fitButtons();
}

void ActionBar::fitButtons()
{
    int room = width() + actionSpacing;
    for (QPushButton* button : std::as_const(m_buttons)) {
        room -= button->sizeHint().width() + actionSpacing;
        button->setVisible(button->isEnabledTo(this) && (room >= 0 || button == m_buttons.first()));
    }
}

} // namespace billhook::ui
