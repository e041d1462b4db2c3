#pragma once

#include "queries/links.h"

#include <QLocalServer>

// How `billhook LINK` reaches a running console. Each console listens in the user's private runtime folder.
// It greets a caller with a line that names its mode and account, and takes one line in return: a link.
namespace billhook::ui {

class LinkServer : public QObject {
    Q_OBJECT
public:
    /// `home` gives the open workspace's mode and account, as a link without an id.
    explicit LinkServer(std::function<Link()> home);

signals:
    /// The text is unchecked.
    void received(const QString& link);

private:
    void serve(QLocalSocket* caller);

    std::function<Link()> m_home;
    QLocalServer m_server;
};

/// Gives the link to the console that has its account open, or else to the newest, which will say what is
/// wrong. Returns false if no console answers. It blocks, so call it before there is a window.
bool handToRunningConsole(const QString& link);

} // namespace billhook::ui
