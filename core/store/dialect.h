#pragma once

#include <QFile>

class QSqlDatabase;

// All that is SQLite's own. The rest of the store keeps to SQL that PostgreSQL shares.
namespace billhook::store {

class Database;

namespace dialect {

/// The path of a database that only its one connection sees, and that ends with it.
constexpr auto inMemory = ":memory:";

QSqlDatabase addConnection(const QString& name, const QString& path);
void prepareConnection(Database& db);
void prepareNewDatabase(Database& db);
void forbidWrites(Database& db);
/// Replaces `{{serial}}`, `{{blob}}`, `{{refuse}}`, which is the body of a trigger, and `{{in}}`, which takes
/// a list as one parameter.
QString expand(QString sql);
bool hasTable(Database& db, const QString& name);
/// What is wrong with the database's own structures, or nothing.
QString damage(Database& db);
/// Differs from the last answer whenever another connection has committed since.
qint64 changeMark(Database& db);

/// SQLite lets a busy writer starve the others. One that waits here holds back the next in line.
class WriteQueue {
public:
    explicit WriteQueue(const QString& databasePath)
        : m_file(databasePath == inMemory ? QString() : databasePath + "-queue")
    {
    }
    void beginWriting(Database& db);

private:
    QFile m_file;
};

} // namespace dialect
} // namespace billhook::store
