#include "ui/shell/sidebar_group.h"

#include "ui/theme/icons.h"
#include "ui/widgets/controls.h"

#include <QVBoxLayout>

namespace billhook::ui {

SidebarGroup::SidebarGroup(const QString& title, const QString& key, Preferences& preferences)
    : m_preferences(preferences),
      m_preference("sidebar/folded/" + key),
      m_heading(pushButton(title, "fold-" + key, "group"))
{
    m_heading->setCheckable(true);
    m_heading->setIconSize({10, 10});
    connect(m_heading, &QPushButton::clicked, this, [this] {
        m_preferences.setValue(m_preference, !isFolded());
        showState();
    });

    auto* pages = new QVBoxLayout(m_pages);
    pages->setContentsMargins({});
    pages->setSpacing(1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 6, 0, 0);
    column->setSpacing(0);
    column->addWidget(m_heading);
    column->addWidget(m_pages);
    showState();
}

void SidebarGroup::add(QPushButton* page)
{
    m_pages->layout()->addWidget(page);
    connect(page, &QPushButton::toggled, this, &SidebarGroup::showState);
}

void SidebarGroup::showState()
{
    const bool folded = isFolded();
    m_pages->setHidden(folded);
    m_heading->setIcon(themedIcon(folded ? "forward" : "down"));
    m_heading->setToolTip(folded ? Text::tr("Show these pages") : Text::tr("Hide these pages"));
    m_heading->setChecked(
        folded && std::ranges::any_of(m_pages->findChildren<QPushButton*>(), &QPushButton::isChecked));
}

} // namespace billhook::ui
