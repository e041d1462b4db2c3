#include "tests/support/postgres.h"

#include "base/error.h"

#include <QDir>
#include <QTcpServer>
#include <QTest>
#include <csignal>
#include <pwd.h>
#include <unistd.h>

namespace billhook::test {
namespace {

QString postgresTool(const QString& name)
{
    const QDir versions("/usr/lib/postgresql");
    const QStringList found =
        versions.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name | QDir::Reversed);
    return found.isEmpty() || name.startsWith('/') ? name : versions.filePath(found.first() + "/bin/" + name);
}

/// PostgreSQL refuses to run as root.
void startAsOwnerOf(const QString& folder, QProcess& process, const QString& tool,
                    const QStringList& arguments)
{
    if (const passwd* nobody = getpwnam("nobody"); geteuid() == 0) {
        if (chown(qPrintable(folder), nobody->pw_uid, nobody->pw_gid) != 0)
            throw Error("cannot hand over " + folder);
        process.setChildProcessModifier([uid = nobody->pw_uid, gid = nobody->pw_gid] {
            if (setgid(gid) != 0 || setuid(uid) != 0)
                _exit(1);
        });
    }
    process.setWorkingDirectory(folder);
    process.setStandardOutputFile(QProcess::nullDevice());
    process.start(postgresTool(tool), arguments);
}

quint16 freePort()
{
    QTcpServer finder;
    finder.listen(QHostAddress::LocalHost);
    return finder.serverPort();
}

void writeForAll(const QString& path, const QString& text)
{
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write(text.toUtf8());
    file.setPermissions(QFile::ReadOwner | QFile::ReadOther);
}

void waitUntilReady(quint16 port)
{
    const auto isUp = [port] {
        return QProcess::execute(postgresTool("pg_isready"),
                                 {"-q", "-h", "127.0.0.1", "-p", QString::number(port)})
               == 0;
    };
    if (!QTest::qWaitFor(isUp, 60'000))
        throw Error("PostgreSQL did not start");
}

QStringList runSqlAt(const QString& address, const QString& sql)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PGPASSWORD", postgresPassword);
    environment.insert("PGTZ", "UTC");
    QProcess psql;
    psql.setProcessEnvironment(environment);
    psql.start(postgresTool("psql"), {"-XAtq", "-v", "ON_ERROR_STOP=1", address});
    psql.write(sql.toUtf8());
    psql.closeWriteChannel();
    if (!psql.waitForFinished(60'000) || psql.exitCode() != 0)
        throw Error(psql.readAllStandardError());
    return QString::fromUtf8(psql.readAllStandardOutput()).split('\n', Qt::SkipEmptyParts);
}

} // namespace

Postgres::Postgres() : m_folder("/tmp/billhook-postgres-XXXXXX")
{
    writeForAll(m_folder.filePath("password"), postgresPassword);

    QProcess init;
    startAsOwnerOf(m_folder.path(), init, "initdb",
                   {"-D", "data", "-U", "app", "-A", "scram-sha-256", "--pwfile=password", "-E", "UTF8",
                    "--no-locale", "--no-sync"});
    if (!init.waitForFinished(120'000) || init.exitCode() != 0)
        throw Error("initdb: " + init.errorString() + init.readAllStandardError());

    m_port = freePort();
    start();
}

void Postgres::start()
{
    m_server.setStandardErrorFile(QProcess::nullDevice());
    startAsOwnerOf(m_folder.path(), m_server, "postgres",
                   {"-D", "data", "-c", "fsync=" + qEnvironmentVariable("TEST_FSYNC", "off"), "-h",
                    "127.0.0.1", "-p", QString::number(m_port), "-k", "", "-c", "timezone=Asia/Tokyo", "-c",
                    "max_connections=200"});
    waitUntilReady(m_port);
}

Postgres::~Postgres()
{
    if (m_server.processId() > 0)
        signalAll(SIGCONT);
    stop();
}

void Postgres::stop()
{
    // A fast shutdown, which does not wait for clients.
    if (m_server.processId() > 0)
        ::kill(static_cast<pid_t>(m_server.processId()), SIGINT);
    m_server.waitForFinished();
}

QString Postgres::address(const QString& user) const
{
    return QString("postgresql://%1@127.0.0.1:%2/postgres").arg(user).arg(m_port);
}

QStringList Postgres::run(const QString& sql, const QString& user) const
{
    return runSqlAt(address(user), sql);
}

void Postgres::signalAll(int signal) const
{
    const auto server = static_cast<pid_t>(m_server.processId());
    ::kill(server, signal);
    for (const QString& process : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs)) {
        QFile status("/proc/" + process + "/status");
        if (status.open(QIODevice::ReadOnly)
            && status.readAll().contains("\nPPid:\t" + QByteArray::number(server) + '\n'))
            ::kill(process.toInt(), signal);
    }
}

Pooler::Pooler(const Postgres& postgres) : m_folder("/tmp/billhook-pooler-XXXXXX"), m_port(freePort())
{
    writeForAll(m_folder.filePath("users"), QString("\"app\" \"%1\"\n").arg(postgresPassword));
    writeForAll(m_folder.filePath("pgbouncer.ini"), QString(R"([databases]
postgres = host=127.0.0.1 port=%1
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %2
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
default_pool_size = 1
)")
                                                        .arg(postgres.port())
                                                        .arg(m_port));
    m_process.setStandardErrorFile(QProcess::nullDevice());
    startAsOwnerOf(m_folder.path(), m_process, "/usr/sbin/pgbouncer", {"pgbouncer.ini"});
    waitUntilReady(m_port);
}

Pooler::~Pooler()
{
    m_process.kill();
    m_process.waitForFinished();
}

QString Pooler::address() const
{
    return QString("postgresql://app@127.0.0.1:%1/postgres").arg(m_port);
}

QStringList Pooler::run(const QString& sql) const
{
    return runSqlAt(address(), sql);
}

} // namespace billhook::test
