#include "ui/fixes/fix_menus.h"

#include "ui/fixes/fix_dialog.h"
#include "ui/widgets/controls.h"

#include <QHBoxLayout>
#include <QMenu>

namespace billhook::ui {
namespace {

/// A menu would take an ampersand in a plan's name for a mnemonic.
QString menuText(QString text)
{
    return text.replace('&', "&&");
}

} // namespace

FixMenus::FixMenus(Session& session) : m_session(session)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(6);
    addGroup(FixGroup::Subscription, tr("Subscription"), "subscription");
    addGroup(FixGroup::Billing, tr("Billing"), "billing");
    addGroup(FixGroup::Account, tr("Account"), "account");
}

void FixMenus::addGroup(FixGroup id, const QString& title, const QString& name)
{
    Group& group = m_groups[id];
    group.button = pushButton(title + QStringLiteral(" ▾"), name + "Fixes");
    group.button->setAccessibleName(title);
    group.menu = new QMenu(this);
    group.menu->setObjectName(name + "Menu");
    group.menu->setToolTipsVisible(true);
    layout()->addWidget(group.button);
    group.button->hide();
    // Not setMenu(), which would run an event loop of its own.
    connect(group.button, &QPushButton::clicked, this, [this, id] { open(m_groups[id]); });
}

void FixMenus::offer(const Offers& offers)
{
    for (auto [id, group] : m_groups.asKeyValueRange()) {
        group.offers = offers.all;
        group.offers.removeIf([wanted = id](const FixOffer& offer) { return offer.group != wanted; });
        group.button->setVisible(!group.offers.isEmpty() || !group.entries.isEmpty());
    }
}

void FixMenus::addEntry(FixGroup group, QAction* entry)
{
    m_groups[group].entries << entry;
    m_groups[group].button->show();
}

void FixMenus::openFirst()
{
    const auto first = std::ranges::find_if(m_groups, [](const Group& g) { return g.button->isVisible(); });
    if (first != m_groups.end())
        open(*first);
}

void FixMenus::addOffer(QMenu* menu, const FixOffer& offer)
{
    QAction* action = menu->addAction(menuText(offer.title) + u'…', this, [this, request = offer.request] {
        offerFixes(this, m_session, {request});
    });
    action->setObjectName("fix-" + offer.request.action);
    action->setEnabled(offer.obstacle.isEmpty());
    action->setToolTip(plainTip(offer.obstacle));
}

void FixMenus::open(const Group& group)
{
    qDeleteAll(group.menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    group.menu->clear();
    QHash<QString, QMenu*> menus{{QString(), group.menu}};
    for (const FixOffer& offer : group.offers) {
        if (!menus.contains(offer.submenu)) {
            menus[offer.submenu] = group.menu->addMenu(menuText(offer.submenu));
            menus[offer.submenu]->setToolTipsVisible(true);
        }
        addOffer(menus[offer.submenu], offer);
    }
    group.menu->addSeparator();
    for (const QPointer<QAction>& entry : group.entries) {
        if (entry)
            group.menu->addAction(entry);
    }
    group.menu->popup(group.button->mapToGlobal(group.button->rect().bottomLeft()));
}

} // namespace billhook::ui
