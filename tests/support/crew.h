#pragma once

#include "tests/support/office.h"
#include "tests/support/postgres.h"

namespace billhook::test {

/// A team and its database server. It sets PGPASSWORD for as long as it lives.
class Crew {
public:
    Crew();
    ~Crew();
    Q_DISABLE_COPY_MOVE(Crew)

    /// A new schema, which belongs to a user who is no superuser.
    NewWorkspace home();
    QString schema() const { return "team_" + QString::number(m_schemas); }
    /// Creates a database user with that role in the latest schema. Returns the user's name.
    QString hire(const QString& role) const;
    /// That user's own workspace folder, joined to the latest schema.
    QString folderOf(const QString& user) const;

    Postgres postgres;

private:
    QTemporaryDir m_folders;
    int m_schemas = 0;
};

} // namespace billhook::test
