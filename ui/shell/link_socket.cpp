#include "ui/shell/link_socket.h"

#include "base/log.h"

#include <QDir>
#include <QLocalSocket>
#include <QRandomGenerator>
#include <QStandardPaths>
#include <QTimer>

namespace billhook::ui {
namespace {

constexpr auto socketPrefix = "billhook-links-";
constexpr qint64 longestLine = 2048;
constexpr int patienceMs = 3000;

/// Qt makes sure that the folder is the user's alone, and otherwise names none.
QString socketFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::RuntimeLocation);
}

/// Newest first.
QFileInfoList consoleSockets()
{
    const QString folder = socketFolder();
    return folder.isEmpty()
               ? QFileInfoList()
               : QDir(folder).entryInfoList({socketPrefix + QString('*')}, QDir::System, QDir::Time);
}

/// Connects, and returns the console's greeting. Empty if there is none.
QString greetingAt(QLocalSocket& socket, const QString& path)
{
    socket.connectToServer(path);
    if (!socket.waitForConnected(patienceMs)) {
        // A console that was killed leaves its socket behind.
        if (socket.error() == QLocalSocket::ConnectionRefusedError)
            QLocalServer::removeServer(path);
        return {};
    }
    socket.waitForReadyRead(patienceMs);
    return QString::fromUtf8(socket.readLine(longestLine)).trimmed();
}

bool sendLink(const QString& path, const QString& link)
{
    QLocalSocket socket;
    if (greetingAt(socket, path).isEmpty())
        return false;
    socket.write(link.simplified().toUtf8().left(longestLine - 1) + '\n');
    return socket.waitForBytesWritten(patienceMs);
}

} // namespace

LinkServer::LinkServer(std::function<Link()> home) : m_home(std::move(home))
{
    connect(&m_server, &QLocalServer::newConnection, this, [this] {
        while (QLocalSocket* caller = m_server.nextPendingConnection())
            serve(caller);
    });
    m_server.setSocketOptions(QLocalServer::UserAccessOption);
    const QString folder = socketFolder();
    const QString name = socketPrefix + QString::number(QRandomGenerator::system()->generate(), 16);
    if (folder.isEmpty())
        logFailure(consoleLog(), "Listening for links", "there is no private runtime folder");
    else if (!m_server.listen(folder + '/' + name))
        logFailure(consoleLog(), "Listening for links", m_server.errorString());
}

void LinkServer::serve(QLocalSocket* caller)
{
    QTimer::singleShot(2 * patienceMs, caller, &QObject::deleteLater);
    caller->setReadBufferSize(longestLine);
    connect(caller, &QLocalSocket::readyRead, this, [this, caller] {
        if (!caller->canReadLine())
            return;
        const QString link = QString::fromUtf8(caller->readLine());
        caller->disconnect(this);
        caller->deleteLater();
        emit received(link);
    });
    caller->write(m_home().text().toUtf8() + '\n');
}

bool handToRunningConsole(const QString& link)
{
    const QString wantedHome = link.trimmed().section('/', 0, -2);
    QString newest;
    for (const QFileInfo& file : consoleSockets()) {
        QLocalSocket socket;
        const QString home = greetingAt(socket, file.filePath());
        if (home.isEmpty())
            continue;
        if (home == wantedHome)
            return sendLink(file.filePath(), link);
        if (newest.isEmpty())
            newest = file.filePath();
    }
    return !newest.isEmpty() && sendLink(newest, link);
}

} // namespace billhook::ui
