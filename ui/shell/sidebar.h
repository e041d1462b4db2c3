#pragma once

#include "ui/shell/page.h"
#include "ui/shell/session.h"

#include <QFrame>
#include <QPushButton>
#include <QVBoxLayout>

namespace billhook::ui {

class SidebarGroup;

/// The workspace's name and mode, and its pages grouped by who uses them.
class Sidebar : public QFrame {
    Q_OBJECT
public:
    Sidebar(Session& session, QAction* openFiles);

    /// Pages of one section must be added one after another.
    void addPage(const Page::Info& info);
    void setPageShown(const QString& pageId, bool shown);
    void setCount(const QString& pageId, qsizetype count);
    void setCurrent(const QString& pageId);

signals:
    void chosen(const QString& pageId);

private:
    Preferences& m_preferences;
    QVBoxLayout* m_entries;
    QHash<QString, QPushButton*> m_buttons;
    QString m_section;
    SidebarGroup* m_group = nullptr; ///< That of `m_section`.
};

} // namespace billhook::ui
