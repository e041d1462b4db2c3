#pragma once

#include "ui/shell/history.h"
#include "ui/shell/page.h"
#include "ui/shell/session.h"

#include <QMainWindow>

class QSplitter;
class QStackedWidget;

namespace billhook::ui {

class DetailPane;
class SearchBox;
class Sidebar;

/// The frame: sidebar, search, the current page, and the detail pane. It knows no page by name.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    explicit MainWindow(Session& session);

    void addPage(Page* page);
    /// Shown in an empty workspace, until its first event arrives.
    void addFirstStartPage(Page* page);
    QString currentPageId() const { return m_history.current().pageId; }
    void showPage(const QString& pageId);
    /// Shows the object that a `billhook://` link names, or says why not.
    void openLink(const QString& link);
    /// Calls `leave`, which may destroy the window. Asks first if a page has unsaved changes.
    void confirmLeaving(const std::function<void()>& leave);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* buildFrame();
    void connectNavigation();
    Page* pageWithId(const QString& id) const;
    Page* currentPage() const;
    Page* firstSearchablePage() const;
    Page* unsavedPage() const;

    void open(const QString& id);
    void go(const Place& place);
    void step(qsizetype by);
    void arrive();
    void search(const QString& text);
    void acceptSearch();

    Session& m_session;
    History m_history;
    QHash<QString, QString> m_lastOpened; ///< By page.
    LatestRequest m_lookup;
    LatestRequest m_linkLookup;
    QAction* m_back;
    QAction* m_forward;
    QAction* m_closePane;
    QAction* m_openFiles;
    Sidebar* m_sidebar;
    SearchBox* m_search;
    QStackedWidget* m_pages;
    DetailPane* m_pane;
    QSplitter* m_splitter;
};

} // namespace billhook::ui
