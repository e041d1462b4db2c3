#pragma once

#include "ui/shell/preferences.h"

#include <QPushButton>

namespace billhook::ui {

/// Some of the sidebar's pages under a heading, which folds them away. It remembers whether it was folded.
class SidebarGroup : public QWidget {
public:
    /// `key` names it in the preferences, whatever the language.
    SidebarGroup(const QString& title, const QString& key, Preferences& preferences);

    void add(QPushButton* page);

private:
    /// While the group is folded, its heading stands in for the current page.
    void showState();
    bool isFolded() const { return m_preferences.value(m_preference).toBool(); }

    Preferences& m_preferences;
    QString m_preference;
    QPushButton* m_heading;
    QWidget* m_pages = new QWidget;
};

} // namespace billhook::ui
