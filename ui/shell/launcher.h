#pragma once

#include "ui/shell/link_socket.h"
#include "ui/shell/main_window.h"

namespace billhook::ui {

/// Keeps one workspace open in one window, and swaps both when another is wanted.
class Launcher : public QObject {
    Q_OBJECT

public:
    struct Start {
        QString folder{}; ///< From the command line.
        bool wantsDemo = false;
        QStringList files{};
        bool isReadOnly = false; ///< Applies to every workspace opened, until it is turned off.
        QString link{};
    };

    /// `addPages` fills each new window.
    Launcher(Clock realTime, api::Log log, std::function<void(MainWindow&, Session&)> addPages);

    /// Opens the workspace that is named, else the one last switched to, else the default one if it
    /// exists, else the demo. Throws an Error if it cannot be opened.
    void start(const Start& start);

    Session& session() const { return *m_session; }
    MainWindow& window() const { return *m_window; }

private:
    Workspace workspaceFor(const Start& start) const;
    Workspace demoIn(const QString& folder) const;
    void open(const Workspace& workspace);
    void close();
    /// If `find` throws, the window stays as it is and says why.
    void switchTo(
        const std::function<Workspace()>& find, const std::function<void()>& then = [] {});
    void reopen(const std::function<void()>& then = [] {});
    /// The window stays until the keychain and the database have answered.
    void replaceWith(const Workspace& workspace, const std::function<void()>& then);
    void sayWhyNot(const QString& cause);
    void resetDemo();
    Link home() const;
    void followLink(const QString& link);

    bool m_isReadOnly = false;
    Clock m_realTime;
    api::Log m_log;
    std::function<void(MainWindow&, Session&)> m_addPages;
    LatestRequest m_unlocking;
    std::unique_ptr<Session> m_session;
    std::unique_ptr<MainWindow> m_window;
    LinkServer m_links{[this] { return home(); }};
};

} // namespace billhook::ui
