#pragma once

#include "ui/shell/page.h"
#include "ui/shell/session.h"

#include <QFrame>
#include <QPushButton>
#include <QVBoxLayout>

namespace billhook::ui {

/// The workspace's name and mode, and its pages grouped by who uses them.
class Sidebar : public QFrame {
    Q_OBJECT
public:
    Sidebar(Session& session, QAction* openFiles);

    /// Pages of one section must be added one after another. Those in a section get Ctrl+1 to Ctrl+9, and
    /// then Alt+1 and so on.
    void addPage(const Page::Info& info);
    void setPageShown(const QString& pageId, bool shown);
    void setCount(const QString& pageId, qsizetype count);
    void setCurrent(const QString& pageId);

signals:
    void chosen(const QString& pageId);

private:
    QVBoxLayout* m_entries;
    QHash<QString, QPushButton*> m_buttons;
    QString m_section;
    int m_numbered = 0;
};

} // namespace billhook::ui
