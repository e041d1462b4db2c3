#include "tests/support/crew.h"

namespace billhook::test {
namespace {

QString loginFor(const QString& user)
{
    return QString("CREATE ROLE %1 LOGIN PASSWORD $$%2$$").arg(user, postgresPassword);
}

} // namespace

Crew::Crew()
{
    qputenv("PGPASSWORD", postgresPassword);
    postgres.run(loginFor("founder") + " CREATEROLE; GRANT CREATE ON DATABASE postgres TO founder");
}

Crew::~Crew()
{
    qunsetenv("PGPASSWORD");
}

NewWorkspace Crew::home()
{
    ++m_schemas;
    return {.server = QUrl(postgres.address("founder") + "?schema=" + schema())};
}

QString Crew::hire(const QString& role) const
{
    QString user = QString("%1_%2").arg(role).arg(m_schemas);
    postgres.run(loginFor(user));
    if (role != u"stranger")
        postgres.run(QString("GRANT %1_%2 TO %3").arg(schema(), role, user));
    return user;
}

QString Crew::folderOf(const QString& user) const
{
    QString folder = m_folders.filePath(user);
    outputOf(folder, {"init", "--database", postgres.address(user) + "?schema=" + schema()});
    return folder;
}

} // namespace billhook::test
