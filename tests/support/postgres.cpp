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
    return found.isEmpty() ? name : versions.filePath(found.first() + "/bin/" + name);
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

} // namespace

Postgres::Postgres() : m_folder("/tmp/billhook-postgres-XXXXXX")
{
    QFile password(m_folder.filePath("password"));
    password.open(QIODevice::WriteOnly);
    password.write(postgresPassword);
    password.close();
    password.setPermissions(QFile::ReadOwner | QFile::ReadOther);

    QProcess init;
    startAsOwnerOf(m_folder.path(), init, "initdb",
                   {"-D", "data", "-U", "app", "-A", "scram-sha-256", "--pwfile=password", "-E", "UTF8",
                    "--no-locale", "--no-sync"});
    if (!init.waitForFinished(120'000) || init.exitCode() != 0)
        throw Error("initdb: " + init.errorString() + init.readAllStandardError());

    QTcpServer finder;
    finder.listen(QHostAddress::LocalHost);
    m_port = finder.serverPort();
    finder.close();
    start();
}

void Postgres::start()
{
    m_server.setStandardErrorFile(QProcess::nullDevice());
    startAsOwnerOf(m_folder.path(), m_server, "postgres",
                   {"-D", "data", "-c", "fsync=" + qEnvironmentVariable("TEST_FSYNC", "off"), "-h",
                    "127.0.0.1", "-p", QString::number(m_port), "-k", "", "-c", "timezone=Asia/Tokyo", "-c",
                    "max_connections=200"});
    const auto isUp = [this] {
        return QProcess::execute(postgresTool("pg_isready"),
                                 {"-q", "-h", "127.0.0.1", "-p", QString::number(m_port)})
               == 0;
    };
    if (!QTest::qWaitFor(isUp, 60'000))
        throw Error("PostgreSQL did not start");
}

Postgres::~Postgres()
{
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
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PGPASSWORD", postgresPassword);
    environment.insert("PGTZ", "UTC");
    QProcess psql;
    psql.setProcessEnvironment(environment);
    psql.start(postgresTool("psql"), {"-XAtq", "-v", "ON_ERROR_STOP=1", address(user)});
    psql.write(sql.toUtf8());
    psql.closeWriteChannel();
    if (!psql.waitForFinished(60'000) || psql.exitCode() != 0)
        throw Error(psql.readAllStandardError());
    return QString::fromUtf8(psql.readAllStandardOutput()).split('\n', Qt::SkipEmptyParts);
}

} // namespace billhook::test
